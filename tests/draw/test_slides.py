"""A solution saved as slides: the file, and then what a browser makes of it."""

import html
import os
import re
from collections import Counter

import pytest
import sympy as sp
from playwright.sync_api import sync_playwright

import frameslib as fl
from frameslib.draw.drawing import Cell, Drawing
from frameslib.draw.panels import OVERLAP, panels
from frameslib.publish.notes import find_chromium
from frameslib.text.blocks import Equations
from frameslib.text.tables import Table

PORTAL = fl.Frame(
    {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 1)},
    [fl.Member("A", "B"), fl.Member("B", "C", I=2), fl.Member("C", "D")],
    {"A": "fixed", "D": "pinned"},
    units=("kN", "m"),
)
LOADS = [fl.DistributedLoad("B", "C", wy=-12), fl.JointLoad("B", fx=20)]
WIDE, SQUARE = {"width": 1920, "height": 1080}, {"width": 1024, "height": 768}


def test_the_file_has_the_frame_and_each_step_and_needs_no_network(tmp_path):
    solution = fl.slope_deflection(PORTAL, LOADS)
    page = solution.save(tmp_path / "Portal.SLIDES.html", signs="anticlockwise").read_text(encoding="utf-8")
    assert [path.name for path in tmp_path.iterdir()] == ["Portal.SLIDES.html"]
    assert re.search(r'<section class="cover"><h1>A frame worked by slope deflection</h1><figure[^>]*><img', page)
    assert re.findall("<h2>(.*?)</h2>", page) == [step.title for step in solution.working.titled()]
    assert "anticlockwise positive" in page
    assert set(re.findall(r'(?:src="|href="|url\()(\w*:?)', page)) == {"data:"}


def test_a_readers_words_stay_text_and_the_title_defaults_to_the_files_name(tmp_path):
    name = "<i>$x$&"
    beam = fl.Frame({name: (0, 0), "B": (4, 0)}, [fl.Member(name, "B")], {name: "fixed", "B": "roller"})
    working = fl.moment_distribution(beam, [fl.DistributedLoad(name, "B", wy=-3)]).working
    page = working.save(tmp_path / "a.slides.html", title="</title><b>1 & 2").read_text(encoding="utf-8")
    assert "<i>" not in page and "<b>" not in page and name in html.unescape(page)
    assert "<h1>&lt;/title&gt;&lt;b&gt;1 &amp; 2</h1>" in page
    assert "<h1>week.3</h1>" in working[0].save(tmp_path / "week.3.slides.html").read_text(encoding="utf-8")


def test_another_ending_is_told_of_slides(tmp_path):
    with pytest.raises(fl.FrameError, match=r"\.slides\.html for slides"):
        fl.table(["a"], [[1]]).save(tmp_path / "a.slides")


def test_a_formula_that_cannot_be_typeset_is_named(tmp_path):
    exercise = fl.question(lambda: fl.Task("Find $x_1_2$.", answer=1))()
    with pytest.raises(fl.FrameError, match="x_1_2"):
        exercise.question.save(tmp_path / "a.slides.html")


@pytest.mark.parametrize("size", [900 + 100j, 500 + 700j, 1500 + 800j])
def test_each_label_of_a_large_diagram_is_whole_in_an_enlargement(size):
    whole, *details = panels(Drawing([Cell([], [], 0j, size, 0j)], size))
    assert whole.size == size
    seen = [(-detail.cells[0].corner, detail.size - detail.cells[0].corner + 0.01 + 0.01j) for detail in details]
    for x in range(0, int(size.real) - OVERLAP + 1, 20):
        for y in range(0, int(size.imag) - OVERLAP + 1, 20):
            assert any(a.real <= x <= b.real - OVERLAP and a.imag <= y <= b.imag - OVERLAP for a, b in seen)


@pytest.fixture(scope="module")
def browser():
    if not find_chromium() and not os.environ.get("CI"):
        pytest.skip("needs Chromium")
    with sync_playwright() as playwright:
        flags = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
        yield playwright.chromium.launch(executable_path=find_chromium(), args=flags)


def opened(browser, path, viewport=WIDE, slide=""):
    page = browser.new_page(viewport=viewport, has_touch=True, offline=True)
    page.goto(f"{path.as_uri()}{slide}")
    page.wait_for_selector(".dealt", state="attached")
    return page


# What lies outside its slide, on the footer or on the figure, or has type under 1/50 of the slide's height.
FAULTS = """() => [...document.querySelectorAll('.slide')].flatMap((slide, index) => {
  const outer = slide.getBoundingClientRect(), foot = slide.querySelector('footer').getBoundingClientRect();
  const figure = slide.querySelector('figure')?.getBoundingClientRect();
  const faults = [...slide.querySelectorAll('h1, h2, p, td, th, math, img, figcaption')].filter(part => {
    const box = part.getBoundingClientRect();
    const isOnFigure = figure && !part.closest('figure') && box.right > figure.left + 2 && box.left < figure.right - 2
      && box.bottom > figure.top + 2 && box.top < figure.bottom - 2;
    const isSmall = parseFloat(getComputedStyle(part).fontSize) < outer.height / 50;
    return box.left < outer.left || box.right > outer.right || box.top < outer.top || box.bottom > foot.top + 2
      || isOnFigure || (part.matches('p, td') && isSmall);
  });
  return faults.map(part => `${index + 1}: ${part.tagName} ${part.textContent}`);
})"""


def faults(page):
    page.emulate_media(media="print")  # which lays out every slide
    found = page.evaluate(FAULTS)
    page.emulate_media(media="screen")
    return found


