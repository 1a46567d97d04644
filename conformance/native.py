"""Builds the kit's C programs when they are first needed."""
import functools
import hashlib
import os
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent


@functools.cache
def build(name, *flags):
    """The path of NAME.c's binary, which is kept in target/ for as long as the source and flags stay the same."""
    source = HERE / f"{name}.c"
    digest = hashlib.sha1(source.read_bytes() + " ".join(flags).encode()).hexdigest()[:12]
    binary = HERE / "target" / f"{name}-{digest}"
    if not binary.exists():
        binary.parent.mkdir(exist_ok=True)
        fresh = f"{binary}.{os.getpid()}"
        if subprocess.run(["cc", "-O2", source, "-o", fresh, *flags]).returncode:
            sys.exit("oracle: needs a C compiler and the packages libreadline-dev and libvterm-dev")
        os.replace(fresh, binary)
    return binary
