"""Importing files: all of them as one change set, with every row accounted for."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from bridgeapp.analysis.parallel import Progress
from bridgeapp.exchange import archive, bridge_file
from bridgeapp.exchange.formats.returned_export import ExportedRow
from bridgeapp.exchange.reader import Reading, read_tables
from bridgeapp.exchange.tables.headings import KEPT
from bridgeapp.exchange.tables.options import ImportOptions
from bridgeapp.exchange.tables.rows import ImportRow
from bridgeapp.exchange.tables.sheets import read_sheets
from bridgeapp.files import escaped
from bridgeapp.messages import InputError, Message, coming_from, first_few, message
from bridgeapp.records.bridge import Bridge, parse_bridge
from bridgeapp.services.imports import forms
from bridgeapp.services.imports.applying import with_row, with_whole
from bridgeapp.services.imports.changed_values import changed_values
from bridgeapp.services.imports.forms import FormFile
from bridgeapp.services.imports.known_bridges import Known
from bridgeapp.services.imports.matching import Matcher
from bridgeapp.services.imports.outcome import Account, Imported, Outcome
from bridgeapp.services.imports.returning import Returning, with_edits
from bridgeapp.services.record_identity import Data
from bridgeapp.store.connection import creating, is_project
from bridgeapp.store.project import Project

Source = Reading | FormFile | tuple[Path, Bridge]


def read_source(path: Path, options: ImportOptions) -> Sequence[Source]:
    """What a file or folder holds: tables, national forms, or whole bridges."""
    if path.is_dir():
        return forms.form_files_under(path, options)
    if is_project(path):
        raise InputError(message("project-as-input"), source=str(path))
    if path.suffix.lower() == bridge_file.SUFFIX:
        return [(path, bridge_file.read_bridge_file(path))]
    if path.suffix.lower() == archive.SUFFIX:
        return [(path, bridge) for bridge in archive.bridges_in(path)]
    with coming_from(path):
        sheets = read_sheets(path, options.encoding, options.separator)
        return forms.form_files(path, sheets, options) or read_tables(path, sheets, options)


class _Rehearsal(Exception):  # noqa: N818 - it is no error
    """Unwinds the transaction of a dry run."""


def import_sources(
    project: Project,
    sources: Iterable[Source],
    progress: Progress = lambda share: None,
    dry_run: bool = False,
) -> Outcome:
    """Imports what was read as one change set. A dry run stores nothing."""
    sources, outcome = sorted(sources, key=_turn), Outcome()
    paths = dict.fromkeys(s[0] if isinstance(s, tuple) else s.path for s in sources)
    with suppress(_Rehearsal), project.transaction(writes=True):
        work = _matched(project, sources, outcome, progress)
        for path in (path for path in paths if path.suffix.lower() == archive.SUFFIX):
            for content in archive.files_in(path):
                project.add_photo(content)
        label = message("edit-import", files=[escaped(path.name) for path in paths][:3])
        changed = project.save(_updated(project, work, outcome, progress), label)
        for known, _ in work.values():
            if known.uuid in changed or not known.is_new:
                how: Any = "updated" if known.uuid in changed else "unchanged"
                outcome.bridges.append(
                    Imported(known.uuid, known.id, "added" if known.is_new else how)
                )
        if not any(t.counts["imported"] or t.counts["unchanged"] for t in outcome.tables) and all(
            not isinstance(source, tuple) for source in sources
        ):
            raise InputError(message("nothing-imported"), *list(outcome.warnings)[:20])
        if any(table.kind == "nbi" for table in outcome.tables):
            outcome.notes += _missing(project)
        if dry_run:
            raise _Rehearsal
    return outcome


def _missing(project: Project) -> list[Message]:
    ids = [entry.id for entry in project.entries() if entry.is_missing]
    return [message("missing-from-newest", count=len(ids), ids=first_few(ids))] if ids else []


def _turn(source: Source) -> tuple[int, str]:
    """Bridges, then their forms, then findings. Inventories and forms go from the oldest."""
    if isinstance(source, FormFile):
        return 1 + (source.kind != "forms"), source.date
    if not isinstance(source, Reading):
        return 0, ""
    return 3 * source.holds_findings, next(
        (e.data.get("listed", "") for e in source.entries if e.data), ""
    )


Work = dict[str, tuple[Known, list[tuple[ImportRow, Account | Path]]]]


def _match_form(project: Project, matcher: Matcher, file: FormFile, work: Work) -> Account:
    def so_far(known: Known) -> Data:
        start = project.data(known.uuid) or {"id": known.id}
        bridge, _ = _in_turn(start, work.get(known.uuid, (known, []))[1], check_each=True)
        return bridge.plain() if bridge else start

    account = Account(escaped(file.path.name), file.kind, message("read-as-form"), [], [])
    try:
        known, entry = forms.matched(project, matcher.facilities, file, so_far)
        work.setdefault(known.uuid, (known, []))[1].append((entry, account))
    except InputError as error:
        account.record(ImportRow(0, problem=error.messages[0]), "set_aside")
    return account


def _matched(
    project: Project, sources: Sequence[Source], outcome: Outcome, progress: Progress
) -> Work:
    matcher, returning, work = Matcher(project), Returning(project), Work()
    for done, source in enumerate(sources):
        if isinstance(source, FormFile):
            progress(done / len(sources))
            outcome.tables.append(_match_form(project, matcher, source, work))
            continue
        if not isinstance(source, Reading):
            entry = ImportRow(0, source[1].owner, source[1].id, whole=source[1].plain())
            known = matcher.for_description(entry)
            work.setdefault(known.uuid, (known, []))[1].append((entry, source[0]))
            continue
        layout = source.layout
        kept = [layout.headings[n] for n in layout.columns(KEPT)]
        account = Account(
            escaped(source.path.name), layout.kind, source.how, list(source.notes), kept
        )
        outcome.tables.append(account)
        matcher.begin_table(source.entries)
        for entry in source.entries:
            entry = returning.followed(replace(entry, notes=list(entry.notes)))
            try:
                if entry.problem or not (entry.data or entry.whole or not source.holds_findings):
                    account.record(entry, "set_aside" if entry.problem else "blank")
                    continue
                if source.holds_findings:
                    known = matcher.for_finding(entry, account.notes)
                else:
                    known = matcher.for_description(entry)
                    entry = returning.only_edits(entry, known, account.notes)
                work.setdefault(known.uuid, (known, []))[1].append((entry, account))
            except InputError as error:
                account.record(replace(entry, problem=error.messages[0]), "set_aside")
    return work


def _applied(data: Data, entry: ImportRow, notes: list[Message]) -> Data:
    if entry.whole:
        data = with_whole(data, entry.whole)
    if isinstance(entry, ExportedRow):
        data = with_edits(data, entry)
    return with_row(data, entry.data, notes) if entry.data else data


def _updated(
    project: Project, work: Work, outcome: Outcome, progress: Progress
) -> Iterator[tuple[str, Bridge]]:
    for done, (known, entries) in enumerate(work.values()):
        progress(done / len(work))
        stored = None if known.is_new else project.data(known.uuid)
        start = (stored or {"id": known.id}) | ({"owner": known.owner} if known.owner else {})
        # All rows at once, which is quick; one by one only to find those that do not fit.
        try:
            bridge, results = _in_turn(start, entries, check_each=False)
        except InputError:
            bridge, results = _in_turn(start, entries, check_each=True)
        for (_, account), (entry, is_changed) in zip(entries, results, strict=True):
            if isinstance(account, Account):
                is_changed |= known.is_new and entry is results[0][0]
                account.record(
                    entry, "set_aside" if entry.problem else ("unchanged", "imported")[is_changed]
                )
        if bridge is not None and (not stored or (updated := bridge.plain()) != stored):
            outcome.changes += changed_values(stored, updated) if stored else ()
            if stored and any(span.designed_as for span in bridge.spans):
                bridge = _with_estimates_renewed(parse_bridge(stored), bridge, outcome)
            yield known.uuid, bridge


def _with_estimates_renewed(before: Bridge, after: Bridge, outcome: Outcome) -> Bridge:
    """Designing needs the models, which other imports do not wait for."""
    from bridgeapp.services.span_design import with_estimates_renewed

    after, notes = with_estimates_renewed(before, after)
    lost = (note for note in notes if note.code == "estimate-not-kept")
    outcome.notes += [message("many-note", id=after.id, note=note) for note in lost]
    return after


def _in_turn(
    data: Data, entries: list[tuple[ImportRow, Account | Path]], check_each: bool
) -> tuple[Bridge | None, list[tuple[ImportRow, bool]]]:
    """The bridge, unless no row fits; and each row, with whether it changed anything."""
    results = []
    for entry, origin in entries:
        entry = replace(entry, notes=list(entry.notes))
        after = _applied(data, entry, entry.notes)
        try:
            after = parse_bridge(after).plain() if check_each else after
        except InputError as error:
            if isinstance(origin, Path):
                clash = message("clashes-with-project")
                raise InputError(clash, *error.messages, source=str(origin)) from None
            cause, after = error.messages[0], data
            entry.problem = message(
                "in-column", column=(cause.field or "").split(".")[-1], text=cause
            )
        results.append((entry, after != data))
        data = after
    return (None if all(entry.problem for entry, _ in results) else parse_bridge(data)), results


def import_into(
    project_path: Path,
    paths: Sequence[Path],
    options: ImportOptions | None = None,
    dry_run: bool = False,
) -> Outcome:
    """Import into a project file, which is created only if the import succeeds."""
    if project_path.exists():
        with Project(project_path) as project:
            return import_sources(project, _read(paths, options), dry_run=dry_run)
    sources = _read(paths, options)
    with suppress(_Rehearsal), creating(project_path) as scratch:
        scratch.unlink()
        with Project(scratch, create=True) as project:
            outcome = import_sources(project, sources)
        if dry_run:
            raise _Rehearsal
    return outcome


def _read(paths: Sequence[Path], options: ImportOptions | None) -> list[Source]:
    return [source for path in paths for source in read_source(path, options or ImportOptions())]
