"""Plays scenarios to GNU Readline, or to Bash, and writes down what happens."""
import os
import re
import subprocess
import tempfile
import unicodedata
from pathlib import Path

import native
from scenarios import DEFAULTS, input_steps
from screens import render, shows

# While readline searches, awaits a vi motion or reads a command name, its buffer is scratch space.
SCRATCH_STATES = 0x80 | 0x100 | 0x100000 | 0x10000000
COMPLETING_STATE = 0x4000
SIDEWAYS = "horizontal-scroll-mode on"
# What record() raises when GNU crashes, hangs or splits a character.
NO_ANSWER = (subprocess.SubprocessError, UnicodeDecodeError)


def record(scenario, screens=True):
    """The scenario with its expectations filled in. Without `screens` it has only the edit tier's, much sooner."""
    s = DEFAULTS | scenario
    inputs = input_steps(s)
    lines, steps, outputs, redraws, eof = [], [], [], [], False
    for tag, *fields in map(str.split, probe(s, inputs[1:], screens).splitlines()):
        if tag == "L":
            lines.append(bytes.fromhex(fields[0][1:]).decode())
        elif tag == "E":
            eof = True
        else:
            state, point = map(int, fields[:2])
            buffer, output, *redraw = (bytes.fromhex(f[1:]) for f in fields[2:])
            outputs.append(as_the_terminal_gets_it(output))
            comparable = redraw and not (eof or scrolls_sideways(s) or state & COMPLETING_STATE)
            redraws.append(as_the_terminal_gets_it(redraw[0]) if comparable else None)
            step = inputs[len(steps)]
            if not eof and not state & SCRATCH_STATES:
                step |= {"buffer": buffer.decode(), "point": len(buffer[:point].decode())}
            steps.append(step)
    if screens:
        add_screens(s, steps, outputs, redraws)
    return scenario | {"steps": steps, "lines": lines, "eof": eof, "bytes": sum(map(len, outputs))}


def scrolls_sideways(s):
    """Such a line shows a window that depends on its past, so a redraw may differ."""
    return SIDEWAYS in s["inputrc"] or s["term"] == "dumb"


def add_screens(s, steps, outputs, redraws):
    """Terminals differ in what a resize does to their text, so from the first on only the redraw is expected."""
    resizes = [index for index, step in enumerate(steps) if "resize" in step]
    for start, end in zip([0, *resizes], [*resizes, len(steps)]):
        size = steps[start].get("resize", (s["cols"], s["rows"]))
        frames = render(*size, outputs[start:end])
        fresh_frames = render(*size, [b"\x1b[m\x1b[H\x1b[2J" + (r or b"") for r in redraws[start:end]])
        garbled = False
        for step, frame, redraw, fresh in zip(steps[start:end], frames, redraws[start:end], fresh_frames):
            garbled = garbled or (redraw is not None and not shows(frame, fresh)) or misplaces_marks(frame, step)
            garbled = garbled or (SIDEWAYS in s["inputrc"] and shows_other_text(frame, s["prompt"], step))
            if start > 0:
                # A resize makes GNU forget the prompt of a search.
                if redraw is not None and "buffer" in step:
                    step["redraw"] = {name: fresh[name] for name in ("screen", "cursor")}
            elif garbled:
                step["garbled"] = True
            else:
                step |= {name: value for name, value in frame.items() if value or name == "screen"}


def misplaces_marks(frame, step):
    """After a letter in the last column, GNU sends its combining marks to the next row or leaves them out."""
    def marks(text):
        return sum(unicodedata.category(c) == "Mn" for c in text)

    return (any(marks(row[:1]) for row in frame["screen"])
            or marks("".join(frame["screen"])) < marks(step.get("buffer", "")))


def shows_other_text(frame, prompt, step):
    """Whether a window that has scrolled sideways holds anything but the text on both sides of point."""
    def visible(text):
        return "".join(re.sub(r"[\0-\b\n-\x1f]", lambda c: "^" + chr(ord(c[0]) + 0x40), text).split())

    row = frame["screen"][-1] if frame["screen"] else ""
    if "buffer" not in step or not row.startswith("<"):
        return False
    line, point, column = step["buffer"], step["point"], frame["cursor"][1]
    return not (visible(prompt + line[:point]).endswith(visible(row[1:column]))
                and visible(line[point:]).startswith(visible(row[column:].removesuffix(">"))))


def probe(s, steps, redraws):
    """The report of probe.c."""
    items = [("P", s["prompt"]), ("A", s["app"]), *(("H", h) for h in s["history"]), *(("W", w) for w in s["words"]),
             ("S", f"{s['cols']} {s['rows']}"), *([("D", "")] if redraws else []),
             *(("R", "{} {}".format(*step["resize"])) if "resize" in step else ("K", step["keys"]) for step in steps)]
    with tempfile.TemporaryDirectory() as scratch:
        work, inputrc, script = Path(scratch, "work"), Path(scratch, "inputrc"), Path(scratch, "script")
        work.mkdir()
        lay_out_files(work, s["files"])
        inputrc.write_bytes(s["inputrc"].encode())
        script.write_text("".join(f"{tag} {text.encode().hex()}\n" for tag, text in items))
        env = {"LC_ALL": "C.UTF-8", "TERM": s["term"], "HOME": "/home/ada", "INPUTRC": str(inputrc),
               "PROBE_SCRIPT": str(script), **s["env"]}
        if "READLINE_LIB" in os.environ:
            env["LD_LIBRARY_PATH"] = os.path.abspath(os.environ["READLINE_LIB"])
        if s["shell"]:
            env["LD_PRELOAD"] = str(native.build("probe", "-DIN_BASH", "-shared", "-fPIC", "-lutil"))
            command = [os.path.abspath(os.environ.get("ORACLE_BASH", "/bin/bash")), "--norc", "-i", "+m"]
        else:
            command = [native.build("probe", "-lreadline", "-lutil")]
        return subprocess.run(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True, cwd=work, env=env,
                              timeout=20, check=True, start_new_session=True).stdout


def lay_out_files(root, files):
    for name, content in files.items():
        path = root / name.rstrip("*@")
        path.parent.mkdir(parents=True, exist_ok=True)
        if name.endswith("/"):
            path.mkdir(exist_ok=True)
        elif name.endswith("@"):
            path.symlink_to(content)
        else:
            path.write_bytes(content.encode())
            path.chmod(0o755 if name.endswith("*") else 0o644)


def as_the_terminal_gets_it(output):
    """Without readline's complaints about the init file, whose wording is not under test, and with ONLCR."""
    return re.sub(rb"readline: [^\n]*\n", b"", output).replace(b"\n", b"\r\n")
