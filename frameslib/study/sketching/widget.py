"""The board in a notebook. The browser draws and drags, and every question about the sketch comes back here."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import anywidget
import traitlets

HERE = Path(__file__).parent


class SketchPad(anywidget.AnyWidget):
    """`drawn` is the browser's own record of the handles, so that a page which is opened again still has them."""

    _esm = (HERE / "widget.js").read_text(encoding="utf-8")
    _css = (HERE / "widget.css").read_text(encoding="utf-8")
    board = traitlets.Dict().tag(sync=True)
    drawn = traitlets.Dict().tag(sync=True)

    def __init__(self, board: dict[str, Any], reply: Callable[[dict[str, Any]], dict[str, Any]]) -> None:
        super().__init__(board=board)
        self.on_msg(lambda _pad, asked, _buffers: self.send(reply(asked)))
