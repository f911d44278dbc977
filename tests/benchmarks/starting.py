"""How soon the program answers."""

import os
import subprocess
import sys
import tempfile

from tests.benchmarks.timing import Row, seconds, timed

FIRST_PAGE = """
import os
from PySide6.QtWidgets import QApplication
from bridgeapp.cli.main import main
QApplication.exec = lambda self: (self.processEvents(), os._exit(0))
main([])
"""


def starting():
    with tempfile.TemporaryDirectory() as home:
        settings = os.environ | {"BRIDGEAPP_HOME": home, "QT_QPA_PLATFORM": "offscreen"}
        for work, arguments, most in (
            ("`bridgeapp --help`", ["-m", "bridgeapp", "--help"], 0.3),
            ("from starting to the window's first page", ["-c", FIRST_PAGE], 1.2),
        ):

            def run(arguments=arguments):
                subprocess.run(
                    [sys.executable, *arguments], env=settings, check=True, capture_output=True
                )

            own = timed(run, 7)[0]
            yield Row(work, seconds(own), "", "", f"≤ {most} s", own <= most)
