"""What a reader does after installing. .ci/installs runs this in a folder of its own, with the installed Python."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

from lab_server import running_lab

import frameslib as fl

assert "site-packages" in fl.__file__, "this is the checkout, not an install"
command, fetch = Path(sys.executable).with_name("frameslib"), build_opener(ProxyHandler({})).open

with tempfile.TemporaryDirectory() as scratch:
    book = Path(scratch, "my book")
    with running_lab(book) as (url, token):
        listed = json.load(fetch(f"{url}api/contents?token={token}"))["content"]
        assert sum(item["type"] == "notebook" for item in listed) == 19
        try:
            fetch(f"{url}api/contents")
        except HTTPError as refusal:
            assert refusal.code == 403
        else:
            raise AssertionError("the server answered without its token")
    edited, lost = book / "00_start_here.ipynb", book / "03_bents.ipynb"
    edited.write_text(mine := edited.read_text(encoding="utf-8").replace("Start here", "My notes"), encoding="utf-8")
    lost.unlink()
    with running_lab(book):
        assert edited.read_text(encoding="utf-8") == mine and lost.exists()
        assert (book / "00_start_here-new.ipynb").exists() and (book / "reference/docs/interface/loads.md").exists()

    subprocess.run([command, "verify", "--source", "Houser"], check=True, stdout=subprocess.DEVNULL)
    subprocess.run([command, "notes", Path(scratch, "notes"), "--no-pdf"], check=True)
    assert len(list(Path(scratch, "notes").glob("*.html"))) == 20
    assert (
        fl.catalogue[41].cases["temperature"].formulas() and fl.measurements("frames") and fl.exercise(0, 1).check(45)
    )
    portal = fl.bent(6, 4), [fl.JointLoad("B", fx=5)]
    assert fl.tutor(*portal).questions[0].check("yes") and fl.solve(*portal).save(Path(scratch, "a.slides.html"))
    assert "jupyter.widget" in str(fl.sketch(*portal)._repr_mimebundle_())
print("The install works.")
