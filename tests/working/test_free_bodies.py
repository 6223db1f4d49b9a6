"""Each free body that is drawn is in equilibrium, by the directions of its arrows and the numbers beside them."""

from collections import defaultdict
from types import SimpleNamespace

import pytest
import working_cases as cases
from calculator import values_in
from random_frames import FAMILIES, bent, out_of_balance, problem, storeys

import frameslib as fl
from frameslib.api.solution import Reaction
from frameslib.draw import free_bodies, glyphs
from frameslib.draw.letters import pieces
from frameslib.text.blocks import Illustration


@pytest.fixture
def bodies(monkeypatch):
    """Each member and joint as it is drawn, with its (place, direction or None, clockwise sense, label)."""
    drawn, marks = [], defaultdict(list)

    def arrow(scene, tail, tip, *more):
        marks[scene].append(((tail + tip) / 2, (tip - tail) / abs(tip - tail), 0, len(scene.labels)))
        glyphs.arrow(scene, tail, tip, *more)

    def couple(scene, centre, clockwise, *more, **options):
        marks[scene].append((centre, 0, 1 if clockwise else -1, len(scene.labels)))
        return glyphs.couple(scene, centre, clockwise, *more, **options)

    def watched(true):
        def draw(canvas, part, *more, **options):
            scene = true(canvas, part, *more, **options)
            drawn.append((part, [(*mark, scene.labels[index].text) for *mark, index in marks[scene]]))
            return scene

        return draw

    monkeypatch.setattr(free_bodies, "glyphs", SimpleNamespace(**{**vars(glyphs), "arrow": arrow, "couple": couple}))
    monkeypatch.setattr(free_bodies, "WIDEST", 0)  # in rows, every arrow has its own label
    for name in ("_member", "_joint"):
        monkeypatch.setattr(free_bodies, name, watched(getattr(free_bodies, name)))
    return drawn


def left_over(solution, part, arrows, size_of):
    """As a fraction of all that acts on the body. The loads on a member are taken as the reader gave them."""
    actions = [(place, way * size_of(text), sense * size_of(text)) for place, way, sense, text in arrows]
    if not hasattr(part, "start"):
        sums = [sum(action[i] for action in actions) for i in (1, 2)]
        return max(map(abs, sums)) / (sum(abs(force) + abs(moment) for _, force, moment in actions) or 1)
    ends = {joint: [0j, 0.0] for joint in (part.start, part.end)}
    for place, force, moment in actions:
        end = ends[part.end if (place / complex(part.cos, part.sin)).real > 0 else part.start]
        end[:] = end[0] + force, end[1] + moment
    body = SimpleNamespace(
        frame=SimpleNamespace(joints=solution.frame.joints, supports=ends),
        loads=[load for load in solution.loads if {getattr(load, "start", 0), getattr(load, "end", 0)} == set(ends)],
        reaction=lambda joint: Reaction(ends[joint][0].real, ends[joint][0].imag, ends[joint][1]),
    )
    return out_of_balance(body)


@pytest.mark.parametrize("family", FAMILIES)
def test_the_exploded_frame(family, bodies):
    for seed in range(2):
        solution = fl.solve(*problem(family, seed))
        solution.plot("free bodies")
        assert len(bodies) >= len(solution.frame.members) and any(arrows for _, arrows in bodies)
        for part, arrows in bodies:  # the labels have four figures
            assert left_over(solution, part, arrows, lambda text: float(text.split()[0].replace(",", ""))) < 5e-4, part
        bodies.clear()


@pytest.mark.parametrize("signs", ["clockwise", "anticlockwise"])
@pytest.mark.parametrize("family", [bent, storeys])
def test_joints_and_columns_with_their_forces_named(family, signs, bodies):
    """Each name takes the value that the working finds for it."""
    frame, loads, _ = cases.homework(family, 1)
    solution = fl.slope_deflection(frame, [*loads, fl.JointLoad(frame.members[0].end, moment=7)])
    working = solution.explain(signs=signs)
    values = values_in(working)

    def size_of(text):
        letter, *below = (words for words, _ in pieces(text))
        if not below:
            return float(letter.split()[0])
        ends = below[0].split(",") if "," in below[0] else list(below[0])
        other = ",".join(ends[::-1]) if "," in below[0] else below[0][::-1]
        return values[f"{letter}_{below[0]}" if f"{letter}_{below[0]}" in values else f"{letter}_{other}"].value

    for title in ("Joint equations", "Sway equations"):
        assert [block.drawing for block in working[title].steps[0].blocks if isinstance(block, Illustration)]
    assert {hasattr(part, "start") for part, _ in bodies} == {True, False}
    for part, arrows in bodies:
        assert len(arrows) >= 2 and left_over(solution, part, arrows, size_of) < 5e-4, part


def test_refusals():
    solution = fl.solve(fl.bent(6, 4), fl.JointLoad("B", fx=1))
    with pytest.raises(fl.FrameError, match="by itself"):
        solution.plot("free bodies", "moment")
    with pytest.raises(fl.FrameError, match="Did you mean 'free bodies'"):
        solution.plot("free body")
    with pytest.raises(fl.FrameError, match="up to 60 members"):
        fl.solve(fl.grid([6] * 5, [3] * 6), []).plot("free bodies")
