"""What the commands print. Results go to standard output; all else to standard error."""

import json
import os
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, assert_never

from rich import box
from rich.cells import cell_len, set_cell_size
from rich.console import Console
from rich.table import Table as RichTable

from bridgeapp.analysis.results import Assessment, Result
from bridgeapp.files import escaped
from bridgeapp.messages import Message
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.content import labels
from bridgeapp.report.document.blocks import (
    SHOWN_ROWS,
    Block,
    Bullets,
    Drawings,
    Heading,
    Paragraph,
    Photos,
    Signatures,
    Table,
    Verdict,
)
from bridgeapp.report.document.chart import Chart

_PIPE_WIDTH = 150


def divert_native_output() -> None:
    """HiGHS prints stray lines, which from now on go to standard error and spoil no result."""
    if (own := sys.__stdout__) is not None and sys.stdout is own:
        own.flush()
        sys.stdout = os.fdopen(os.dup(1), "w", encoding=own.encoding, errors=own.errors)
        os.dup2(2, 1)


def print_json(data: Any) -> None:
    print(json.dumps(data, allow_nan=False))


def print_written(path: Path) -> None:
    print(_("Wrote {path}").format(path=escaped(str(path))))


def print_warnings(warnings: Iterable[Message]) -> None:
    for warning in warnings:
        print(_("warning: {text}").format(text=escaped(warning.with_field())), file=sys.stderr)


def print_blocks(blocks: Iterable[Block]) -> None:
    width = None if sys.stdout.isatty() else _PIPE_WIDTH
    console = Console(markup=False, emoji=False, highlight=False, width=width)
    # A terminal shows no chart, nor the heading of what is only charts.
    printable = [block for block in blocks if not isinstance(block, Chart)]
    padded = [Heading(""), *printable, Heading("")]
    for previous, block, following in zip(padded, printable, padded[2:], strict=False):
        if isinstance(block, Heading):
            if not isinstance(following, Heading):
                console.print(f"\n{block.text}", style="bold")
        elif isinstance(block, Verdict):
            console.print(f"{block.label}. {block.text}", soft_wrap=True)
        elif isinstance(block, Paragraph):
            console.print(block.text, soft_wrap=True)
        elif isinstance(block, Bullets):
            console.print("\n".join(f"- {item}" for item in block.items), soft_wrap=True)
        elif isinstance(block, Table):
            block = block.shortened(SHOWN_ROWS)
            if block.title and not isinstance(previous, Heading):
                console.print(f"\n{block.title}", soft_wrap=True)
            table = RichTable(
                box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True
            )
            for column in block.columns:
                table.add_column(
                    column.title, justify="right" if column.numeric else "left", overflow="fold"
                )
            for row in block.rows:
                table.add_row(*row)
            console.print(table)
            if block.note:
                console.print(block.note, soft_wrap=True)
        elif isinstance(block, Drawings | Photos | Signatures):
            pass  # These are only for reports.
        else:
            assert_never(block)


def print_assessment(bridge: Bridge, result: Assessment) -> None:
    from bridgeapp.report.assessment import caveat_blocks, run_line
    from bridgeapp.report.content.basis import detail_blocks
    from bridgeapp.report.content.repair_comparison import option_blocks
    from bridgeapp.report.content.verdict import verdict_blocks

    blocks: list[Block] = [Heading(bridge.title), *verdict_blocks(result)]
    blocks += [Heading(_("Comparison of repairs")), *option_blocks(result)]
    blocks += detail_blocks(result)
    print_blocks([*blocks, *caveat_blocks(result), Paragraph(f"\n{run_line(result)}")])


def print_inventory(bridges: Sequence[dict[str, Any]]) -> None:
    titles = {
        "id": _("Id"),
        "name": _("Name"),
        "year_built": _("Year built"),
        "length_m": _("Bridge length, m"),
        "width_m": _("Width, m"),
        "grade": _("Grade"),
        "next_inspection": _("Next inspection"),
    }
    rows = [[labels.plain(bridge[key]) for key in titles] for bridge in bridges]
    flags = {"overdue": _("overdue"), "missing_from_newest": _("missing from the newest list")}
    for row, bridge in zip(rows, bridges, strict=True):
        row.append(", ".join(words for key, words in flags.items() if bridge[key]))
    _print_padded([[*titles.values(), ""], *rows])


def print_long_table(table: Table) -> None:
    """A table of any length, with all its rows."""
    _print_padded([[column.title for column in table.columns], *table.rows])
    print(f"\n{table.note}")


def _print_padded(lines: Sequence[Sequence[str]]) -> None:
    """Padded by hand: a table of rich's takes a minute over a large inventory."""
    rows = [[" ".join(text.split()) for text in row] for row in lines]
    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(map(set_cell_size, row, widths)).rstrip())


def print_result(
    result: Result, blocks: Iterable[Block], as_json: bool, warnings: Iterable[Message]
) -> None:
    if as_json:
        print_warnings(warnings)
        print_json(result.to_dict())
    else:
        print_blocks(blocks)
