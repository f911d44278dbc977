"""Rewrites the generated tables of the manual: python docs/generate.py."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby
from pathlib import Path

from bridgeapp.records.defaults import DEFAULTS
from bridgeapp.report.content import labels
from bridgeapp.services.validation import published_figures

DOCS = Path(__file__).parent
GENERATED = re.compile(r"(?<=<!-- generated -->\n).*(?=<!-- end -->)", re.DOTALL)


def table(titles: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in (titles, ["---"] * len(titles), *rows))


def parameters() -> str:
    titles = ("name", "meaning", "default", "distribution", "range", "basis")
    return "\n".join(
        f"## {group}\n\n"
        + table(
            titles,
            (
                (
                    f"`{p.name.split('.')[1]}`",
                    p.meaning,
                    f"{labels.plain(p.value)} {p.unit}".strip(),
                    labels.scatter(p),
                    labels.limits(p),
                    f"{p.basis}: {p.source}" if p.source else p.basis,
                )
                for p in members
            ),
        )
        for group, members in groupby(DEFAULTS.values(), lambda p: p.name.split(".")[0])
    )


def validation() -> str:
    titles = ("quantity", "published", "computed", "status", "reason")
    return "\n".join(
        f"### {paper}\n\n" + table(titles, (figure.cells for figure in figures))
        for paper, figures in groupby(published_figures(), lambda figure: figure.paper)
    )


if __name__ == "__main__":
    for page, make in (("parameters.md", parameters), ("validation.md", validation)):
        path, content = DOCS / page, make()
        text = GENERATED.sub(lambda _, new=content: new, path.read_text(encoding="utf-8"))
        path.write_text(text, encoding="utf-8", newline="\n")