def decimals(text):
    return re.findall(r"\d+\.\d++(?!em)", text)


def in_symbols():
    L, h, w, P = sp.symbols("L h w P", positive=True)
    return fl.slope_deflection(fl.bent(L, h), [fl.DistributedLoad("B", "C", wy=-w), fl.JointLoad("B", fx=P)])


def two_storeys():
    loads = [fl.DistributedLoad("A1", "B1", wy=-12), fl.JointLoad("A2", fx=10)]
    return fl.moment_distribution(fl.grid([6, 5], [4, 3]), loads)


SOLUTIONS = {
    "slope deflection": lambda: fl.slope_deflection(PORTAL, LOADS),
    "stiffness": lambda: fl.stiffness(PORTAL, LOADS),
    "three moments": lambda: fl.three_moments(fl.girder([4, 6, 5], left="fixed"), LOADS[:1]),
    "unit load": lambda: fl.unit_load(PORTAL, LOADS, "B", "dx"),
    "symbols": in_symbols,
    "two storeys": two_storeys,
}


@pytest.mark.long
@pytest.mark.parametrize("name", SOLUTIONS)
def test_nothing_overflows_and_the_whole_working_is_there(browser, tmp_path, name):
    solution = SOLUTIONS[name]()
    blocks = [block for step in solution.working.steps for block in step.within()]
    rows = [row for block in blocks if isinstance(block, Equations) for row in block.rows]
    cells = [cell for block in blocks if isinstance(block, Table) for row in block.rows for cell in row]
    page = opened(browser, solution.save(tmp_path / "a.slides.html"))
    for viewport, height in ((WIDE, 720), (SQUARE, 810)):
        page.set_viewport_size(viewport)
        page.wait_for_function(f"document.querySelector('.current').offsetHeight === {height}")
        assert faults(page) == []
        shown = page.evaluate(
            "[...document.querySelectorAll('main .equations tr')]"
            ".map(row => [...row.querySelectorAll(':is(.name, .chain) mn')].map(n => n.textContent).join(' '))"
        )
        assert [sorted(decimals(row)) for row in shown] == [
            sorted(decimals(" ".join(side.tex for side in row))) for row in rows
        ]
        in_tables = page.locator("main table:not(.equations) :is(td, th)").all_text_contents()
        plain = [str(cell) for cell in cells if re.fullmatch(r"-?\d{1,3}\.\d+", str(cell))]
        assert not Counter(decimals(" ".join(plain))) - Counter(decimals(" ".join(in_tables)))
    page.close()


@pytest.mark.long
def test_blocks_too_large_for_a_slide_are_continued(browser, tmp_path):
    @fl.question
    def long_winded():
        table = fl.table([f"c{c}" for c in range(20)], [[f"r{r}c{c}" for c in range(20)] for r in range(30)])
        words = " ".join(f"w{n}" for n in range(500))
        sum_ = " + ".join(f"{n}.5" for n in range(250))
        return fl.Task("?", answer=1, explanation=f"{words}\n\n${sum_}$", worked=[table])

    page = opened(browser, long_winded().solution.save(tmp_path / "a.slides.html"))
    assert faults(page) == []
    text = " ".join(page.locator("main :is(p, td)").all_text_contents())
    assert re.findall(r"w(\d+)", text) == [str(n) for n in range(500)]
    assert re.findall(r"(\d+)\.5", text) == [str(n) for n in range(250)]
    assert len(set(re.findall(r"r\d+c\d+", text))) == 30 * 20


@pytest.mark.long
def test_a_lecturer_steps_through_and_prints(browser, tmp_path):
    path = fl.moment_distribution(PORTAL, LOADS).save(tmp_path / "a.slides.html")
    page = opened(browser, path)
    count = page.locator(".slide").count()

    def place():
        return page.evaluate("location.hash.slice(1)"), page.locator(".current .text > :visible").count()

    assert page.locator("footer:visible").all_inner_texts() == [f"1 / {count}"]
    for key, expected in [("Space", ("2", 1)), ("ArrowRight", ("2", 2)), ("ArrowLeft", ("2", 1)), ("Home", ("1", 0))]:
        page.keyboard.press(key)
        assert place() == expected
    page.keyboard.press("End")
    page.keyboard.press("ArrowRight")
    assert place()[0] == str(count)
    page.keyboard.press("Home")
    for x, expected in [(1000, ("2", 1)), (1000, ("2", 2)), (50, ("2", 1))]:
        page.mouse.click(x, 500)
        assert place() == expected
    touch = page.context.new_cdp_session(page)
    for start, stop, expected in [(900, 600, ("2", 2)), (600, 900, ("2", 1))]:
        for kind, xs in [("touchStart", [start]), ("touchMove", [stop]), ("touchEnd", [])]:
            touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": 500} for x in xs]})
        assert place() == expected

    number = page.evaluate("[...document.querySelectorAll('.slide')].findIndex(s => s.querySelector('.ruled')) + 1")
    page = opened(browser, path, slide=f"#{number}")
    for last in ("DF", "FEM", "Balance B and C", "Carry over"):
        assert page.locator(".ruled tr:visible > :first-child").last.inner_text() == last
        page.keyboard.press("PageDown")
    assert page.locator(".slide:has(figure):has(.equations)", has_text="Shears, axial forces").count() > 1

    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(prefer_css_page_size=True))) == count
    page.emulate_media(media="print")
    assert page.locator("main tr:visible").count() == page.locator("main tr").count()
