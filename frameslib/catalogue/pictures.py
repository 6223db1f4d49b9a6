"""The catalogue's pictures and panels: sketches, the gallery, a browser, and sliders for one case."""

from collections.abc import Callable, Container, Mapping
from typing import Any

import ipywidgets as widgets
import sympy as sp

from frameslib.algebra.exact import exactly
from frameslib.api.explore import Panel
from frameslib.api.picture import Picture
from frameslib.catalogue.layouts import Layout
from frameslib.draw import glyphs
from frameslib.draw.arrangement import Arrangement
from frameslib.draw.loading import sketch
from frameslib.draw.scene import INK, Scene, Style
from frameslib.draw.structure import Canvas
from frameslib.errors import FrameError
from frameslib.model.posing import pose


def shape_sketch(number: int, layout: Layout) -> Picture:
    """In symbols, and in the proportions of its example."""
    symbols = {name: sp.Symbol(name, positive=True) for name in layout.names}
    problem: Any = pose(layout.frame(symbols.__getitem__, exactly), ())
    problem.arithmetic.example = {symbols[name]: sp.Float(value) for name, value in layout.numbers.items()}
    return Picture(sketch(problem, f"Frame {number}", supports=layout.is_supported))


def gallery(shapes: Mapping[int, Layout]) -> Picture:
    if not shapes:
        raise FrameError("No shape matches. Leave out the family, the supports or the tie.")
    scenes = []
    for number, layout in shapes.items():
        canvas = Canvas(pose(layout.frame(layout.numbers.__getitem__, float), ()))
        canvas.fit(72 + 50j)
        scenes.append(scene := Scene(str(number)))
        if layout.is_supported:
            canvas.supports(scene)
        elif layout.ground:
            glyphs.soil(scene, *map(canvas.at, layout.ground))
        canvas.draw(scene, Style(INK, 1.5))
        canvas.hinges(scene, supports=layout.is_supported)
        scene.labels = []
    drawing = Arrangement(fixed=(6, 52)).compose(canvas, scenes)
    return Picture(drawing._replace(description=f"sketches of frames {', '.join(scene.title for scene in scenes)}"))


def browser(catalogue: Mapping[int, Any], first: int) -> Panel:
    wide = {"width": "max-content", "margin": "2px 24px 2px 0"}
    options = [(f"{number}. {shape.title}", number) for number, shape in catalogue.items()]
    shapes = widgets.Dropdown(options=options, value=first, layout=wide)
    loads = widgets.Dropdown(options=list(catalogue[first].cases), layout=wide)

    def offer_cases(change: Any) -> None:
        chosen = loads.value
        loads.options = list(catalogue[shapes.value].cases)
        loads.value = chosen if chosen in loads.options else loads.options[0]

    shapes.observe(offer_cases, names="value")

    def build(shape: int, load: str, signs: Any) -> Any:
        cases = catalogue[shape].cases
        case = cases[load if load in cases else next(iter(cases))]
        return case.plot(), case.formulas().page(signs=signs)

    return Panel(build, (), {"shape": shapes, "load": loads, "signs": ["inside", "clockwise"]})


def case_panel(example: Mapping[sp.Symbol, float], sizes: Container[str], build: Callable[..., Any]) -> Panel:
    sliders = {}
    for symbol, value in example.items():
        if symbol.name in sizes and symbol.name not in ("E", "E_t"):
            factors = (
                (0.1, 0.2, 0.5, 1, 2, 5, 10) if symbol.name[0] in "IA" else (0.5, 0.625, 0.75, 0.875, 1, 1.25, 1.5, 2)
            )
            options = [(f"{value * factor:.3g}", float(f"{value * factor:.3g}")) for factor in factors]
            sliders[symbol.name] = widgets.SelectionSlider(options=options, index=factors.index(1))
    return Panel(build, ("loads", "moment"), sliders)
