import os

# Before NumPy loads: tests run side by side, and threads only get in each other's way.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# Hundreds of processes import the package, and each would compile it again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
