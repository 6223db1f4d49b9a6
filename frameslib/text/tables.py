"""Tables, plain or with their columns in ruled groups."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate

from frameslib.text.blocks import Form, inline, printed_width
from frameslib.text.notation import Math


@dataclass(frozen=True)
class Table:
    """A header and rows of cells. The columns in `words` are set to the left, and the others to the right."""

    header: Sequence[object]
    rows: Sequence[Sequence[object]]
    words: Sequence[int] = (0,)

    def set(self, form: Form) -> str:
        cells = [[inline(cell, form) for cell in row] for row in (self.header, *self.rows)]
        left = [column in self.words for column in range(len(self.header))]
        if form == "text":
            widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
            layout = [f"{'<' if flush else '>'}{width}" for flush, width in zip(left, widths, strict=True)]
            return "\n".join("    " + "  ".join(map(format, row, layout)).rstrip() for row in cells)
        if form == "markdown":
            cells.insert(1, [":--" if flush else "--:" for flush in left])
            return "\n".join("| " + " | ".join(row) + " |" for row in cells)
        head, *body = [" & ".join(row) + r" \\" for row in cells]
        return self._long_table("".join("l" if flush else "r" for flush in left), [head, r"\hline \endhead", *body])

    def _long_table(self, columns: str, lines: Sequence[str], spare: int = 2) -> str:
        table = "\n".join([rf"\begin{{longtable}}{{{columns}}}", *lines, r"\end{longtable}"])
        cells = zip(self.header, *self.rows, strict=True)
        width = sum(spare + max(printed_width(str(cell)) for cell in column) for column in cells)
        size = r"\footnotesize" if width < 120 else r"\scriptsize\tabcolsep=1.5pt"
        return table if width < 100 else f"{{{size}\n{table}}}"


@dataclass(frozen=True)
class RuledTable(Table):
    """A table whose columns are in `groups`, each a name and a count, with a rule between. Its last row is a total.

    `ruled` are the rows with a rule under them. `arrows` has "←" or "→" for some (row, column).
    """

    groups: Sequence[tuple[str, int]] = ()
    ruled: Sequence[int] = ()
    arrows: Mapping[tuple[int, int], str] = field(default_factory=dict)

    def set(self, form: Form) -> str:
        cells = [[inline(cell, form) for cell in self.header]]
        for r, row in enumerate(self.rows):
            cells.append([self._cell(cell, self.arrows.get((r, c), ""), form) for c, cell in enumerate(row)])
        firsts = list(accumulate((count for _, count in self.groups), initial=0))[:-1]
        names = [(inline(name, form), count) for name, count in self.groups]
        ruled = [row - 1 in (-1, *self.ruled, len(self.rows) - 2) for row in range(len(cells))]
        if form == "latex":
            top = [rf"\multicolumn{{{n}}}{{{'c|' if i else 'l|'}}}{{{name}}}" for i, (name, n) in enumerate(names)]
            lines = [" & ".join(row) + r" \\" + r" \hline" * rule for row, rule in zip(cells, ruled, strict=True)]
            columns = "l|" + "".join("r" * count + "|" for _, count in names[1:])
            return self._long_table(columns, [" & ".join(top) + r" \\", lines[0] + r" \endhead", *lines[1:]], 4)
        return (_ruled_text if form == "text" else _ruled_html)(names, firsts, cells, ruled)

    @staticmethod
    def _cell(value: object, arrow: str, form: Form) -> str:
        """An arrow comes from the side on which the value was found. A plain number needs no mathematics."""
        is_number = isinstance(value, Math) and value.text.lstrip("-").replace(",", "").replace(".", "").isdigit()
        text = str(value).replace("-", "−") if is_number and form == "markdown" else inline(value, form)
        return {"": text, "←": f"{text} {inline(arrow, form)}", "→": f"{inline(arrow, form)} {text}"}[arrow]


def _ruled_text(names: list[tuple[str, int]], firsts: list[int], cells: list[list[str]], ruled: list[bool]) -> str:
    heads = dict(zip(firsts, (name for name, _ in names), strict=True))
    cells = [[heads.get(column, "") for column in range(len(cells[0]))], *cells]
    widths, lines = [max(map(len, column)) for column in zip(*cells, strict=True)], []
    for row, rule in zip(cells, [False, *ruled], strict=True):
        rest = (f"{' | ' if c in firsts else '  '}{row[c]:>{widths[c]}}" for c in range(1, len(row)))
        line = row[0].ljust(widths[0]) + "".join(rest)
        lines += [line.rstrip(), *["-" * len(line)] * rule]
    return "\n".join("    " + line for line in lines)


def _ruled_html(names: list[tuple[str, int]], firsts: list[int], cells: list[list[str]], ruled: list[bool]) -> str:
    """Markdown's own tables can neither join cells nor rule them."""
    rule = "border-left: 1px solid; "
    top = [
        f'<th colspan="{count}" style="{rule * bool(i)}text-align: {"center" if i else "left"}">{name}</th>'
        for i, (name, count) in enumerate(names)
    ]
    lines = [f"<tr>{''.join(top)}</tr>"]
    for index, (row, under) in enumerate(zip(cells, ruled, strict=True)):
        tag, line = "th" if index in (0, len(cells) - 1) else "td", ""
        for column, cell in enumerate(row):
            style = rule * (column in firsts[1:]) + "border-bottom: 1px solid; " * under
            style += f"white-space: nowrap; text-align: {'right' if column else 'left'}"
            line += f'<{tag} style="{style}">{cell}</{tag}>'
        lines.append(f"<tr>{line}</tr>")
    return "\n".join(["<table>", *lines, "</table>"])
