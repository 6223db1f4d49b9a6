"""A case's formulas as the reader gets them: typeset, filled in with numbers, or as a Python function."""

import re
import textwrap
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Literal, TypeAlias

import sympy as sp
from sympy.printing.pycode import pycode

from frameslib.api.display import Typeset
from frameslib.catalogue.derivation import Derivation
from frameslib.catalogue.lines import Heading, Line, Lines
from frameslib.errors import FrameError
from frameslib.text.blocks import Equations, Inline, Paragraph, ShortEquations, say
from frameslib.text.notation import ATOM, Math, written
from frameslib.text.steps import Block, Step
from frameslib.tolerances import NEGLIGIBLE

Signs: TypeAlias = Literal["inside", "clockwise"]
RESULTS = set(Heading) - {Heading.COEFFICIENTS, Heading.LOADING}
_CONVENTIONS = {
    "inside": "A moment is positive with tension on the inner face, V upward and H inward.",
    "clockwise": "An end moment is positive clockwise, V upward and H to the right. Inside a member, a moment is "
    "positive with tension on the inner face.",
}


def in_convention(derivation: Derivation, lines: Lines, signs: Signs) -> Lines:
    """The lines that are needed, with the handbook's signs or with those of the rest of the book."""
    if signs not in _CONVENTIONS:
        raise FrameError(f'signs is {signs!r}. Give "inside", as the handbook has them, or "clockwise".')
    lines = lines.needed_by(RESULTS).renumbered("N", "X")
    lines = lines if signs == "inside" else _clockwise(derivation, lines)
    # Under one sign, a root stays real when its load is reversed.
    return Lines(
        line._replace(formula=sp.sqrt(line.formula**2, evaluate=False)) if line.is_root else line for line in lines
    )


def _clockwise(derivation: Derivation, lines: Lines) -> Lines:
    onward = set(derivation.layout.members)
    renamed, result = {name: sign * name for name, sign in derivation.thrusts.items()}, Lines()
    for line in lines:
        formula = line.formula.xreplace(renamed) * derivation.thrusts.get(line.name, 1)
        ends = sorted(
            (end for end, name in derivation.moments.items() if name == line.name), key=lambda e: e not in onward
        )
        if not ends:
            result.append(line._replace(formula=formula))
            continue
        sign, (first, *others) = 1 if ends[0] in onward else -1, (sp.Symbol(f"M_{a}{b}") for a, b in ends)
        result += [Line(first, sign * formula, line.heading), *(Line(other, -first, line.heading) for other in others)]
        renamed[line.name] = sign * first
    return result


def _words(text: str, names: Sequence[sp.Symbol]) -> Paragraph:
    """A sentence, with the names in it set as mathematics."""
    known = {name.name: written(name) for name in names if name.name not in ("a", "A")}
    parts: list[Inline] = [known.get(word, word) for word in re.split(r"(\w+)", text)]
    return Paragraph(parts)


@dataclass(frozen=True, repr=False)
class Page(Typeset):
    """Formulas under their headings. `values` has the number for each name, if they have been filled in."""

    steps: Sequence[Step]
    values: Mapping[str, float | None]
    _folds = False


def page(
    title: str,
    lines: Lines,
    meaning: str,
    notes: Mapping[Heading, str],
    signs: Signs,
    numbers: Mapping[sp.Symbol, float] | None,
    borrowed: Collection[sp.Symbol] = (),
) -> Page:
    """`meaning` opens the page. `borrowed` are the numbers that are the example's, and not the reader's."""
    names = list(set().union(*(line.formula.free_symbols | {line.name} for line in lines)))
    opening = _words(f"{meaning} {_CONVENTIONS[signs]}".strip(), names)
    parts = {part: own for part in Heading if (own := [line for line in lines if line.heading == part])}
    remarks = {part: notes[part] for part in parts if notes.get(part)}
    if numbers is None:
        rows = [[written(line.name), written(line.formula)] for own in parts.values() for line in own]
        starts = accumulate(map(len, parts.values()), initial=0)
        labels = {start: part.value for start, part in zip(starts, parts, strict=False)}
        closing = [_words(" ".join(remarks.values()), names)] if remarks else []
        return Page([Step(title, [opening, ShortEquations(rows, labels), *closing])], {})
    values = _evaluated(lines, numbers)
    for part in (Heading.TIES, Heading.SOIL):
        if part in remarks and any((values[line.name] or 0) < 0 for line in parts[part]):
            remarks[part] += " Here it is negative, so this load cannot act alone."
    blocks: list[Block] = [opening]
    for heading, is_borrowed in (([], False), ([say("Not given, so taken from the example:")], True)):
        chosen = [name for name in numbers if name in names and (name in borrowed) == is_borrowed]
        if chosen:
            blocks += [*heading, ShortEquations([[written(name), written(numbers[name])] for name in chosen])]
    steps = [Step(title, blocks)]
    for part, own in parts.items():
        remark: list[Block] = [_words(remarks[part], names)] if part in remarks else []
        steps.append(Step(part.value, [Equations([_filled(line, values) for line in own]), *remark]))
    return Page(steps, {line.name.name: values[line.name] for line in lines})


