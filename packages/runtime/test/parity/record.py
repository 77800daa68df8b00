"""Records how Python's contextlib runs random nestings of managers and stacks.

Run `python3 record.py` to rewrite cases.jsonl. Each line holds a program, the events
that it logged, and the error that it ended with. interpreter.ts runs the same programs.

A program is a list of statements:
    ["log", name]  ["raise", name]  ["try", body]
    ["with", manager, body]  ["stack", body]
and, acting on the innermost stack:
    ["enter", manager]  ["push", manager]  ["callback", name, fails]
    ["close"]  ["popAll", body]   (body runs inside the new stack)
A manager is [name, form, behaviour].
"""

import contextlib
import itertools
import json
import pathlib
import random

SEED = 343
CASES = 1200
BEHAVIOURS = ["pass"] * 4 + ["suppress"] * 3 + ["replace"] * 2 + ["rethrow", "selective", "failExit", "failEnter"]


class Fault(Exception):
    pass


def generate(rng):
    names = itertools.count(1)

    def manager(forms=("class", "generator")):
        return [next(names), rng.choice(forms), rng.choice(BEHAVIOURS)]

    def block(depth, in_stack):
        body = [statement(depth, in_stack) for _ in range(rng.randint(1, 4 if in_stack else 2))]
        return body + [["raise", next(names)]] if rng.random() < 0.4 else body

    def statement(depth, in_stack):
        kinds = ["log"] if depth else []
        if depth < 3:
            kinds += ["with", "with", "stack", "stack"] + ["try"] * (depth > 0) + ["popAll"] * in_stack
        if in_stack:
            kinds += ["enter"] * 5 + ["push", "push", "callback", "callback", "close"]
        match kind := rng.choice(kinds):
            case "log":
                return [kind, next(names)]
            case "with":
                return [kind, manager(), block(depth + 1, in_stack)]
            case "try":
                return [kind, block(depth + 1, in_stack)]
            case "stack" | "popAll":
                return [kind, block(depth + 1, True)]
            case "enter":
                return [kind, manager()]
            case "push":
                return [kind, manager(["class"])]
            case "callback":
                return [kind, next(names), rng.random() < 0.3]
            case "close":
                return [kind]

    return [statement(0, False) for _ in range(rng.randint(1, 2))]


class Scripted:
    def __init__(self, name, behaviour, events):
        self.name, self.behaviour, self.events = name, behaviour, events

    def __enter__(self):
        self.events.append(f"enter {self.name}")
        if self.behaviour == "failEnter":
            raise Fault(self.name)

    def __exit__(self, _type, error, _traceback):
        self.events.append(f"exit {self.name}" + (f" with {error}" if error else ""))
        if self.behaviour == "failExit" or (error and self.behaviour == "replace"):
            raise Fault(self.name)
        if error and self.behaviour == "rethrow":
            raise error
        if error and self.behaviour == "selective":
            return error.args[0] % 2 == 0
        return self.behaviour == "suppress"


@contextlib.contextmanager
def as_generator(scripted):
    scripted.__enter__()
    try:
        yield
    except Fault as error:
        if not scripted.__exit__(Fault, error, None):
            raise
    else:
        scripted.__exit__(None, None, None)


def execute(program):
    events = []

    def make(name, form, behaviour):
        scripted = Scripted(name, behaviour, events)
        return as_generator(scripted) if form == "generator" else scripted

    def callback(name, fails):
        events.append(f"callback {name}")
        if fails:
            raise Fault(name)
        return True

    def run(body, stack):
        for statement in body:
            match statement:
                case ["log", name]:
                    events.append(f"log {name}")
                case ["raise", name]:
                    raise Fault(name)
                case ["try", inner]:
                    try:
                        run(inner, stack)
                    except Fault as error:
                        events.append(f"caught {error}")
                case ["with", manager, inner]:
                    with make(*manager):
                        run(inner, stack)
                case ["stack" | "popAll" as kind, inner]:
                    with contextlib.ExitStack() if kind == "stack" else stack.pop_all() as entered:
                        run(inner, entered)
                case ["enter", manager]:
                    stack.enter_context(make(*manager))
                case ["push", manager]:
                    stack.push(make(*manager))
                case ["callback", name, fails]:
                    stack.callback(callback, name, fails)
                case ["close"]:
                    stack.close()

    try:
        run(program, None)
    except Fault as error:
        return {"events": events, "error": error.args[0]}
    return {"events": events, "error": None}


def main():
    rng = random.Random(SEED)
    programs = {}
    while len(programs) < CASES:
        program = generate(rng)
        programs[repr(program)] = program
    lines = [json.dumps({"program": p, **execute(p)}, separators=(",", ":")) + "\n" for p in programs.values()]
    pathlib.Path(__file__).with_name("cases.jsonl").write_text("".join(lines))


if __name__ == "__main__":
    main()
