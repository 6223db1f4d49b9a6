"""Abe's tables are read whole, and agree with the sums that he printed beside them."""

from statistics import mean

import pytest

import frameslib as fl
from frameslib.record.measurements import FOLDER

NAMES = sorted(path.stem for path in FOLDER.glob("*.csv"))


def test_numbers_text_and_empty_cells():
    frames = fl.measurements("frames")
    assert isinstance(frames, tuple) and [row["frame"] for row in frames] == [1, 2, 3, 4, 5, 6, 7, 8]
    first = frames[0]  # Table 8
    assert (first["beam_depth_in"], first["feet"], first["stirrup_diameter_in"]) == (11.25, "pinned", None)
    assert type(first["frame"]) is float


def test_changing_a_row_does_not_change_the_table():
    fl.measurements("steel")[0].clear()
    assert fl.measurements("steel")[0]


@pytest.mark.parametrize("name", ["frame", "frames.csv", "../abe-1918/frames", "", None])
def test_an_unknown_name_is_refused_with_the_names(name):
    with pytest.raises(fl.FrameError) as refusal:
        fl.measurements(name)
    assert NAMES and all(repr(known) in str(refusal.value) for known in NAMES)


@pytest.mark.parametrize("name", NAMES)
def test_a_table_is_described_and_its_quantities_are_numbers(name):
    assert f"`{name}.csv`" in (FOLDER / "README.md").read_text(encoding="utf-8")
    assert fl.measurements(name)
    for row in fl.measurements(name):
        quantities = [cell for column, cell in row.items() if column.endswith(("_in", "_lb", "_psi", "_percent"))]
        assert quantities and not any(isinstance(cell, str) for cell in quantities)


def test_the_printed_averages_of_tables_9_and_10():
    steel = fl.measurements("steel")
    assert [round(mean(row[key] for row in steel)) for key in ("yield_psi", "ultimate_psi")] == [36_850, 54_783]
    for row in fl.measurements("concrete"):
        assert mean(row[f"cube_{i}_psi"] for i in (1, 2, 3)) == pytest.approx(row["cube_average_psi"], abs=5)


def test_the_printed_differences_of_table_15_but_one():
    rows = fl.measurements("front_and_back")
    odd = [(row["frame"], row["place"]) for row in rows if row["back_psi"] - row["front_psi"] != row["difference_psi"]]
    assert odd == [(7, "beam")]


def test_every_reading_is_at_a_known_point():
    points = {(row["frame"], row["point"]) for row in fl.measurements("points")}
    assert {(row["frame"], row["point"]) for row in fl.measurements("stresses")} == points
