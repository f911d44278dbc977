"""An import that is previewed and corrected before it is made."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from bridgeapp.analysis.parallel import Progress
from bridgeapp.exchange.reader import chosen_sheets, layout_of
from bridgeapp.exchange.tables import cells, headings, nbi_headings
from bridgeapp.exchange.tables.layout import Layout
from bridgeapp.exchange.tables.options import ImportOptions
from bridgeapp.exchange.tables.sheets import Sheet, read_sheets
from bridgeapp.messages import InputError
from bridgeapp.services.imports import saved_corrections
from bridgeapp.services.imports.forms import FormFile
from bridgeapp.services.imports.outcome import Outcome
from bridgeapp.services.imports.run import Source, import_sources, read_source
from bridgeapp.store.project import Project


class MappedColumn(NamedTuple):
    heading: str
    target: str
    samples: str


@dataclass
class Preview:
    outcome: Outcome | InputError
    """Of importing all the files."""
    sheets: list[str] = field(default_factory=list)
    columns: list[MappedColumn] = field(default_factory=list)
    targets: list[str] = field(default_factory=list)
    is_table: bool = True
    """False for the national forms and bridge files, which have no columns to correct."""


def _first_table(sheets: Sequence[Sheet], options: ImportOptions) -> tuple[Sheet, Layout] | None:
    """The first that is complete; else the one with the most rows."""
    chosen = chosen_sheets(sheets, options)
    found = [(s, layout) for s in chosen if (layout := layout_of(s, options, len(chosen) > 1))]
    complete = (pair for pair in found if pair[1].is_complete and not pair[0].is_hidden)
    return next(complete, None) or max(found, key=lambda pair: len(pair[0].rows), default=None)


class ImportSession:
    """Some files on their way into a project, with the user's corrections.

    Its methods are for the background, and each opens the project for itself.
    """

    def __init__(self, project: Path, paths: Sequence[Path]) -> None:
        self._project, self._paths = project, list(paths)
        self.options = [ImportOptions()] * len(paths)
        self._found_headings: dict[int, list[str]] = {}
        """As found without corrections, under which those are remembered."""
        self._read: dict[int, tuple[ImportOptions, Sequence[Source]]] = {}

    def mapped(self, index: int, heading: str, target: str) -> dict[str, str]:
        """The file's mapping with this column given the field, and no other."""
        columns = self.options[index].columns.items()
        return {h: t for h, t in columns if t != target or t in headings.REPEATABLE} | {
            heading: target
        }

    def _recall(self, index: int) -> None:
        self._found_headings[index] = []
        with suppress(InputError):
            if table := _first_table(read_sheets(self._paths[index]), ImportOptions()):
                self._found_headings[index] = table[1].headings
                self.options[index] = (
                    saved_corrections.remembered_corrections(table[1].headings)
                    or self.options[index]
                )

    def _import(self, progress: Progress, dry_run: bool) -> Outcome:
        for index, (path, options) in enumerate(zip(self._paths, self.options, strict=True)):
            progress(0)
            if index not in self._read or self._read[index][0] != options:
                self._read[index] = options, read_source(path, options)
        sources = [source for index in sorted(self._read) for source in self._read[index][1]]
        with Project(self._project) as project:
            return import_sources(project, sources, progress, dry_run)

    def preview(self, shown: int, progress: Progress) -> Preview:
        for index in set(range(len(self._paths))) - set(self._found_headings):
            self._recall(index)
        try:
            preview = Preview(self._import(progress, dry_run=True))
        except InputError as error:
            preview = Preview(error)
        options, sources = self.options[shown], self._read.get(shown, (None, ()))[1]
        if sources and all(isinstance(source, FormFile | tuple) for source in sources):
            preview.is_table = False
            return preview
        with suppress(InputError):
            sheets = read_sheets(self._paths[shown], options.encoding, options.separator)
            preview.sheets = [sheet.name for sheet in sheets if sheet.name]
            if table := _first_table(sheets, options):
                preview.columns, kind = _columns(*table), table[1].kind
                preview.targets = nbi_headings.TARGETS if kind == "nbi" else headings.targets(kind)
        return preview

    def run(self, progress: Progress) -> Outcome:
        outcome = self._import(progress, dry_run=False)
        for index, found in self._found_headings.items():
            if found:
                saved_corrections.remember_corrections(found, self.options[index])
        return outcome


def _columns(sheet: Sheet, layout: Layout) -> list[MappedColumn]:
    rows = sheet.rows[layout.header.stop :][:50]

    def samples(n: int) -> str:
        texts = (" ".join(cells.text(row[n]).split())[:40] for row in rows if n < len(row))
        return " │ ".join(islice(filter(None, texts), 4))

    pairs = enumerate(zip(layout.headings, layout.targets, strict=True))
    return [MappedColumn(heading, target, samples(n)) for n, (heading, target) in pairs]
