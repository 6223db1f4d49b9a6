"""Copying the notebooks to a reader's folder, and opening them there."""

import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from frameslib.errors import FrameError
from frameslib.files import shipped

FIRST = "00_start_here.ipynb"


def is_root() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0


def copy_book(folder: Path) -> tuple[int, int]:
    """Copy the files that the folder lacks, and never touch one that it has. Returns how many were copied and kept."""
    if folder.exists() and not folder.is_dir():
        raise FrameError(f"{folder} is a file. Name a folder for the book.")
    book, copied = shipped("notebooks"), 0
    files = [*sorted(book.glob("*.ipynb")), *sorted(book.glob("figures/*"))]
    for source in files:
        target = folder / source.relative_to(book)
        if not os.path.lexists(target):
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, target)
            copied += 1
    return copied, len(files) - copied


def open_lab(folder: str, options: Sequence[str]) -> int:
    """Run JupyterLab on the loopback address, with its token, until it is stopped."""
    copied, kept = copy_book(path := Path(folder).expanduser())
    print(f"Copied {copied} files to {path}.", flush=True)
    if kept:
        print(f"Kept {kept} that were there already. Delete or rename one to get the book's own again.", flush=True)
    command = [sys.executable, "-m", "jupyterlab", "--ip=127.0.0.1", f"--ServerApp.root_dir={path.resolve()}"]
    command += [f"--LabApp.default_url=/lab/tree/{FIRST}", *["--allow-root"] * is_root(), *options]
    if os.name == "posix":
        os.execv(sys.executable, command)  # so that Jupyter itself gets any signal to stop
    try:
        return subprocess.call(command)
    except KeyboardInterrupt:
        return 0
