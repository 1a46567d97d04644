"""Draws terminal output with libvterm."""
import functools
import subprocess

import native


def render(columns, rows, outputs):
    """The screen, cursor, styles and bell after each piece of terminal output."""
    run = subprocess.run([native.build("render", "-lvterm"), str(columns), str(rows)], check=True, text=True,
                         input="".join(o.hex() + "\n" for o in outputs), stdout=subprocess.PIPE)
    lines, frames = iter(run.stdout.splitlines()), []
    for head in lines:
        row, column, bells, used = map(int, head.split())
        parsed = [parse_row(next(lines)) for _ in range(used)]
        screen = [text for text, _ in parsed]
        while screen and not screen[-1]:
            screen.pop()
        styles = [[r, *run] for r, (_, runs) in enumerate(parsed) for run in runs]
        frames.append({"screen": screen, "cursor": [row, column], "styles": styles, "bell": bells > 0})
    return frames


@functools.lru_cache(maxsize=4096)
def parse_row(line):
    text, runs, previous = "", [], ""
    for cell in line.split():
        sgr, points = cell.split(":")
        chars = "".join(chr(int(p)) if int(p) < 0x110000 else "" for p in points.split(","))
        text += chars
        if sgr and sgr == previous:
            runs[-1][1] += chars
        elif sgr:
            runs.append([sgr.rstrip(";"), chars])
        previous = sgr
    return text.rstrip(" "), runs


def shows(frame, fresh):
    """Whether a screen that was updated step by step ends in what a redraw from scratch shows."""
    top = frame["cursor"][0] - fresh["cursor"][0]
    return top >= 0 and frame["cursor"][1] == fresh["cursor"][1] and frame["screen"][top:] == fresh["screen"]
