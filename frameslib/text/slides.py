"""Steps as slides. They are written as one flow of small blocks, which `slides.js` measures and deals out to slides."""

import html
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby
from operator import itemgetter
from typing import Any, TypeAlias

from frameslib.text.blocks import LONGEST_NAME, Equation, Equations, Illustration, Inline, Paragraph, ShortEquations
from frameslib.text.notation import Math
from frameslib.text.steps import Step
from frameslib.text.tables import RuledTable, Table
from frameslib.text.web import LONG_TERM, from_markdown, image, math_terms, mathml, whole_page

Panels: TypeAlias = Callable[[Any], Sequence[tuple[str, dict[str, Any], str]]]
"""It gives a picture or a step's figure as one or more images, each in the form that `image` takes."""

_HELP = "Press → or the space bar, click or swipe to go on. Press ← to go back."


def slides(title: str, contents: Sequence[Any], panels: Panels) -> str:
    """Each of the contents is a Step or a picture. A picture that comes first goes on the title slide."""
    opening = [] if not contents or isinstance(contents[0], Step) else list(_figures(contents[0], panels))
    cover, rest = (opening[0], contents[1:]) if len(opening) == 1 else ("", contents)
    flow = f'<section class="cover"><h1>{html.escape(title)}</h1>{cover}</section>'
    for heading, run in groupby(_headed(rest, title, panels), itemgetter(0)):
        flow += f"\n<section><h2>{html.escape(heading)}</h2>{''.join(block for _, block in run)}</section>"
    return whole_page(title, f'<div id="flow">{flow}</div><main></main><p id="help">{_HELP}</p>', "slides")


def _headed(contents: Iterable[Any], heading: str, panels: Panels) -> Iterator[tuple[str, str]]:
    """Each block with its heading. A picture, or a step with no title, goes on under the heading before it."""
    for part in contents:
        if isinstance(part, Step):
            heading = part.title or heading
            yield from _within(part, heading, panels)
        else:
            yield heading, "".join(_figures(part, panels))


def _within(step: Step, heading: str, panels: Panels) -> Iterator[tuple[str, str]]:
    for block in step.blocks:
        if isinstance(block, Step):
            yield from _within(block, f"{heading}: {block.title}" if block.title else heading, panels)
        else:
            yield heading, _block(block, panels)


def _block(block: Paragraph | Equations | Table | Illustration, panels: Panels) -> str:
    if type(block) is Paragraph:  # a special kind of paragraph has more to it than its parts
        return f"<p>{_words(block.parts)}</p>"
    if isinstance(block, Illustration):
        return "".join(_figures(block, panels, _words(block.caption.parts)))
    if isinstance(block, Equations):
        return _equations(block)
    markup = from_markdown(block.set("markdown")).strip().removeprefix('<div class="wide">').removesuffix("</div>")
    return markup.replace("<table>", '<table class="ruled">') if isinstance(block, RuledTable) else markup


def _figures(picture: Any, panels: Panels, caption: str = "") -> Iterator[str]:
    """Only a whole figure stays beside what follows it, since one panel would explain only some of that."""
    stills = panels(picture)
    for still in stills:
        drawn = image(*still).removeprefix("<p>").removesuffix("</p>")
        yield f"<figure{' class=stays' * (len(stills) == 1)}>{drawn}<figcaption>{caption}</figcaption></figure>"


def _words(parts: Iterable[Inline]) -> str:
    return "".join(_formula(part) if isinstance(part, Math) else html.escape(str(part)) for part in parts)


def _formula(part: Math) -> str:
    return "".join(math_terms(part.tex)) if len(part.text) > LONG_TERM else mathml(part.tex)


def _equations(block: Equations) -> str:
    """Short names line up on their equals signs, as they do on the page."""
    labels = block.labels if isinstance(block, ShortEquations) else {}
    rows = [
        row if isinstance(row, Equation) else Equation(row, [labels.get(index, "")])
        for index, row in enumerate(block.rows)
    ]
    is_named = all(len(row) > 1 and len(row[0].text) <= LONGEST_NAME for row in rows)
    return f'<table class="equations"><tbody>{"".join(_equation(row, is_named) for row in rows)}</tbody></table>'


def _equation(row: Equation, is_named: bool) -> str:
    """The browser breaks a line before an equals sign, or failing that before a term."""
    sides = [math_terms("= " * bool(index) + side.tex, tall=True) for index, side in enumerate(row)][is_named:]
    after = f" {html.escape(row.unit)}".rstrip() + " ✓" * row.is_ticked
    sides[-1][-1] += after
    chain = "".join(f"<span>{''.join(f'<span>{term}</span>' for term in terms)}</span>" for terms in sides)
    cells = {
        "lead": f"<div>{_words(row.lead)}</div>" * any(row.lead),
        "name": mathml(rf"\displaystyle {row[0].tex}") if is_named else "",
        "chain" if is_named else "chain flush": chain,
        "number": f"({row.number})" * bool(row.number),
    }
    return "<tr>" + "".join(f'<td class="{kind}">{cell}</td>' for kind, cell in cells.items()) + "</tr>"
