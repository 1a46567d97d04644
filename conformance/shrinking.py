"""Cuts a scenario down to the least that still tells an editor from GNU Readline."""
import json
import subprocess

import gnu
from scenarios import input_steps
from scoring import faults


class Editor:
    """A replay command that stays running, and answers each scenario on its standard input with one result."""

    def __init__(self, command):
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")

    def play(self, scenario):
        print(json.dumps(scenario), file=self.process.stdin, flush=True)
        line = self.process.stdout.readline()
        if not line:
            raise SystemExit(f"oracle: {self.process.args[0]} ended without a result")
        return json.loads(line)


def first_fault(scenario, editor, screens=True):
    """Asks both sides, and returns where they first differ, or None."""
    try:
        recorded = gnu.record(scenario, screens)
    except gnu.NO_ANSWER:
        return None
    return next(faults(recorded, editor.play(recorded)), None)


def shrink(scenario, editor):
    """A smaller scenario that fails too, with its fault. The fault is None if the scenario passes."""
    scenario = scenario | {"steps": input_steps(scenario)}
    fault = first_fault(scenario, editor)
    if fault is None:
        return scenario, None
    screens = fault.tier != "edit"

    def keep_if_failing(candidate):
        nonlocal scenario, fault
        candidate |= {"steps": input_steps(candidate)}
        found = first_fault(candidate, editor, screens)
        if found:
            scenario, fault = candidate | {"steps": candidate["steps"][:found.step + 1]}, found
        return found is not None

    def cut(get, put):
        """Takes ever shorter stretches out of one of the scenario's lists or strings."""
        size = max(len(get()) // 2, 1)
        while size:
            for start in range(len(get()) - size, -1, -1 if size <= 3 else -size):
                if start + size <= len(get()):
                    keep_if_failing(scenario | put(get()[:start] + get()[start + size:]))
            size = size - 1 if size <= 3 else max(size // 2, 3)

    def text_at(index):
        keys = scenario["steps"][index]["keys"] if index < len(scenario["steps"]) else ""
        return keys if keys.isprintable() and len(keys) > 1 else ""

    keep_if_failing(scenario | {"steps": scenario["steps"][:fault.step + 1]})
    for _ in range(2):
        cut(lambda: scenario["steps"][1:], lambda steps: {"steps": steps})
    for name in ("prompt", "cols", "words", "files", "env", "history", "inputrc"):
        if name in scenario:
            keep_if_failing({key: value for key, value in scenario.items() if key != name})
    cut(lambda: scenario.get("inputrc", "").splitlines(True), lambda lines: {"inputrc": "".join(lines)})
    cut(lambda: scenario.get("history", []), lambda entries: {"history": entries})
    for index in reversed(range(len(scenario["steps"]))):
        steps = scenario["steps"]
        cut(lambda: text_at(index), lambda keys: {"steps": [*steps[:index], {"keys": keys}, *steps[index + 1:]]})
    return scenario, fault
