"""What a frozen build starts with."""

import multiprocessing
import os
import sys

if __name__ == "__main__":
    # A program without a console, as on Windows, has no standard streams.
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, "w"))  # noqa: PTH123, SIM115 - open until the end
    multiprocessing.freeze_support()
    from bridgeapp.cli.main import main

    main()
