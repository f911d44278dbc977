"""The work that several commands share, with its progress."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from rich.console import Console
from rich.progress import Progress as Bar

from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.studies.applicable import study_bridge
from bridgeapp.cli.arguments import check_choice
from bridgeapp.cli.output import print_blocks, print_json, print_warnings
from bridgeapp.messages import InputError, Message
from bridgeapp.messages.language import LANGUAGES, _, current_language, speaking
from bridgeapp.model.compiler_state import COMPILER
from bridgeapp.records.options import parse_options
from bridgeapp.report.content.studies import study_blocks
from bridgeapp.report.document.blocks import Document
from bridgeapp.services.exporting import check_destination
from bridgeapp.services.loading import load_bridge
from bridgeapp.services.reporting import FORMATS, write_document

Made = TypeVar("Made")


def _say_compiling() -> None:
    text = _("Compiling the numerical kernels. This happens only on first use.")
    print(text, file=sys.stderr)


def with_progress(work: Callable[[Progress], Made]) -> Made:
    COMPILER.on_first_use = _say_compiling
    try:
        return _with_bar(work) if sys.stderr.isatty() else work(lambda share: None)
    finally:
        COMPILER.on_first_use = None


def _with_bar(work: Callable[[Progress], Made]) -> Made:
    with Bar(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(_("Computing…"), total=1)
        return work(lambda share: bar.update(task, completed=share))


def check_report(path: Path, language: str | None) -> None:
    """Refuses a wrong file or language for a report, before anything is computed."""
    check_destination(path, *FORMATS)
    check_choice("lang", language or current_language(), list(LANGUAGES))


def write_report(
    document: Callable[[Progress], Document], path: Path, language: str | None
) -> None:
    with speaking(language or current_language()):
        warnings = with_progress(lambda tell: write_document(document(tell), path, tell))
    print_warnings(warnings)


def run_study(
    source: Path, bridge: str | None, name: str, as_json: bool, lacking: Message, seed: int = 0
) -> None:
    """Computes and prints one of `Studies`' lists.

    `lacking` says why it is empty, unless the study itself does.
    """
    options = parse_options(seed=seed)
    studies = study_bridge(load_bridge(source, bridge), options, only=frozenset([name]))
    if not getattr(studies, name):
        raise InputError(*studies.lacking or [lacking], source=str(source))
    print_warnings(studies.lacking)
    if as_json:
        print_json(studies.to_dict()[name])
    else:
        print_blocks(study_blocks(studies, options.today))
