"""Checks that the named scenarios give the same results on Windows as on Linux, byte for byte.

Takes the files of Linux's results and of Windows's.
"""
import json
import sys

# These must still run without an error.
EXPECTED_DIFFERENCES = {
    # Windows writes a path with backslashes.
    "text/tilde-expand",
    "text/tilde-expand-meta-tilde",
    "vi/change/tilde-expand",
    "complete/files/directory",
    # These show symbolic links, which Wine does not make.
    "complete/files/list",
    "complete/files/link-to-directory",
    "complete/files/link-to-file",
    "complete/files/broken-link",
    "complete/settings/files-no-hidden",
    "complete/settings/files-no-directory-mark",
    "complete/settings/files-mark-symlinked",
    "complete/settings/files-visible-stats",
    "complete/settings/files-colored-stats",
    "complete/settings/files-colored-stats-default",
}


def read(name):
    with open(name, encoding="utf-8") as lines:
        return {record["id"]: record for record in map(json.loads, lines)}


def main(linux, windows):
    different = [name for name in linux if windows.get(name) != linux[name]]
    faults = [name for name in different if name not in EXPECTED_DIFFERENCES or "steps" not in windows.get(name, {})]
    for name in faults:
        print(f"windows: {name}\n  Linux:   {linux[name]}\n  Windows: {windows.get(name)}")
    print(f"windows: {len(linux) - len(different)} of {len(linux)} named scenarios give Linux's bytes")
    return 1 if faults or not linux else 0


if __name__ == "__main__":
    sys.exit(main(read(sys.argv[1]), read(sys.argv[2])))
