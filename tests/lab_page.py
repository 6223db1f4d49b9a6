"""A notebook of one cell, run in real JupyterLab."""

from contextlib import contextmanager

import nbformat
from lab_server import running_lab
from playwright.sync_api import sync_playwright

from frameslib.publish.notes import find_chromium


@contextmanager
def notebook_run(folder, source, height=900):
    """Yields a page of Chromium, in which JupyterLab has been told to run a notebook of one cell."""
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    nbformat.write(
        nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source)], metadata=kernel), folder / "own.ipynb"
    )
    with running_lab(folder) as (url, token), sync_playwright() as playwright:
        flags = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=flags)
        page = browser.new_page(viewport={"width": 1400, "height": height}, has_touch=True)
        page.set_default_timeout(90_000)
        page.goto(f"{url}doc/tree/own.ipynb?token={token}")
        page.get_by_text("| Idle").wait_for()
        page.get_by_role("menuitem", name="Run", exact=True).click()
        page.get_by_text("Run All Cells", exact=True).click()
        yield page
