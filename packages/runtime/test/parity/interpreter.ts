// Runs the programs that record.py describes, once with the sync API and once with the async one.
import {
  asyncContextManager,
  AsyncExitStack,
  contextManager,
  ExitStack,
  within,
  withinAsync,
} from "../../src/index.ts";

class Fault extends Error {
  constructor(readonly id: number) {
    super(`${id}`);
  }
}

function scripted(events, name, behaviour) {
  return {
    enter() {
      events.push(`enter ${name}`);
      if (behaviour === "failEnter") throw new Fault(name);
    },
    exit(failure?) {
      events.push(`exit ${name}${failure ? ` with ${failure.error.id}` : ""}`);
      if (behaviour === "failExit" || (failure && behaviour === "replace")) throw new Fault(name);
      if (failure && behaviour === "rethrow") throw failure.error;
      if (failure && behaviour === "selective") return failure.error.id % 2 === 0;
      return behaviour === "suppress";
    },
  };
}

function* steps(manager) {
  manager.enter();
  try {
    yield;
  } catch (error) {
    if (manager.exit({ error })) return;
    throw error;
  }
  manager.exit();
}

const asGenerator = contextManager(steps);
const asAsyncGenerator = asyncContextManager(async function* (manager) {
  yield* steps(manager);
});

export const syncApi = {
  Stack: ExitStack,
  within,
  manager: (manager, form) => (form === "generator" ? asGenerator(manager) : manager),
  each(statements, run) {
    for (const statement of statements) run(statement);
  },
  attempt(body, handle) {
    try {
      body();
    } catch (error) {
      handle(error);
    }
  },
};

export const asyncApi = {
  Stack: AsyncExitStack,
  within: withinAsync,
  manager(manager, form, name) {
    // Every third manager stays sync, to mix the two kinds.
    if (name % 3 === 0) return syncApi.manager(manager, form);
    if (form === "generator") return asAsyncGenerator(manager);
    return { enterAsync: async () => manager.enter(), exitAsync: async (failure) => manager.exit(failure) };
  },
  async each(statements, run) {
    for (const statement of statements) await run(statement);
  },
  attempt: (body, handle) => body().catch(handle),
};

export async function execute(api, program) {
  const events = [];
  const make = ([name, form, behaviour]) => api.manager(scripted(events, name, behaviour), form, name);

  function callback(name, fails) {
    events.push(`callback ${name}`);
    if (fails) throw new Fault(name);
    return true;
  }

  function step([kind, first, second], stack) {
    switch (kind) {
      case "log":
        return events.push(`log ${first}`);
      case "raise":
        throw new Fault(first);
      case "try":
        return api.attempt(
          () => run(first, stack),
          (error) => events.push(`caught ${error.id}`),
        );
      case "with":
        return api.within(make(first), () => run(second, stack));
      case "stack":
      case "popAll":
        return api.within(kind === "stack" ? new api.Stack() : stack.popAll(), (entered) => run(first, entered));
      case "enter":
        return stack.enterContext(make(first));
      case "push":
        return stack.push(make(first));
      case "callback":
        return stack.callback(callback, first, second);
      case "close":
        return stack.close();
    }
  }

  const run = (body, stack?) => api.each(body, (statement) => step(statement, stack));
  let error = null;
  await api.attempt(
    () => run(program),
    (fault) => (error = fault.id),
  );
  return { events, error };
}
