"""Where the book's notebooks and data are, and where a reader's path leads."""

import os
from pathlib import Path


def expanded(path: str | os.PathLike[str]) -> Path:
    """With ~ for the home folder, as a shell has it. A ~ before a word that names no user stays as it is."""
    return Path(os.path.expanduser(path))


def shipped(name: str) -> Path:
    """A wheel carries the folder inside the package. A checkout has it beside the package."""
    package = Path(__file__).resolve().parent
    return package / name if (package / name).is_dir() else package.parent / name
