"""A released step keeps its place in the working, and its title still finds what it found."""

import json
from pathlib import Path

import pytest
from released.workings import solved

STORED = [
    each for path in Path(__file__).parent.glob("*/titles.json") for each in json.loads(path.read_bytes()).items()
]


def found_in_the_release(words, titles):
    """It took the titles that start with the words, or else those that contain them."""
    holding = [place for place, title in enumerate(titles) if words.lower() in title.lower()]
    return [place for place in holding if titles[place].lower().startswith(words.lower())] or holding


@pytest.mark.parametrize(("key", "titles"), STORED, ids=[key for key, _ in STORED])
def test_each_title_finds_the_same_places(key, titles):
    working = solved(key).working
    assert len(STORED) > 30 and len(working.steps) >= len(titles)
    for words in {*titles, *(word for title in titles for word in title.split() if len(word) > 4)}:
        places = [int(step.title.partition(".")[0]) - 1 for step in working[words].steps]
        assert places == found_in_the_release(words, titles), words
