import pytest

from frameslib.exercises import chapter_00 as book


def test_a_simple_span():
    assert book.a_simple_span.make(span=7, w=3).answer == pytest.approx(3 * 7**2 / 8)
