"""Reading scenarios, whose format README.md describes."""
import gzip
import json
import sys

DEFAULTS = {"cols": 40, "rows": 12, "prompt": "> ", "term": "xterm-256color", "app": "demo",
            "inputrc": "", "history": [], "words": [], "files": {}, "env": {}, "shell": False}


def input_steps(scenario):
    """The steps without their expectations. The first is always the empty one that shows the prompt."""
    steps = [{name: step[name] for name in ("keys", "resize") if name in step} for step in scenario["steps"]]
    return [{"keys": ""}, *(step for step in steps if step["keys"] or "resize" in step)]


def read_jsonl(path):
    opener = gzip.open if str(path).endswith(".gz") else open
    with sys.stdin if path == "-" else opener(path, "rt", encoding="utf-8") as lines:
        return [json.loads(line) for line in lines if line.strip()]
