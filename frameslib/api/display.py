"""Steps and pictures as a reader holds them: they show themselves in a notebook, and can be printed or saved."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from frameslib.api.pictured import has_matplotlib
from frameslib.errors import FrameError, listing
from frameslib.text.steps import Step, typeset

if TYPE_CHECKING:
    from frameslib.api.picture import Picture


class Typeset:
    """Steps that show themselves in a notebook, and as text, Markdown or LaTeX."""

    steps: Sequence[Step]
    _folds = True
    _cuts = True

    def titled(self) -> Sequence[Step]:
        """The steps, under the titles that are shown."""
        return self.steps

    def to_markdown(self) -> str:
        """Markdown, with the mathematics between dollar signs."""
        return typeset(self.titled(), "markdown")

    def to_latex(self) -> str:
        """LaTeX for the body of a document that loads amsmath and longtable."""
        return typeset(self.titled(), "latex")

    def save(self, path: str | PathLike[str], *, title: str = "") -> Path:
        """Write a file that ends in ".md", ".tex", ".html" or ".slides.html", or its tables to one in ".csv"."""
        from frameslib.text.documents import ending_of

        return Document(title or Path(path).name[: -len(ending_of(Path(path)))], [self]).save(path)

    def __str__(self) -> str:
        return typeset(self.titled(), "text")

    def __repr__(self) -> str:
        return typeset(self.titled(), "text", cuts=self._cuts)

    def _repr_markdown_(self) -> str:
        return typeset(self.titled(), "markdown", cuts=self._cuts, folds=self._folds)


@dataclass(frozen=True, repr=False)
class Sheet(Typeset):
    """Steps with no numbers."""

    steps: Sequence[Step]


class Working(Typeset):
    """A method's calculation, step by step."""

    def __init__(self, steps: Sequence[Step]) -> None:
        self.steps = steps

    def titled(self) -> Sequence[Step]:
        return [replace(step, title=f"{number}. {step.title}") for number, step in enumerate(self.steps, 1)]

    def __getitem__(self, which: int | slice | str) -> Sheet:
        """Some steps by themselves: `working["End moments"]`, `working[3:6]`, or `working[0]` for step 1."""
        numbered = list(self.titled())
        if isinstance(which, str):
            # A title that found a step in a release comes first, so that it still finds just that one.
            former, present = [step.formerly or step.title for step in self.steps], [step.title for step in self.steps]
            chosen = [numbered[index] for index in _called(which, former) or _called(which, present)]
        else:
            chosen = numbered[which] if isinstance(which, slice) else numbered[which : which + 1 or None]
        if not chosen:
            titles = listing((f"[{index}] {step.title}" for index, step in enumerate(self.steps)), most=12)
            raise FrameError(f"The working has no step {which!r}. Its steps are {titles}.")
        return Sheet(chosen)

    def __iter__(self) -> Iterator[Sheet]:
        return (self[index] for index in range(len(self.steps)))


def _called(words: str, titles: Sequence[str]) -> list[int]:
    """The places of the titles that start with the words, or else of those that contain them."""
    found = [index for index, title in enumerate(titles) if words.lower() in title.lower()]
    return [index for index in found if titles[index].lower().startswith(words.lower())] or found


@dataclass(frozen=True, repr=False)
class Document:
    """A title, and parts that are each typeset working or a picture."""

    title: str
    parts: Sequence["Typeset | Picture"]

    def save(self, path: str | PathLike[str]) -> Path:
        """Write the file that its ending asks for: ".md", ".tex", ".html", ".slides.html" or ".csv".

        One of that name is replaced. Markdown and LaTeX keep their pictures beside the file. A web page or a set of
        slides is one file, and CSV holds only the tables.
        """
        from frameslib.text.documents import save

        return save(self.title, self.parts, path, _painted if has_matplotlib() else None, _panels)

    def __repr__(self) -> str:
        return "\n\n".join(map(repr, self.parts))

    def _ipython_display_(self) -> None:
        from IPython.display import display

        display(*self.parts)


def _painted(figure: Any) -> "Picture":
    from frameslib.api.picture import Picture

    return Picture(figure.drawing)


def _panels(figure: Any) -> list[tuple[str, dict[str, Any], str]]:
    """A drawing goes on slides as SVG, which stays sharp. A picture that a reader may have altered goes as it is."""
    from frameslib.draw.drawing import PIXELS
    from frameslib.draw.panels import panels
    from frameslib.draw.svg import svg

    if getattr(figure, "is_painted", False):
        return [figure.still()]
    parts = panels(figure.drawing)
    return [(svg(part), {"width": part.size.real * PIXELS, "alt": part.description}, "image/svg+xml") for part in parts]


def as_outputs(parts: Iterable["Typeset | Picture"]) -> tuple[dict[str, Any], ...]:
    """Parts as the contents of an Output widget."""
    outputs = []
    for part in parts:
        data, about = {"text/plain": repr(part)}, {}
        if isinstance(part, Typeset):
            data["text/markdown"] = part._repr_markdown_()
        else:
            stored, details, kind = part.still()
            data[kind], about[kind] = stored, details
        outputs.append({"output_type": "display_data", "data": data, "metadata": about})
    return tuple(outputs)
