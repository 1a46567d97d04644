"""Compares an editor's results with what the scenarios expect."""
import collections

from scenarios import DEFAULTS
from screens import render, shows

TIERS = {"edit": ("buffer", "point"), "screen": ("screen", "cursor"), "exact": ("styles", "bell")}
Fault = collections.namedtuple("Fault", "tier step what want got")


def faults(scenario, result):
    """Every difference, in the order of the steps."""
    steps = scenario["steps"]
    if result is None or "error" in result:
        yield Fault("edit", len(steps) - 1, "result", "steps", result and result["error"])
        return
    s = DEFAULTS | scenario
    drawn = max((index + 1 for index, step in enumerate(steps) if "screen" in step or "garbled" in step), default=0)
    outputs = [step.get("output", "").encode() for step in result["steps"][:drawn]]
    frames = render(s["cols"], s["rows"], outputs) if outputs else []
    for index, (want, got) in enumerate(zip(steps, result["steps"])):
        yield from step_faults(index, want, got, frames[index] if index < len(frames) else {})
    for what, want, got in [("steps", len(steps), len(result["steps"])),
                            *((name, scenario[name], result.get(name)) for name in ("lines", "eof"))]:
        if want != got:
            yield Fault("edit", len(steps) - 1, what, want, got)


def step_faults(index, want, got, frame):
    if "screen" in want:
        want = {"styles": [], "bell": False} | want
    for tier, names in TIERS.items():
        for name in names:
            value = (got | frame).get(name)
            if name in want and value != want[name]:
                yield Fault(tier, index, name, want[name], value)
    for name in TIERS["screen"]:
        if name in got and name in frame and got[name] != frame[name]:
            yield Fault("screen", index, f"{name} in libvterm and in the editor's own emulator", frame[name], got[name])
    if "redraw" in want and not shows(got, want["redraw"]):
        yield Fault("screen", index, "redraw", want["redraw"], {name: got[name] for name in TIERS["screen"]})


def worst_fault(scenario, result):
    """The first difference in the first tier that has one, or None."""
    return min(faults(scenario, result), key=lambda fault: list(TIERS).index(fault.tier), default=None)


def explain(fault):
    return f"[{fault.tier}] step {fault.step}, {fault.what}\n    want {fault.want!r}\n    got  {fault.got!r}"


def score(scenarios, results):
    """Counts by group, and each failing scenario's fault. To pass a tier, a scenario must pass those before it."""
    by_id = {r["id"]: r for r in results}
    counts, failures = collections.defaultdict(collections.Counter), {}
    for scenario in scenarios:
        result = by_id.get(scenario["id"])
        fault = worst_fault(scenario, result)
        tally = collections.Counter(["total", *list(TIERS)[:list(TIERS).index(fault.tier) if fault else None]])
        if fault:
            failures[scenario["id"]] = fault
        if tally["screen"]:
            tally["gnu_bytes"] = scenario["bytes"]
            tally["bytes"] = sum(len(step["output"].encode()) for step in result["steps"])
        counts[scenario["id"].split("/")[0]] += tally
        counts["all"] += tally
    return counts, failures
