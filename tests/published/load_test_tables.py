"""The tables of load tests in docs/validation.md, each as its titles and then its rows."""

from tests.published import load_tests as tests

PAPERS_C = 1.98


def _statistics(ratio):
    mean = ratio.mean()
    return f"{mean:.2f}", f"{ratio.std() / mean:.2f}", f"{100 * (ratio < 1).mean():.0f} %"


def _ratios(groups):
    yield "beams", "number", "mean", "COV", "below 1", "mean, k = 1", "COV, k = 1"
    for name, beams in groups.items():
        by_paper = ("–", "–")
        if "computed_by_paper" in beams and any(beams.computed_by_paper != beams.computed):
            by_paper = _statistics(beams.test / beams.computed_by_paper)[:2]
        yield name, str(len(beams)), *_statistics(beams.test / beams.computed), *by_paper


def flexure():
    beams = tests.rc_flexure()
    sound, corroded = beams[beams.is_control], beams[~beams.is_control]
    kept = corroded[corroded.is_kept]
    return _ratios(
        {
            "sound, unscreened": sound,
            "sound, screened": sound[sound.is_kept],
            "corroded, unscreened": corroded,
            "corroded, screened": kept,
            "of those, loss up to 10 %": kept[kept.mass_loss_pct <= 10],
            "over 10 to 30 %": kept[kept.mass_loss_pct.between(10, 30, inclusive="right")],
            "over 30 %": kept[kept.mass_loss_pct > 30],
        }
    )


def slopes():
    beams, bars = tests.rc_flexure(), tests.corroded_bars()
    beams = beams[~beams.is_control & beams.relative.notna()]
    yield "specimens", "number", "k by least squares", "k as a variable: mean", "sd"
    for name, group in {
        "beams, unscreened": beams,
        f"beams without the series {tests.UNWEIGHED_SERIES}": beams[beams.is_weighed],
        "beams, screened": beams[beams.is_kept],
        "bars in tension": bars,
        "of those, corroded naturally": bars[bars.method == "N"],
    }.items():
        points = group.mass_loss.to_numpy(), group.relative.to_numpy()
        fits = tests.least_squares_slope(*points), *tests.random_slope(*points)
        yield name, str(len(group)), *(f"{fit:.2f}" for fit in fits)


def shear():
    plain, corroded = tests.shear_without_stirrups(), tests.shear_with_stirrups()
    slender = corroded[corroded.a_over_d >= tests.SLENDER]
    return _ratios(
        {
            "sound, no stirrups": plain,
            "of those, d over 600 mm": plain[plain.d_mm > 600],
            "series with corroded stirrups, unscreened": corroded,
            f"of those, a/d from {tests.SLENDER}": slender,
            "of those, stirrups over 60 % lost": slender[slender.stirrup_loss_pct > 60],
        }
    )


def prestressed():
    sound = tests.li_section().sound_capacity_knm()
    rules = tests.li_by_thinning(tests.C), tests.li_by_thinning(PAPERS_C), tests.li_by_wires()
    yield "loss of mass, %", "test, kNm", "test", f"c = {tests.C}", f"c = {PAPERS_C}", "eqs. 5 to 7"
    for n, (loss, test) in enumerate(zip(tests.LI_MASS_LOSS, tests.LI_MOMENT_KNM, strict=True)):
        ratios = test / tests.LI_MOMENT_KNM[0], *(moments[n] / sound for moments in rules)
        yield f"{100 * loss:.2f}", f"{test:.2f}", *(f"{ratio:.2f}" for ratio in ratios)


TABLES = {"flexure": flexure, "slopes": slopes, "shear": shear, "prestressed": prestressed}


def markdown(name):
    """One table, between the marks by which the manual's page holds it."""
    titles, *rows = TABLES[name]()
    lines = (f"| {' | '.join(row)} |\n" for row in (titles, ["---"] * len(titles), *rows))
    return f"<!-- {name} -->\n{''.join(lines)}<!-- /{name} -->"