def matters(symbol: sp.Symbol, lines: Lines, numbers: Mapping[sp.Symbol, float]) -> bool:
    """Whether another value for one symbol would change a result."""
    if not any(line.formula.has(symbol) for line in lines):
        return False
    before, after = _evaluated(lines, numbers), _evaluated(lines, {**numbers, symbol: 0.93 * numbers[symbol] or 0.07})
    results = [(before[line.name] or 0.0, after[line.name] or 0.0) for line in lines if line.heading in RESULTS]
    return any(abs(a - b) > NEGLIGIBLE * max(abs(value) for value, _ in results) for a, b in results)


def _evaluated(lines: Lines, numbers: Mapping[sp.Symbol, float]) -> dict[sp.Symbol, float | None]:
    """A distance that falls outside its load, and whatever uses it, has no value."""
    values: dict[sp.Symbol, float | None] = dict(numbers)
    for name, formula, _, within, _ in lines:
        known = {symbol: sp.Float(value) for symbol, value in values.items() if value is not None}
        value = formula.xreplace(known)
        valid = value.is_real and value.is_number and (within is None or 0 <= value <= within.xreplace(known))
        values[name] = float(value) if valid else None
    return values


def _filled(line: Line, values: Mapping[sp.Symbol, float | None]) -> list[Math]:
    """Name, formula, substitution and value."""
    value, row = values[line.name], [written(line.name), written(line.formula)]
    if value is None:
        return [*row, Math(r"\text{none}", "none")]
    numbers = {symbol: written(values[symbol] or 0.0).bracketed(ATOM) for symbol in line.formula.free_symbols}
    tex = sp.latex(line.formula, symbol_names={s: n.tex for s, n in numbers.items()}, mul_symbol="times")
    texts = {symbol.name: number.text for symbol, number in numbers.items()}
    text = re.sub(r"[A-Za-z]\w*", lambda word: texts.get(word[0], word[0]), row[1].text)
    terms = [abs(float(term.xreplace(values))) for term in sp.Add.make_args(line.formula)]
    row += [Math(tex, text)] * (not line.formula.is_Atom) + [written(value, NEGLIGIBLE * max(terms))]
    return row if row[1] != row[-1] else row[:2]


def python_source(title: str, lines: Lines, inputs: Sequence[sp.Symbol], signs: Signs) -> str:
    about = textwrap.fill(f"{title}. {_CONVENTIONS[signs]}", 100, subsequent_indent="    ")
    used = [str(name) for name in inputs if any(sp.Tuple(line.formula, line.within or 0).has(name) for line in lines)]
    source = [
        f"def formulas({'*, ' * bool(used)}{', '.join([*used, '**unused'])}):",
        f'    """{about}"""',
        "    import math",
        "",
    ]
    for name, formula, _, within, is_root in lines:
        if within is None:
            source.append(f"    {name} = {pycode(formula)}")
            continue
        # A distance outside its load is no answer, and so becomes NaN, as does the moment there.
        source.append(f"    {name} = {pycode(formula.base if is_root else formula)}")
        value = f"math.sqrt({name})" if is_root else name
        source.append(f"    {name} = {value} if 0 <= {name} <= {pycode(within ** (1 + is_root))} else math.nan")
    results = ", ".join(f'"{line.name}": {line.name}' for line in lines if line.heading in RESULTS)
    return "\n".join([*source, f"    return {{{results}}}", ""])
