import gc
import hashlib
import os
import pickle
import sqlite3
from contextlib import closing

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")

# SymPy's caches hold millions of objects, and at its usual pace the collector would keep searching them all.
gc.set_threshold(50_000, 20, 50)

SLOWEST = ("test_catalogue", "test_in_a_browser", "test_book", "11_verification", "test_verify", "test_released")


def pytest_collection_modifyitems(items):
    """Start the slowest files first, so that no worker is left alone with one at the end."""
    items.sort(key=lambda item: SLOWEST.index(item.path.stem) if item.path.stem in SLOWEST else len(SLOWEST))


@pytest.fixture
def shared_verdicts(tmp_path_factory, monkeypatch):
    """Judges the same entries of the record once in a run, whichever worker asks first. The whole takes over a minute.

    It is not for a test that plants a fault in the library.
    """
    from frameslib.record import checking

    folder, judge = tmp_path_factory.getbasetemp(), checking.results
    if "PYTEST_XDIST_WORKER" in os.environ:
        folder = folder.parent  # each worker's folder is inside that of the run

    def results(entries):
        path = folder / f"verdicts-{hashlib.sha256(repr(entries).encode()).hexdigest()}"
        # SQLite's lock works on every system, and is let go if its holder dies.
        with closing(sqlite3.connect(path.with_suffix(".lock"), timeout=1800)) as lock:
            lock.execute("BEGIN EXCLUSIVE")
            if not path.exists():
                path.write_bytes(pickle.dumps(list(judge(entries))))
            return iter(pickle.loads(path.read_bytes()))

    monkeypatch.setattr(checking, "results", results)
