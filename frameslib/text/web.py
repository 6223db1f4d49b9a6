"""Markdown with mathematics as a web page that needs no network: MathML, with its font inside the page."""

import base64
import html
import io
import logging
import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, tostring

from latex2mathml.converter import convert_to_element
from nbconvert.filters.markdown_mistune import IPythonRenderer, MarkdownWithMath

from frameslib.errors import FrameError
from frameslib.files import carried

_HERE = Path(__file__).parent

LONG_TERM = 24
"""A term with more letters than this may be broken inside its brackets."""


def mathml(tex: str, *, block: bool = False) -> str:
    return tostring(_converted(tex, block), encoding="unicode")


def math_terms(tex: str, *, tall: bool = False) -> list[str]:
    """A formula cut before each sign, since a browser never breaks MathML. `tall` sets fractions at full size."""
    terms, depth = [Element("mrow")], 0
    for part in _converted(tex, False)[0]:
        sign, letters = part.text if part.tag == "mo" else "", len("".join(terms[-1].itertext()))
        if sign in ("=", "+", "−") and "lspace" not in part.attrib:
            part.attrib.update(lspace="0.25em", rspace="0.25em")  # at the start of a row it would get none
            terms += [Element("mrow")] * (letters > (LONG_TERM if depth else 0))
        depth += (sign == "(") - (sign == ")")
        terms[-1].append(part)
    start = '<math displaystyle="true">' if tall else "<math>"
    return [f"{start}{tostring(term, encoding='unicode')}</math>" for term in terms]


def _converted(tex: str, block: bool) -> Element:
    """Browsers do not line up the columns of a table in MathML, so the style sheet does."""
    tex = re.sub(r"\\\\\[[\d.]+em\]", r"\\\\", tex.replace("{aligned}", "{align*}"))
    tex = re.sub(r"\\tag\{([\w.]+)\}", r"\\qquad\\text{(\1)}", tex)
    try:
        element = convert_to_element(tex.strip() or "{}", display="block" if block else "inline")
    except Exception:  # the converter's errors have no base of their own
        raise FrameError(f"The formula {tex!r} is not LaTeX that can be typeset. Check its braces.") from None
    for part in element.iter():
        if part.text:  # the converter writes its own characters as entities, and a reader's as they are
            part.text = re.sub(r"&#x([0-9A-Fa-f]+);", lambda code: chr(int(code[1], 16)), part.text)
    for part in element.iter():
        _space(part)
    element.attrib.pop("xmlns", None)
    return element


def _space(row: Element) -> None:
    """Give signs, commas and names the spacing that TeX would."""
    for before, part in zip([None, *row], row, strict=False):
        opens = before is None or (before.tag == "mo" and before.text not in (")", "]", "|"))
        if part.tag == "mo" and (part.text == "/" or len(row) == 1 or (opens and part.text in ("−", "+"))):
            part.attrib.update(lspace="0", rspace="0")
        elif part.tag == "mi" and part.text in ("Δ", "Σ"):
            part.set("mathvariant", "normal")
        elif part.tag == "mi" and len(part.text or "") > 1 and row.tag == "mrow":
            part.set("style", "padding-inline: 0.15em")


class _Renderer(IPythonRenderer):
    def inline_math(self, body: str) -> str:
        return mathml(body)

    def block_math(self, body: str) -> str:
        return f'<span class="wide">{mathml(body, block=True)}</span>'

    def block_html(self, html: str) -> str:
        """Markdown does not look inside a table that is written in HTML. A reader's dollars there are entities."""
        if html.startswith("<table>"):
            html = re.sub(r"\$((?:\\.|[^$\\])+)\$", lambda found: mathml(found[1]), html)
        return str(super().block_html(html))

    def latex_environment(self, name: str, body: str) -> str:
        return self.block_math(rf"\begin{{{name}}}{body}\end{{{name}}}")


def from_markdown(text: str) -> str:
    """As Jupyter reads it."""
    page = MarkdownWithMath(renderer=_Renderer(escape=False, exclude_anchor_links=True)).render(text)
    return page.replace("<table>", '<div class="wide"><table>').replace("</table>", "</table></div>")


def image(data: str, about: Mapping[str, Any], kind: str = "image/png") -> str:
    """A picture inside the page, from what a notebook stores: SVG as it is, and any other kind in base64."""
    data = base64.b64encode(data.encode()).decode() if kind == "image/svg+xml" else data
    size = f' width="{int(about["width"])}"' if "width" in about else ""
    return f'<p><img src="data:{kind};base64,{data}"{size} alt="{html.escape(about.get("alt", ""))}"></p>'


@cache
def _font() -> str:
    """The Latin, Greek and mathematical parts of STIX Two Math, which ziamath carries. Without it, the system's."""
    if not (found := carried("ziamath", "fonts/STIXTwoMath*")):
        return ""
    from fontTools import subset

    logging.getLogger("fontTools.subset").setLevel(logging.ERROR)
    options = subset.Options(
        flavor="woff", layout_features=["ssty", "dtls", "flac", "kern"], name_IDs=["*"], hinting=False
    )
    ranges = [(0x20, 0x17F), (0x2C6, 0x30A), (0x391, 0x3F5), (0x2010, 0x203F), (0x210E, 0x2113), (0x2190, 0x21D5)]
    ranges += [(0x2200, 0x22C5), (0x239B, 0x23B7), (0x1D434, 0x1D467), (0x1D6E2, 0x1D71B)]
    subsetter, font, stream = subset.Subsetter(options), subset.load_font(found[0], options), io.BytesIO()
    subsetter.populate(unicodes=[code for first, last in ranges for code in range(first, last + 1)])
    subsetter.subset(font)
    subset.save_font(font, stream, options)
    source = f"url(data:font/woff;base64,{base64.b64encode(stream.getvalue()).decode()})"
    return f'@font-face {{ font-family: "Book Math"; src: {source}; }}\n'


def web_page(title: str, body: str, *, hide_code: bool = False) -> str:
    return whole_page(title, body, "page", "no-code" * hide_code)


def whole_page(title: str, body: str, layout: str, body_class: str = "") -> str:
    """With the style sheet and the script that are named `layout` inside it."""
    style, script = ((_HERE / f"{layout}.{ending}").read_text(encoding="utf-8") for ending in ("css", "js"))
    return (
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">'
        f"<title>{html.escape(title)}</title><style>{_font()}{style}</style></head>\n"
        f'<body class="{body_class}">{body}<script>{script}</script></body></html>\n'
    )
