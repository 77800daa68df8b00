// Checked by tsc and then run, with standard decorators and with `experimentalDecorators`. Prints what happened.
import { asyncContextManager, contextManager, scoped } from "@scopewise/runtime";
import { createContext } from "@scopewise/runtime/context";

const events: unknown[] = [];
const request = createContext<{ user: string }>();

const traced = contextManager(function* () {
  events.push("(");
  yield;
  events.push(")");
});
const locked = asyncContextManager(async function* () {
  events.push("[");
  yield;
  events.push("]");
});

class Service {
  @request.attr("user") accessor user!: string;

  @scoped(traced)
  static create() {
    return new this();
  }

  @scoped(traced)
  get size() {
    return events.push("getter");
  }

  @scoped(traced)
  plain<T>(value: T): T {
    events.push(this.user);
    return value;
  }

  @scoped(locked)
  @scoped(traced)
  async awaited() {
    events.push(await Promise.resolve(this.user));
  }

  @scoped(traced)
  *steps() {
    yield this.user;
  }

  @scoped(locked)
  async *asyncSteps() {
    yield this.user;
  }
}

class Misuse {
  // @ts-expect-error The property cannot hold the context's value, unless the decorator is legacy and cannot tell.
  @request.attr("user") accessor id!: number;

  // @ts-expect-error A sync method cannot wait for an async manager.
  @scoped(locked)
  sync() {
    events.push("ran");
  }
}

const service = Service.create();
await request.run({ user: "ada" }, async () => {
  void service.size;
  events.push(service.plain(`${service.plain.name}/${service.plain.length}`));
  await service.awaited();
  service.user = "bob";
  events.push(request.get("user"));
  for (const step of service.steps()) events.push(step);
  for await (const step of service.asyncSteps()) events.push(step);
});
for (const refused of [() => service.user, () => new Misuse().sync()]) {
  try {
    refused();
  } catch (error) {
    events.push((error as Error).name);
  }
}
console.log(events.join(" "));
