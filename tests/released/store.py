"""Keep the code cells of a release's notebooks, for test_released.py: `python tests/released/store.py COMMIT`.

They are kept as text files, so that no formatter or renaming tool brings them up to date.
"""

import json
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent


def git(*arguments: str) -> str:
    return subprocess.check_output(["git", *arguments], cwd=HERE.parents[1], encoding="utf-8")


def store(release: str) -> None:
    names = git("ls-tree", "--name-only", release, "notebooks/").splitlines()
    (HERE / release).mkdir()
    for name in (name for name in names if name.endswith(".ipynb")):
        cells = json.loads(git("show", f"{release}:{name}"))["cells"]
        text = "".join(f"# %%\n{''.join(cell['source'])}\n" for cell in cells if cell["cell_type"] == "code")
        (HERE / release / f"{Path(name).stem}.txt").write_bytes(text.encode())


if __name__ == "__main__":
    store(sys.argv[1])
