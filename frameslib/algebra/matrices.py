"""Float matrices: dense while small, where sparse bookkeeping would cost more than it saves, and sparse beyond."""

import math
from collections.abc import Callable, Iterable
from functools import cache
from itertools import chain
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from frameslib.errors import FrameError
from frameslib.limits import limit
from frameslib.tolerances import ROUNDING, SLIVER

Matrix: TypeAlias = Any
"""A numpy array or a scipy sparse array. Both take `@` and `.T`."""

T = TypeVar("T")

DENSE_UP_TO, MOST_DENSE = 120, 3000
"""The most rows for which a dense matrix is quicker, and for which it will serve where SciPy is not installed."""

_TINY = np.finfo(float).tiny

TOO_FEW_DIGITS = (
    "Floating point cannot solve this frame to six digits: its stiffnesses differ too widely, or it is very nearly "
    "a mechanism. Bring the extreme values of E, I, A or the springs closer together, or give the numbers as "
    "Fractions and use slope_deflection, which is then exact."
)


def matrix(rows: ArrayLike, columns: ArrayLike, values: ArrayLike, shape: tuple[int, int]) -> Matrix:
    """The matrix with these entries. Entries in one place add up."""
    at = np.asarray(rows, dtype=np.intp).ravel(), np.asarray(columns, dtype=np.intp).ravel()
    entries = np.asarray(values, dtype=float).ravel()
    if max(shape) > DENSE_UP_TO:
        try:
            from scipy.sparse import csr_array
        except ImportError:
            limit(max(shape), MOST_DENSE, "A frame as large as this needs SciPy. Install it, or model a part.")
        else:
            kept = np.flatnonzero(entries)
            return csr_array((entries[kept], (at[0][kept], at[1][kept])), shape=shape)
    dense = np.zeros(shape)
    np.add.at(dense, at, entries)
    return dense


def from_rows(rows: Iterable[Iterable[Any]], width: int) -> np.ndarray:
    """A table of floats. It is twice as quick as `np.array`, and keeps its width when it is empty."""
    return np.fromiter(chain.from_iterable(rows), float).reshape(-1, width)


def from_cells(cells: Iterable[tuple[int, int, float]], size: int) -> Matrix:
    """The square matrix with each (row, column, value)."""
    rows, columns, values = zip(*cells, strict=True)
    return matrix(rows, columns, values, (size, size))


_NO_PIVOTING = {"permc_spec": "MMD_AT_PLUS_A", "diag_pivot_thresh": 0.0, "options": {"SymmetricMode": True}}
_NO_PIVOTING |= {"relax": 1, "panel_size": 4}  # narrow panels halve the time for a frame, whose columns are short


def is_positive_definite(symmetric: Matrix) -> bool:
    """Whether elimination down the diagonal meets only positive pivots."""
    try:
        if isinstance(symmetric, np.ndarray):
            return bool(np.isfinite(np.linalg.cholesky(symmetric)).all())
        from scipy.sparse.linalg import splu

        factors = splu(symmetric.tocsc(), **_NO_PIVOTING)
    except (np.linalg.LinAlgError, RuntimeError):
        return False
    return bool((factors.perm_r == factors.perm_c).all() and (factors.U.diagonal() > 0).all())


def solver(square: Matrix, *, definite: bool = False) -> Callable[[np.ndarray], np.ndarray]:
    """A function from b to the x of `square @ x = b`.

    A `definite` matrix is symmetric, apart from the signs of its rows, and has no zero on its diagonal.
    """
    if isinstance(square, np.ndarray):
        # Scaling makes the choice of pivots independent of the reader's units.
        rows = columns = 1 / np.sqrt(np.maximum(abs(square.diagonal()), _TINY))
        if not definite:
            columns = 1 / np.maximum(abs(square).max(axis=0), _TINY)
            rows = 1 / np.maximum(abs(square * columns).max(axis=1), _TINY)
        scaled = square * columns * rows[:, None]

        def solve(b: np.ndarray) -> np.ndarray:
            try:
                return np.asarray(columns * np.linalg.solve(scaled, rows * b))
            except np.linalg.LinAlgError:
                raise FrameError(TOO_FEW_DIGITS) from None

        return solve

    from scipy.sparse.linalg import splu

    try:
        return splu(square.tocsc(), **(_NO_PIVOTING if definite else {})).solve
    except RuntimeError:
        raise FrameError(TOO_FEW_DIGITS) from None


def stiffness_solver(K: Matrix) -> Callable[[np.ndarray], np.ndarray]:
    """As `solver`, for a symmetric matrix. A building numbered floor by floor has a narrow band, and is quicker so."""
    if isinstance(K, np.ndarray):
        return solver(K, definite=True)
    from scipy.linalg import cho_solve_banded, cholesky_banded

    K = K.tocsc()
    columns = np.arange(K.shape[0]).repeat(np.diff(K.indptr))
    above = columns - K.indices
    if (width := int(above.max(initial=0))) > 2 * math.isqrt(K.shape[0]):
        return solver(K, definite=True)
    band, upper = np.zeros((K.shape[0], width + 1)), np.flatnonzero(above >= 0)
    band.put((columns * (width + 1) + width - above)[upper], K.data[upper])
    try:
        with _threads().limit(limits=1):  # on a busy machine, threads that wait for each other can take a second
            factors = cholesky_banded(band.T, overwrite_ab=True, check_finite=False)
    except (np.linalg.LinAlgError, ImportError):  # it is past its critical load, or threadpoolctl is missing
        return solver(K, definite=True)
    return lambda b: cho_solve_banded((factors, False), b, check_finite=False)


@cache
def _threads() -> Any:
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()


def refined(answer: T, correct: Callable[[T], tuple[T, float]], enough: float = ROUNDING) -> T:
    """Iterative refinement. With very unequal stiffnesses a force is a small difference of large terms. Solving again
    for what rounding has left out of balance, and adding only the change, restores the digits.

    `correct` does that once. It gives the better answer, and the size of the change as a fraction of the answer.
    """
    for _ in range(8):
        answer, change = correct(answer)
        if change <= enough:
            return answer
    if not change <= SLIVER:
        raise FrameError(TOO_FEW_DIGITS)
    return answer
