"""Rewrites the manual's tables and plot of load tests: python -m docs.load_tests.

It needs the rows of the tests, which `tests/published/load_tests.py` reads.
"""

import re
from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from tests.published import load_tests as tests
from tests.published.load_test_tables import PAPERS_C, TABLES, markdown

DOCS = Path(__file__).parent
BLUE, ORANGE, GREY = "#1f6fb2", "#d9730d", "#b0b0b0"


def frame(axes: Axes, title: str, limits: tuple[float, float], scale: str = "log") -> None:
    """Equal axes, with the line on which test and prediction agree."""
    axes.plot(limits, limits, color="black", linewidth=0.7)
    axes.set(title=title, xlabel="computed", ylabel="test", xscale=scale, yscale=scale)
    axes.set(xlim=limits, ylim=limits, aspect="equal")
    axes.legend(fontsize=8, frameon=False, loc="upper left", handletextpad=0)


def plot() -> Figure:
    figure = Figure(figsize=(10.5, 3.7), layout="constrained")
    flexure, shear, prestressed = figure.subplots(1, 3)
    bent, stirruped = tests.rc_flexure(), tests.shear_with_stirrups()
    is_slender = stirruped.a_over_d >= tests.SLENDER
    for axes, beams, colour, label in (
        (flexure, bent[~bent.is_kept], GREY, "screened out"),
        (flexure, bent[bent.is_kept & ~bent.is_control], ORANGE, "corroded"),
        (flexure, bent[bent.is_kept & bent.is_control], BLUE, "sound"),
        (shear, stirruped[~is_slender], GREY, f"stirrups, a/d < {tests.SLENDER}"),
        (shear, tests.shear_without_stirrups(), BLUE, "no stirrups"),
        (shear, stirruped[is_slender], ORANGE, f"stirrups, a/d ≥ {tests.SLENDER}"),
    ):
        axes.plot(beams.computed, beams.test, ".", color=colour, markersize=4, label=label)
    sound = tests.li_section().sound_capacity_knm()
    for moments, style, colour, label in (
        (tests.li_by_thinning(PAPERS_C), "s", GREY, f"c = {PAPERS_C}"),
        (tests.li_by_wires(), "^", BLUE, "wires, eqs. 5 to 7"),
        (tests.li_by_thinning(tests.C), "o", ORANGE, f"c = {tests.C}"),
    ):
        tested = tests.LI_MOMENT_KNM / tests.LI_MOMENT_KNM[0]
        prestressed.plot(moments / sound, tested, style, color=colour, markersize=5, label=label)
    frame(flexure, "RC in flexure, kNm", (0.8, 250))
    frame(shear, "RC in shear, kN", (10, 2000))
    frame(prestressed, "PC in flexure, ratio to sound", (0.65, 1.05), "linear")
    return figure


if __name__ == "__main__":
    page = DOCS / "validation.md"
    text = page.read_text(encoding="utf-8")
    for name in TABLES:
        text = re.sub(f"<!-- {name} -->.*<!-- /{name} -->", markdown(name), text, flags=re.DOTALL)
    page.write_text(text, encoding="utf-8", newline="\n")
    plot().savefig(DOCS / "images" / "load-tests.png", dpi=90, metadata={"Software": None})
