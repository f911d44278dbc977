"""The figures of the two studies of chloride from outside."""

from collections.abc import Callable, Iterator

import numpy as np
from scipy.special import ndtr

from bridgeapp.analysis.deterioration.curves import SAMPLES, posterior_samples
from bridgeapp.analysis.deterioration.exposure import span_exposure
from bridgeapp.messages.language import _
from bridgeapp.model.corrosion.models import Corrosion
from bridgeapp.model.corrosion.posterior import Posterior
from bridgeapp.model.corrosion.propagation import CorrosionHistory
from bridgeapp.model.structure.stiffness import concrete_modulus_mpa
from bridgeapp.records.defaults.parameter import PIER, SHORELINE
from bridgeapp.records.parameters import Overrides, Parameters
from bridgeapp.services.validation.figure import Figure, Paper, example
from bridgeapp.services.validation.papers_values import PAPERS_VALUES


def example_corrosion(name: str, overrides: Overrides | None = None, **values: float) -> Corrosion:
    """The corrosion model of an example. `values` replace its parameters of PC girders."""
    parameters = Parameters(overrides or {}).with_values(
        {f"pc_chloride.{k}": v for k, v in values.items()}
    )
    posterior = span_exposure(example(name), 1, parameters).posterior
    assert posterior is not None
    return posterior.corrosion


def _sampled(corrosion: Corrosion) -> CorrosionHistory:
    return posterior_samples(Posterior(corrosion), 0, SAMPLES).history


def age_at_limit(corrosion: Corrosion, deviations: float) -> float:
    """When the mean chloride at the steel, plus so many standard deviations, starts corrosion."""
    history, limit = _sampled(corrosion), dict(corrosion.variables)["limit_kg_m3"].mean
    return _age_when(lambda t: (c := history.chloride(t)).mean() + deviations * c.std() - limit)


def _age_when(excess: Callable[[float], float]) -> float:
    from scipy.optimize import brentq

    return float(brentq(excess, 1, 200, xtol=1e-3))


def shoreline_study() -> Iterator[Figure]:
    paper, corrosion = Paper(SHORELINE), example_corrosion("shoreline-bridge", PAPERS_VALUES)
    history, typical, drawn = (
        _sampled(corrosion),
        corrosion.at_means(),
        dict(corrosion.variables),
    )
    compare, sampled = paper.compare, _("Monte Carlo; the paper prints whole years.")
    yield compare(
        _("D at W/C 0.40, cm²/year"), 0.5702, corrosion.diffusion_cm2_y, 5e-5, _("Eq. 2.")
    )
    high = float(drawn["surface_factor"].from_normal(1.645))
    yield compare(_("95 % surface chloride over the mean"), 1.3, high, 0.05, _("From table 2."))
    fit = _("The initial chloride of 0.3 kg/m³ is fitted to these two figures.")
    for quantity, published, deviations in (
        (_("Years until the mean chloride reaches the limit"), 16, 0.0),
        (_("The same for the mean + 1.65 sd"), 8, 1.65),
    ):
        yield compare(quantity, published, age_at_limit(corrosion, deviations), 1, fit, fitted=True)
    undefined = _("The paper does not say which quantiles its least and greatest are.")
    yield paper.lacking(_("Shortest initiation, years"), 5, undefined)
    waiting = (history.cracking - history.initiation)[history.initiation < 1e6]
    yield compare(_("Mean propagation, years"), 8, float(waiting.mean()), 0.5, sampled)
    yield compare(
        _("Its standard deviation, years"), 1.5, float(waiting.std()), 0.05, _("Monte Carlo.")
    )
    low = float(drawn["top_rate_mg_mm2_y"].from_normal(-1.645))
    unit = _("From table 7, read in mg/mm² for its misprinted cm².")
    yield compare(_("5 % quantile of the highest rate, mg/mm²/year"), 1.02, low, 0.005, unit)
    capped = _("At the means; the paper says “about”.")
    yield compare(
        _("Years from cracking to that rate"),
        40,
        typical.samples.law.years_to_cap.item(),
        1,
        capped,
    )
    mean, sd = concrete_modulus_mpa(400 * 0.0980665)
    in_kgf = _("Eq. 11 in kgf/cm², within 2 %: the paper rounds 9.8 to 10.")
    yield compare(_("Mean modulus of concrete, N/mm²"), 2.67e4, mean, 0.02 * 2.67e4, in_kgf)
    yield compare(_("Its standard deviation, N/mm²"), 4.45e3, sd, 0.02 * 4.45e3, in_kgf)
    for beta, chance, last_digit in ((2.0, 0.0227, 1e-4), (3.5, 0.000233, 1e-6)):
        quantity = _("Pf at β = {beta:g}").format(beta=beta)
        yield compare(quantity, chance, float(ndtr(-beta)), last_digit, "Φ(−β).")
    drawing = _("It needs the paper's drawing of the girder and its tendons.")
    yield paper.lacking(_("Speeding of the loss of resistance by fracture, %"), 10, drawing)
    yield paper.lacking(_("Year in which β falls below 3.5"), 99, drawing)


def pier_slab_study() -> Iterator[Figure]:
    paper, corrosion = Paper(PIER), example_corrosion("pier-slab", PAPERS_VALUES)
    history = _sampled(corrosion)
    yield paper.compare(
        _("Surface chloride, kg/m³"), 14.0, corrosion.surface_kg_m3, 0.05, _("Eq. 1.")
    )
    reason = _(
        "The load tests span ages 33 to 36. Any agreement rests on an unverified rate after "
        "cracking and an assumed loss of capacity, so it is no reproduction."
    )
    by_default = _sampled(example_corrosion("pier-slab"))
    departure = _(
        "{reason} This is with k = 1; the default k, fitted to other load tests, gives {ratio:.3f}."
    )
    for age in (33, 34.5, 36):
        ratio = float(np.mean(history.strength_left(age)))
        quantity = _("Mean capacity ratio at age {age:g}").format(age=age)
        why = departure.format(reason=reason, ratio=np.mean(by_default.strength_left(age)))
        yield Figure(PIER, quantity, 0.818, ratio, "differs", why)
