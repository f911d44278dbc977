"""Asking for files. The folder that was used last is offered next."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QFileDialog, QWidget

from bridgeapp.files import unused_path
from bridgeapp.services.preferences import recalled, remember


def _folder() -> Path:
    return Path(recalled("folder", "") or Path.home())


def _chosen(typed: str) -> Path:
    remember(folder=str(Path(typed).parent))
    return Path(typed)


def ask_to_save(parent: QWidget, title: str, name: str, kinds: Mapping[str, str]) -> Path | None:
    """Asks where to save a file. `kinds` are named by their suffixes."""
    filters = {f"{kind} (*{suffix})": suffix for suffix, kind in kinds.items()}
    typed, kind = QFileDialog.getSaveFileName(
        parent, title, str(_folder() / name), ";;".join(filters)
    )
    if not typed:
        return None
    path = _chosen(typed)
    if path.suffix.lower() in kinds:
        return path
    # The dialog asked about overwriting the name as typed, not the completed one.
    return unused_path(path.with_name(path.name + filters.get(kind, next(iter(kinds)))))


def _filter(kind: str, suffixes: Iterable[str]) -> str:
    return f"{kind} ({' '.join(f'*{suffix}' for suffix in suffixes)})"


def ask_to_open(parent: QWidget, title: str, kind: str, suffix: str) -> Path | None:
    typed = QFileDialog.getOpenFileName(parent, title, str(_folder()), _filter(kind, [suffix]))[0]
    return _chosen(typed) if typed else None


def ask_for_files(parent: QWidget, title: str, kind: str, suffixes: Iterable[str]) -> list[Path]:
    typed = QFileDialog.getOpenFileNames(parent, title, str(_folder()), _filter(kind, suffixes))[0]
    return [_chosen(typed[0]), *map(Path, typed[1:])] if typed else []


def ask_for_folder(parent: QWidget, title: str) -> Path | None:
    typed = QFileDialog.getExistingDirectory(parent, title, str(_folder()))
    return _chosen(typed) if typed else None


def dropped_files(event: QDropEvent) -> list[Path]:
    return [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
