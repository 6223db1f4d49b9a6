"""The board in real JupyterLab, by mouse, keyboard and touch. Set SCREENSHOTS to a folder to keep pictures of it."""

import os
from pathlib import Path

import pytest
from lab_page import notebook_run
from playwright.sync_api import expect

from frameslib.publish.notes import find_chromium

pytestmark = [
    pytest.mark.long,
    pytest.mark.skipif(not find_chromium() and not os.environ.get("CI"), reason="needs Chromium"),
]
PORTAL = """import frameslib as fl
fl.sketch(fl.bent(6, 4, feet="pinned"), [fl.JointLoad("B", fx=10)], title="<b>A portal</b> for $1 or $2")"""


class Student:
    def __init__(self, page):
        self.page, self.board = page, page.locator(".fl-sketch")
        self.status = self.board.get_by_role("status")

    def handle(self, place):
        return self.board.get_by_role("slider", name=f"Moment at {place}")

    def value(self, place):
        return int(self.handle(place).get_attribute("aria-valuenow"))

    def centre(self, place):
        self.handle(place).scroll_into_view_if_needed()
        box = self.handle(place).bounding_box()
        assert min(box["width"], box["height"]) >= 44
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def drag(self, place, right, down):
        x, y = self.centre(place)
        self.page.mouse.move(x, y)
        self.page.mouse.down()
        self.page.mouse.move(x + right, y + down, steps=4)
        self.page.mouse.up()

    def swipe(self, place, right, down):
        (x, y), screen = self.centre(place), self.page.context.new_cdp_session(self.page)
        for kind, share in (("touchStart", 0), ("touchMove", 0.5), ("touchMove", 1), ("touchEnd", None)):
            points = [] if share is None else [{"x": x + share * right, "y": y + share * down}]
            screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})

    def press(self, button, reply=None):
        self.board.get_by_role("button", name=button).click()
        if reply:
            expect(self.status).to_contain_text(reply, timeout=30_000)

    def keep(self, name):
        if folder := os.environ.get("SCREENSHOTS"):
            self.board.screenshot(path=Path(folder, f"sketch-{name}.png"))


@pytest.fixture
def student(tmp_path):
    with notebook_run(tmp_path, PORTAL) as page:
        page.locator(".fl-handle").first.wait_for()
        yield Student(page)


def test_a_student_goes_wrong_and_then_finishes_a_sketch(student):
    """Pushed to the right, the portal has tension inside the corner B and outside the corner C."""
    board, page = student.board, student.page
    expect(board.locator(".fl-title")).to_have_text("<b>A portal</b> for $1 or $2")
    student.press("Check", "Nothing is drawn")
    student.press("Hint", "Hint 1 of")
    student.press("Hint", "zero at end A of AB and end D of CD")

    student.drag("end B of AB", 45, 7)  # only the part square to the member counts
    assert 60 < student.value("end B of AB") < 90
    assert student.value("the middle of AB") == pytest.approx(student.value("end B of AB") / 2, abs=1)
    student.drag("end B of BC", 0, -45)
    student.drag("end A of AB", -30, 0)
    student.press("Check", "Joint B does not balance")
    expect(student.status).to_contain_text("no moment at end A of AB")
    expect(board.locator("[aria-invalid=true]")).to_have_count(3)
    expect(board.locator("svg .fl-true")).to_have_count(0)
    student.keep("wrong")

    student.drag("end A of AB", 27, 0)  # each of these falls short, and snaps
    student.drag("end B of BC", 0, 87)
    assert student.value("end A of AB") == 0 and student.value("end B of BC") == student.value("end B of AB")

    student.handle("end C of BC").focus()
    for key in ["ArrowDown", "0", *["ArrowUp"] * 7]:
        page.keyboard.press(key)
    expect(student.handle("end C of BC")).to_have_attribute("aria-valuetext", "70, tension on the top face")
    student.swipe("end C of CD", 41, 0)
    expect(student.handle("end C of CD")).to_have_attribute("aria-valuetext", "70, tension on the right face")

    student.press("Check", "say which way the frame sways")
    student.press("Left")
    student.press("Check", "does not sway to the left")
    student.press("Right")
    student.press("Check", "✓ Right.")
    expect(board.locator("svg .fl-true")).to_have_count(3)
    expect(board.locator("svg .fl-shape")).to_have_count(3)
    expect(board.get_by_text("Deflected shape")).to_be_visible()
    student.keep("right")

    student.press("Clear")
    assert student.value("end C of BC") == 0
    expect(board.get_by_text("Deflected shape")).to_be_hidden()
    student.drag("end B of AB", 19, 0)  # the two handles at B now lie one on the other, and each can still be taken
    student.drag("end B of BC", 0, 19)
    student.drag("end B of BC", 0, 25)
    assert student.value("end B of AB") < 40 < student.value("end B of BC")

    page.set_viewport_size({"width": 390, "height": 800})
    student.press("Show me", "It sways to the right")
    paper = board.locator(".fl-paper").bounding_box()
    assert paper["width"] > 230 and paper["x"] + paper["width"] <= 390
    student.keep("phone")
