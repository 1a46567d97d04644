"""The notation for keys: text stands for itself, and <C-a>, <M-f> or <Up> for one key. <> only ends a step."""
import re

NAMED_KEYS = {"RET": "\r", "TAB": "\t", "ESC": "\x1b", "DEL": "\x7f", "SPC": " ", "LT": "<", "GT": ">",
              "Up": "\x1b[A", "Down": "\x1b[B", "Right": "\x1b[C", "Left": "\x1b[D",
              "Home": "\x1b[H", "End": "\x1b[F", "Insert": "\x1b[2~", "Delete": "\x1b[3~",
              "PgUp": "\x1b[5~", "PgDn": "\x1b[6~", "S-TAB": "\x1b[Z", "F1": "\x1bOP", "F5": "\x1b[15~",
              "C-Right": "\x1b[1;5C", "C-Left": "\x1b[1;5D", "M-Right": "\x1b[1;3C", "M-Left": "\x1b[1;3D",
              "C-Delete": "\x1b[3;5~"}


def key_bytes(name):
    if name in NAMED_KEYS:
        return NAMED_KEYS[name]
    if name.startswith("paste "):
        return "\x1b[200~" + name[6:] + "\x1b[201~"
    if name.startswith("M-"):
        return "\x1b" + key_bytes(name[2:])
    if name.startswith("C-") and len(name) == 3:
        return chr(ord(name[2].upper()) & 0x1F)
    if len(name) == 1:
        return name
    raise ValueError(f"unknown key <{name}>")


def parse_steps(text):
    """'ab<C-a><M-f>' gives one step for each run of text and one for each <key>. <resize 30 8> resizes the terminal."""
    steps = []
    for index, part in enumerate(re.split(r"<([^<>]*)>", text)):
        if index % 2 and part.startswith("resize "):
            steps.append({"keys": "", "resize": [int(number) for number in part.split()[1:]]})
        elif part:
            steps.append({"keys": key_bytes(part) if index % 2 else part})
    return steps


def spell_steps(steps):
    """The reverse of parse_steps, for people to read."""
    spelled = ["<resize {} {}>".format(*step["resize"]) if "resize" in step else spell(step["keys"]) for step in steps]
    return re.sub(r"<>(?=<|$)", "", "".join(s if s.endswith(">") else s + "<>" for s in spelled if s))


def spell(keys):
    names = {value: name for name, value in NAMED_KEYS.items() if name != "SPC"}
    if keys in names:
        return f"<{names[keys]}>"
    if keys.startswith("\x1b[200~"):
        return f"<paste {keys[6:-6]}>"
    if keys.startswith("\x1b") and len(keys) == 2:
        return f"<M-{spell(keys[1]).strip('<>')}>"
    if len(keys) == 1 and keys < " ":
        return f"<C-{chr(ord(keys) + 0x40).lower()}>"
    return keys if len(keys) <= 1 else "".join(map(spell, keys))
