"""The project file: one SQLite database, with its migrations and its change log."""

import sys

if "pandas" not in sys.modules:
    # sqlite-utils loads pandas if it can, which takes half a second and is not needed here.
    sys.modules["pandas"] = None  # type: ignore[assignment]
    try:
        import sqlite_utils  # noqa: F401
    finally:
        del sys.modules["pandas"]
