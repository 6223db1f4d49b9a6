import doctest
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

import frameslib as fl

ROOT = Path(__file__).parents[1]


def test_environment_yml_is_in_step_with_pyproject():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    conda = re.findall(r"^ +- (\S+[<>=]\S+)$", (ROOT / "environment.yml").read_text(encoding="utf-8"), re.M)
    needed = [dependency.partition(";")[0] for dependency in project["dependencies"]]
    assert sorted(conda) == sorted([f"python{project['requires-python']}", *needed])


def test_solving_in_numbers_imports_nothing_heavy():
    script = (
        "import sys, frameslib as fl; str(fl.slope_deflection(fl.bent(6, 4), fl.JointLoad('B', fx=1)).working);"
        "print(*{'sympy', 'flint', 'matplotlib', 'ipywidgets'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout == "\n"


def test_every_exported_name_exists_and_is_documented():
    reference = (ROOT / "docs/interface.md").read_text(encoding="utf-8")
    assert [name for name in fl.__all__ if not getattr(fl, name).__doc__ or f"`{name}" not in reference] == []
    assert doctest.testmod(fl) == (0, 3)


def test_the_example_in_the_readme():
    [code] = re.findall(r"```python\n(.*?)```", (ROOT / "README.md").read_text(encoding="utf-8"), re.S)
    names = {}
    exec(code, names)
    assert sum(names["solution"].reaction(joint).fy for joint in "AD") == pytest.approx(60)
