"""Where the files that ship with the application are."""

from pathlib import Path


def resource(*parts: str) -> Path:
    """A path under `resources`: inside the package once installed, beside it in a checkout."""
    package = Path(__file__).parent
    installed = package / "_resources"
    return (installed if installed.is_dir() else package.parent / "resources").joinpath(*parts)


def manual_folder() -> Path:
    installed = resource("docs")
    return installed if installed.is_dir() else resource().parent / "docs"
