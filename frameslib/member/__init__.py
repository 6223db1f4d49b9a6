"""One member: what its loads do to its ends, and the forces and deflection along it."""
