import gc

from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")

# SymPy's caches hold millions of objects, and at its usual pace the collector would keep searching them all.
gc.set_threshold(50_000, 20, 50)

SLOWEST = ("test_catalogue", "test_in_a_browser", "test_book", "11_verification", "test_verify")


def pytest_collection_modifyitems(items):
    """Start the slowest files first, so that no worker is left alone with one at the end."""
    items.sort(key=lambda item: SLOWEST.index(item.path.stem) if item.path.stem in SLOWEST else len(SLOWEST))
