"""The small language of data files and typed answers: arithmetic, lists, and calls to a fixed set of functions.

Such text is data. It is parsed with Python's grammar but never run as Python.
"""

import ast
import operator
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from frameslib.errors import FrameError

_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
HIGHEST_POWER = 64


def evaluate(text: str, look_up: Callable[[str], Any], number: Callable[[Any], Any]) -> Any:
    """The value of an expression. `look_up` gives the value of a name, and `number` converts each numeral."""

    def value(node: ast.expr) -> Any:
        match node:
            case ast.Constant(value=bool() | str() | None):
                return node.value
            case ast.Constant(value=int() | float()):
                return number(node.value)
            case ast.Name():
                return look_up(node.id)
            case ast.Tuple() | ast.List():
                return tuple(map(value, node.elts))
            case ast.Dict():
                return {value(k): value(v) for k, v in zip(node.keys, node.values, strict=True) if k}
            case ast.UnaryOp() if type(node.op) in _OPERATORS:
                return _OPERATORS[type(node.op)](value(node.operand))
            case ast.BinOp() if type(node.op) in _OPERATORS:
                left, right = value(node.left), value(node.right)
                if isinstance(node.op, ast.Pow) and abs(right) > HIGHEST_POWER:
                    raise FrameError(f"the power {right} is above the limit of {HIGHEST_POWER}")
                return _OPERATORS[type(node.op)](left, right)
            case ast.Call(func=ast.Name()):
                return value(node.func)(*map(value, node.args), **{str(k.arg): value(k.value) for k in node.keywords})
        raise FrameError(f"{ast.unparse(node)!r} is not allowed: use numbers, names, + - * / ^, lists and calls")

    return value(_parsed(text))


@lru_cache(maxsize=4096)
def _parsed(text: str) -> ast.expr:
    try:
        return ast.parse(f"({text.replace('^', '**').replace('−', '-')}\n)", mode="eval").body
    except SyntaxError as error:
        raise FrameError(f"{text!r} cannot be read ({error.msg}); write every product with *") from None
