"""Brings the Japanese catalogue in step with the source, compiles it, and lists what it lacks."""

import io
import sys
from pathlib import Path

from babel.messages import Catalog, extract, mofile, pofile

PACKAGE = Path(__file__).resolve().parent.parent / "bridgeapp"
SOURCE = PACKAGE / "messages" / "ja.po"


def marked() -> dict[str, list[str]]:
    """Every text that is marked for translation, with the files that it stands in."""
    found: dict[str, list[str]] = {}
    for name, _line, text, *_rest in extract.extract_from_dir(
        PACKAGE, keywords={"_": None, "N_": None}, directory_filter=lambda folder: True
    ):
        found.setdefault(str(text), []).append(Path(name).as_posix())
    return found


def read() -> Catalog:
    with SOURCE.open("rb") as file:
        return pofile.read_po(file)


def compiled(catalogue: Catalog) -> bytes:
    content = io.BytesIO()
    mofile.write_mo(content, catalogue)
    return content.getvalue()


def main() -> int:
    catalogue, wanted = read(), marked()
    known = {entry.id: entry.string for entry in catalogue if entry.id}
    for text in known:
        del catalogue[text]
    for text, files in wanted.items():
        catalogue.add(text, known.get(text, ""), locations=[(files[0], 0)]).flags.clear()
    with SOURCE.open("wb") as file:
        pofile.write_po(file, catalogue, width=0, include_lineno=False)
    SOURCE.with_suffix(".mo").write_bytes(compiled(read()))
    lacking = [text for text in wanted if not known.get(text)]
    print(*map(repr, lacking), f"{len(lacking)} of {len(wanted)} are not translated.", sep="\n")
    return int(bool(lacking))


if __name__ == "__main__":
    sys.exit(main())
