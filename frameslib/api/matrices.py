"""The stiffness method's matrices, as a reader holds them."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from frameslib.api.display import Working
from frameslib.methods.result import Result
from frameslib.methods.stiffness_matrices import assembled
from frameslib.text.steps import Step
from frameslib.working.stiffness import label_of, matrix_steps
from frameslib.working.whole import writer_of


class Matrices(Working):
    """`K @ d == P`, for the degrees of freedom in `labels`. Rotations and moments are clockwise positive."""

    labels: list[str]
    K: np.ndarray
    P: np.ndarray
    d: np.ndarray

    def __init__(self, result: Result[Any]) -> None:
        self._write = writer_of(result.cuts.parts if result.cuts else result)
        self._found = found = assembled(result.calculation)
        self.labels = [*map(label_of, found.unknowns)]
        self.K, self.P, self.d = found.K.copy(), found.P.copy(), found.d.copy()

    @cached_property
    def steps(self) -> Sequence[Step]:  # type: ignore[override]
        return list(matrix_steps(self._write, self._found))
