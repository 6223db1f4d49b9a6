"""The tutor in real JupyterLab. Set SCREENSHOTS to a folder to keep pictures of it."""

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
CELL = """import frameslib as fl
frame = fl.girder([4, 6], left="fixed", units=("kN", "m"))
fl.tutor(frame, [fl.DistributedLoad("B", "C", wy=-12)])"""


def test_a_student_makes_one_slip_and_finishes(tmp_path):
    """With wL²/12 taken as 30, EIθ is 45/1.5 = 30, where it should be 36."""
    with notebook_run(tmp_path, CELL, height=1900) as page:

        def see(words):
            expect(page.locator(".widget-vbox").first).to_contain_text(words, timeout=60_000)

        def enter(name, typed, reply):
            box = page.locator(f'input[placeholder^="{name}"]').first
            box.click()
            box.fill(typed)
            box.press("Enter")
            row = page.locator(".widget-hbox", has=box).first
            expect(row.get_by_role("status")).to_contain_text(reply, timeout=30_000)

        def press(button, reply):
            if folder := os.environ.get("SCREENSHOTS"):
                page.screenshot(path=Path(folder, f"tutor-{button}-{reply[:6]}.png"))
            page.get_by_role("button", name=button, exact=True).click()
            see(reply)

        see("Step 1 of 7")
        press("Next step", "Fill in every box")
        press("Hint", "Put a hinge at every joint")
        enter("Sways", "no", "✓")
        enter("Unknowns", "one", "whole number")
        enter("Unknowns", "1", "✓")
        press("Next step", "Step 2 of")
        enter("FEM_BC", "-30", "✗")
        enter("FEM_CB", "30", "✗")
        press("Next step", "Step 3 of")
        enter("M_AB", "2EI/4 (thetaB)", "✓")
        enter("M_BA", "EI θB", "✓")
        enter("M_BC", "3EI/6 thetaB - 30 - 30/2", "from your own earlier values")
        press("Next step", "Step 4 of")
        enter("Joint B", "M_BA + M_BC = 0", "✓")
        enter("Joint B, collected", "1.5 EI thetaB = 45", "✓")
        press("Next step", "Step 5 of")
        press("Show me", "From your own earlier values")
        expect(page.locator('input[placeholder^="EIθ_B"]')).to_have_value("30")
        press("Next step", "Step 6 of")
        for name, typed in (("M_AB", "15"), ("M_BA", "30 kNm"), ("M_BC", "-30")):
            enter(name, typed, "✓")
        press("Next step", "Step 7 of")
        for name, typed in (("V_A", "-45/4"), ("MR_A", "15"), ("V_B", "52.3"), ("V_C", "31")):
            enter(name, typed, "✓")
        press("Next step", "You had 5 of the 7 steps right")
        assert (
            page.locator("mjx-merror, .jp-RenderedText[data-mime-type='application/vnd.jupyter.stderr']").count() == 0
        )
        press("Start again", "Step 1 of 7")
