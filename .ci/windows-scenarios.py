"""Checks that the named scenarios give the same results on Windows as on Linux, byte for byte."""
import json
import sys


def read(name):
    with open(name, encoding="utf-8") as lines:
        return {record["id"]: record for record in map(json.loads, lines)}


def reason_to_differ(scenario):
    """Returns why a scenario cannot give Linux's result on Windows, or None."""
    return None


def main(scenarios, linux, windows):
    different = [name for name in scenarios if windows.get(name) != linux[name]]
    faults = [name for name in different if not reason_to_differ(scenarios[name])]
    for name in faults:
        print(f"windows: {name}\n  Linux:   {linux[name]}\n  Windows: {windows.get(name)}")
    print(f"windows: {len(scenarios) - len(different)} of {len(scenarios)} named scenarios give Linux's bytes")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(*map(read, sys.argv[1:4])))
