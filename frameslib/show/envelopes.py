"""The band between the least and the greatest value along each member."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from frameslib.errors import FrameError, suggest
from frameslib.methods.envelope import Envelope
from frameslib.model.problem import Bar
from frameslib.show import diagrams
from frameslib.show.figure import Picture, checked
from frameslib.show.scene import BLUE, INK, ORANGE, SHADED, Label, Scene, Style
from frameslib.show.structure import Page

DRAWN = ("moment", "shear", "axial")


def envelope_of(envelope: Envelope, quantities: Sequence[str], moment_side: str) -> Picture:
    checked((), moment_side)
    for quantity in quantities:
        if quantity not in DRAWN:
            raise FrameError(f"There is no envelope diagram of {quantity!r}. {suggest(quantity, DRAWN)}")
    picture = Picture()
    page = picture._page(envelope._bases[0].solution._problem, len(quantities))
    page.problem = replace(page.problem, slack=frozenset())
    picture._compose(page, [_band(page, envelope, quantity, moment_side) for quantity in quantities])
    return picture


def _bound(envelope: Envelope, index: int, bar: Bar, quantity: str, sense: int) -> tuple[np.ndarray, np.ndarray]:
    """Distances, with one just each side of every break, and the bound at each."""
    pieces = [piece for _, _, piece in envelope._pieces(index, quantity, sense)]
    breaks = np.array(list({x for piece in pieces for x in (piece.start, piece.stop)}))
    margin = 1e-7 * bar.length
    x = np.unique(np.concatenate([np.linspace(0, bar.length, 41), breaks - margin, breaks + margin]))
    x = x.clip(margin, bar.length - margin)
    inside = [
        np.where((piece.start <= x + margin / 2) & (x - margin / 2 <= piece.stop), sense * piece.at(x), -np.inf)
        for piece in pieces
    ]
    return x, sense * np.max(inside, axis=0)


def _band(page: Page, envelope: Envelope, quantity: str, moment_side: str) -> Scene:
    bars, noise = page.problem.bars, envelope._noise(quantity)
    extremes = [envelope.extremes(bar.start, bar.end, quantity) for bar in bars]
    peak = max(abs(worst.value) for both in extremes for worst in both)
    words = "Envelope of " + diagrams.title_of(quantity, moment_side).lower()
    scene, times = diagrams.heading(words, peak * (peak > noise), envelope.frame, quantity)
    for index, (bar, both) in enumerate(zip(bars, extremes, strict=True) if peak > noise else ()):
        way = page.way(bar.start, bar.end)
        side = diagrams.positive_side(page, bar, quantity, moment_side)
        across = side * 1.3 * diagrams.ordinate(page) / peak
        for sense, worst in zip((-1, 1), both, strict=True):
            colour = ORANGE if sense < 0 and quantity != "moment" else BLUE
            x, values = _bound(envelope, index, bar, quantity, sense)
            base, turn, outer = page.on(bar, x), page.bend(bar, x), (sense * values).clip(0) * sense
            if abs(outer).max() > noise:
                scene.line(
                    [base[0], *(base + across * turn * outer), *page.axis(bar)[:0:-1]],
                    Style(colour, 0.9, diagrams.FILL[colour] + "b0"),
                )
                scene.line(base + across * turn * outer / 2, SHADED)
            if (sense * values).min() < -noise:  # where even this bound has the other sign
                scene.line(base + across * turn * values, Style(colour, 0.5))
            for at, value in ((worst.at, worst.value), (0, values[0]), (bar.length, values[-1])):
                if sense * value > max(noise, 0.03 * peak):
                    text, lean = diagrams.value_label(value / times, quantity), (at == 0) - (at == bar.length)
                    anchor, towards = (
                        page.on(bar, at) + across * page.bend(bar, at) * value,
                        side * sense + 0.7 * lean * way,
                    )
                    diagrams.label_once(scene, Label(text, anchor, towards, colour, 1 + 9 * abs(value) / peak))
    diagrams.thin_out(scene, page)
    page.draw(scene, Style(INK, 1.4, weight=2))
    page.hinges(scene, supports=False)
    return scene
