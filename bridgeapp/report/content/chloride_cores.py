"""A core's chloride profile and the curve fitted to it."""

from collections.abc import Sequence
from dataclasses import replace

from bridgeapp.analysis.results import CoreResult, ProfileResult
from bridgeapp.messages import message
from bridgeapp.messages.language import _
from bridgeapp.messages.notation import after_colon
from bridgeapp.report.content.charts import style, yearly_line
from bridgeapp.report.document.chart import Chart


def profile_lines(found: ProfileResult) -> list[str]:
    """A fit to a core in sentences, or why there is none."""
    fitted = _(
        "Fitted: surface chloride {surface_kg_m3:.2f} ± {surface_se:.2f} kg/m³; diffusion "
        "{diffusion_cm2_y:.3g} cm²/year ± {log_diffusion_se:.0%}."
    )
    if found.surface_se is None:
        fitted = _(
            "Taken: surface chloride {surface_kg_m3:.2f} kg/m³; diffusion {diffusion_cm2_y:.3g} "
            "cm²/year."
        )
    return [str(found.reason or fitted.format(**dict(found))), *map(str, found.notes)]


def core_line(core: CoreResult) -> str:
    """A core's name and year, and its fit."""
    name = message("text", text=f"{core.name} ({core.year})")
    name = message("in-span", span=core.span, place=name) if core.span else name
    return after_colon(str(name), " ".join(profile_lines(core.fit)))


def core_lines(cores: Sequence[CoreResult]) -> list[str]:
    """A line for each core. One that gives several spans the same fit is named once."""
    alike: dict[str, list[CoreResult]] = {}
    for core in cores:
        alike.setdefault(core_line(core.model_copy(update={"span": None})), []).append(core)
    return [line if own[1:] else core_line(own[0]) for line, own in alike.items()]


def profile_chart(core: CoreResult) -> Chart | None:
    """A core's points and the curve fitted to them, if there is one."""
    if not core.curve:
        return None
    line = yearly_line(_("Fitted"), style(0), range(len(core.curve)), core.curve, "{0:.2f}")
    lines = [replace(line, markers=core.fitted_points, bounds=core.other_points)]
    caption = _("◆ measured; ○ left out of the fit, or only a limit.")
    title = _("Chloride profile: {name}").format(name=core.name)
    return Chart(_("Depth, mm"), _("Chloride, kg/m³"), lines, [], [], caption, "mm", title)
