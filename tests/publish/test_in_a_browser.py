"""The book in a real browser. Set SCREENSHOTS to a folder to keep pictures of it."""

import os
import re
from pathlib import Path

import pytest
from lab_server import running_lab
from playwright.sync_api import expect, sync_playwright

from frameslib.cli import main
from frameslib.files import shipped
from frameslib.publish.notes import _chapter, find_chromium, printable

pytestmark = pytest.mark.skipif(not find_chromium() and not os.environ.get("CI"), reason="needs Chromium")
CLIPPED = (
    "[...document.querySelectorAll('.wide')].filter(b => b.scrollWidth > b.clientWidth + 1).map(b => b.textContent)"
)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        flags = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
        yield playwright.chromium.launch(executable_path=find_chromium(), args=flags)


def keep(page, name):
    if folder := os.environ.get("SCREENSHOTS"):
        page.screenshot(path=Path(folder, f"{name}.png"))


@pytest.mark.long
@pytest.mark.parametrize(("theme", "width"), [("Light", 1600), ("Dark", 1280)])
def test_a_reader_runs_a_chapter_drags_a_slider_and_answers_an_exercise(browser, tmp_path, theme, width):
    with running_lab(tmp_path, f"JupyterLab {theme}") as (url, token):
        page = browser.new_page(viewport={"width": width, "height": 800})
        page.set_default_timeout(60_000)
        page.goto(f"{url}?token={token}")
        expect(page.get_by_role("heading", name="Start here")).to_be_visible(timeout=90_000)
        page.get_by_text("| Idle").wait_for()
        figure = page.get_by_alt_text("Free bodies of the joints").first  # stored, in a notebook that is not trusted
        figure.wait_for(state="attached")
        _reach(page, figure)
        assert figure.evaluate("image => image.naturalWidth") > 100
        keep(page, f"working-{theme}")
        page.get_by_role("menuitem", name="Run", exact=True).click()
        page.get_by_text("Run All Cells", exact=True).click()
        page.get_by_role("button", name="Show the solution", include_hidden=True).last.wait_for(state="attached")

        handle = page.locator(".noUi-handle").first
        picture = page.locator(".widget-vbox", has=handle).first.locator("img.widget-image")
        _reach(page, handle)
        before, drawn = picture.get_attribute("src"), picture.screenshot()
        _reach(page, handle)
        box = handle.bounding_box()
        page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
        page.mouse.down()
        page.mouse.move(box["x"] + 70, box["y"] + box["height"] / 2, steps=6)
        page.mouse.up()
        expect(picture).not_to_have_attribute("src", before, timeout=30_000)
        page.wait_for_timeout(500)
        assert picture.screenshot() != drawn
        assert picture.bounding_box()["width"] <= page.locator(".jp-Notebook").first.bounding_box()["width"]
        keep(page, f"slider-{theme}")

        answer = page.get_by_label("Your answer").first
        _reach(page, answer)
        for typed, verdict in (("-45", "not the sign"), ("forty", "Type a number"), ("90/2", "Right")):
            answer.fill(typed)
            answer.press("Enter")
            expect(page.locator("p[role=status]").first).to_contain_text(verdict, timeout=30_000)
        page.get_by_role("button", name="Hint").first.click()
        expect(page.locator(".widget-output").get_by_text("Hint", exact=True)).to_be_visible(timeout=30_000)
        page.get_by_role("button", name="Show the solution").first.click()
        expect(page.get_by_text("The answer is 45.")).to_be_visible(timeout=30_000)
        keep(page, f"exercise-{theme}")
        assert page.locator(".jp-RenderedText[data-mime-type='application/vnd.jupyter.stderr']").count() == 0
        page.close()


def _reach(page, control):
    """JupyterLab lays out only the cells near the window, so it takes a few scrolls to settle on one."""
    for _ in range(4):
        control.evaluate("element => element.scrollIntoView({block: 'center'})")
        page.wait_for_timeout(300)


@pytest.mark.parametrize("whole", [False, pytest.param(True, marks=pytest.mark.long)], ids=["short", "whole"])
def test_the_notes_need_no_network_and_clip_nothing(browser, tmp_path, whole, request):
    book = shipped("notebooks") if whole else request.getfixturevalue("a_short_book")
    pages = {"index.html", *(f"{path.stem}.html" for path in shipped("notebooks").glob("*.ipynb"))}
    assert main(["notes", str(tmp_path), "--hide-code"]) == 0
    assert not whole or {path.name for path in tmp_path.glob("*.html")} == pages
    assert (tmp_path / "frameslib.pdf").read_bytes().startswith(b"%PDF")
    page, asked = browser.new_page(viewport={"width": 1280, "height": 800}), []
    page.on("request", lambda request: asked.append(request.url))
    page.goto((tmp_path / "index.html").as_uri())
    page.get_by_role("link", name="Start here").click()
    expect(page.locator(".code").first).to_be_hidden()
    page.get_by_label("Show the code").check()
    expect(page.locator(".code").first).to_be_visible()
    chapters = [_chapter(path) for path in sorted(book.glob("*.ipynb"))]
    (tmp_path / "paper.html").write_text(printable(chapters, hide_code=False), encoding="utf-8")
    for path in sorted(tmp_path.glob("*.html")):
        page.goto(path.as_uri())
        page.evaluate("document.querySelectorAll('details:not([open])').forEach(d => d.open = true)")
        page.evaluate("document.fonts.ready.then(fit)")
        assert page.evaluate(CLIPPED) == [], path.name
        assert page.evaluate("[...document.images].every(image => image.naturalWidth && image.alt)"), path.name
        assert not re.search(r"\\[a-zA-Z]{2,}", " ".join(page.locator("math").all_text_contents())), path.name
        for link in page.eval_on_selector_all("a", "links => links.map(a => a.getAttribute('href'))"):
            assert link.startswith(("#", "https:")) or link.partition("#")[0] in pages, (path.name, link)
    assert all(url.startswith(("file:", "data:")) for url in asked)
