"""The arguments and options that several commands take."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from bridgeapp.messages import InputError, message

ProjectPath = Annotated[Path, typer.Argument(metavar="PROJECT", help="A project (.bridges).")]
Source = Annotated[Path, typer.Argument(help="A project (.bridges) or a bridge file (.toml).")]
BridgeId = Annotated[
    str | None, typer.Option("--bridge", metavar="ID", help="Needed if there are several bridges.")
]
Output = Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The file to write.")]
Json = Annotated[bool, typer.Option("--json", help="Print JSON and nothing else.")]
From = Annotated[
    int | None, typer.Option("--from", metavar="YEAR", help="Default: the latest inspection's.")
]
To = Annotated[int | None, typer.Option("--to", metavar="YEAR", help="Default: 100 years in all.")]
Samples = Annotated[
    int | None, typer.Option(metavar="N", help="Default: enough for a standard error of 0.05.")
]
Seed = Annotated[int, typer.Option(metavar="N", help="The same seed gives the same result.")]
Error = Annotated[float, typer.Option(metavar="X", help="The standard error of β that is wanted.")]
Language = Annotated[
    str | None, typer.Option("--lang", metavar="en|ja", help="The report's. Default: the window's.")
]


def check_choice(name: str, value: str, choices: Sequence[str]) -> None:
    if value not in choices:
        raise InputError(message("not-a-choice", name, value=f"“{value}”", choices=choices))
