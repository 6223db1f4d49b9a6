import gc

from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")

# SymPy's caches hold millions of objects, and at its usual pace the collector would keep searching them all.
gc.set_threshold(50_000, 20, 50)
