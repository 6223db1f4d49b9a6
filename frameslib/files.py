"""Where the book's notebooks and data are."""

from pathlib import Path


def shipped(name: str) -> Path:
    """A wheel carries the folder inside the package. A checkout has it beside the package."""
    package = Path(__file__).resolve().parent
    return package / name if (package / name).is_dir() else package.parent / name
