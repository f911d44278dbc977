"""Chloride initiation on the shoreline bridge, beside OpenTURNS and Pystra."""

import numpy as np
import openturns as ot
import pystra
from scipy.special import erfc

from bridgeapp.analysis.deterioration.curves import SAMPLES
from bridgeapp.analysis.parallel import on_all_cores
from bridgeapp.model.corrosion.fick import ingress_kg_m3, shares_by_age
from bridgeapp.model.corrosion.posterior import Posterior
from bridgeapp.model.probability.distributions import distribution
from bridgeapp.model.probability.first_order import design_points
from bridgeapp.model.probability.nataf import Joint
from bridgeapp.services.validation.chloride import example_corrosion
from tests.benchmarks.timing import against, agree, timed

AGES, MILLION = np.arange(1, 101), 1_000_000
CORROSION = example_corrosion("shoreline-bridge")
D, NEEDED = CORROSION.diffusion_cm2_y, 0.9
VARIABLES = {
    "cover": ("normal", 70, 7.9),
    "surface": ("lognormal", 9, 9 * 0.167),
    "diffusion": ("lognormal", D, D * 0.614),
}
MARGIN = f"{NEEDED} - surface * erfc(cover / 20 / sqrt(diffusion * {{}}))"


def peer_distribution():
    return ot.JointDistribution(
        [
            ot.Normal(mean, sd)
            if family == "normal"
            else ot.LogNormalMuSigma(mean, sd).getDistribution()
            for family, mean, sd in VARIABLES.values()
        ]
    )


def own_chances(samples, seed=0):
    """In runs as long as an assessment's."""

    def one(n):
        equal_samples = Posterior(CORROSION).equal_samples(100 * seed + n, min(samples, SAMPLES))
        return shares_by_age(equal_samples.history.initiation, 100)[1:]

    return np.mean(on_all_cores(one, range(max(samples // SAMPLES, 1)), lambda: None), axis=0)


def peer_chances():
    margins = ot.SymbolicFunction(list(VARIABLES), [f"({MARGIN.format(t)}) < 0" for t in AGES])
    return np.array(margins(peer_distribution().getSample(MILLION)).computeMean())


def sampling():
    peer, theirs = timed(peer_chances, 3)
    own, ours = timed(lambda: own_chances(2**20))
    error = np.sqrt(theirs * (1 - theirs) / MILLION).max()
    work = "chloride initiation, Pf for 100 years, 10⁶ samples"
    yield against(work, own, "OpenTURNS", peer, 25, agree(ours, theirs, 4 * error, " in Pf"))
    samples = 2**12
    while np.std([own_chances(samples, seed) for seed in range(50)], axis=0, ddof=1).max() > error:
        samples *= 2
    own, ours = timed(lambda: own_chances(samples))
    work = f"the same, to the same largest standard error ({samples:,} Sobol points)"
    yield against(work, own, "OpenTURNS", peer, 100, agree(ours, theirs, 6 * error, " in Pf"))


def own_form():
    def margin(x, searches):
        cover, surface, diffusion = np.moveaxis(x, -1, 0)
        return NEEDED - ingress_kg_m3(surface, diffusion, cover, AGES[searches, None])

    joint = Joint.independent([distribution(*variable) for variable in VARIABLES.values()])
    return np.array([point.beta for point in design_points(margin, joint, np.zeros((100, 3)))])


def openturns_form():
    """From the last year back, each from the design point of the one after."""
    variables, betas = peer_distribution(), []
    function = ot.SymbolicFunction([*VARIABLES, "t"], [MARGIN.format("t")])
    start, inputs = variables.getMean(), ot.RandomVector(variables)
    for age in AGES[::-1]:
        margin = ot.CompositeRandomVector(
            ot.ParametricFunction(function, [3], [float(age)]), inputs
        )
        solver = ot.AbdoRackwitz()
        solver.setStartingPoint(start)
        search = ot.FORM(solver, ot.ThresholdEvent(margin, ot.Less(), 0.0))
        search.run()
        found = search.getResult()
        start = found.getPhysicalSpaceDesignPoint()
        betas.append(found.getGeneralisedReliabilityIndex())
    return np.array(betas[::-1])


def pystra_form():
    start, betas = [mean for _, mean, _ in VARIABLES.values()], []
    options = pystra.AnalysisOptions()
    options.setPrintOutput(False)
    for age in AGES[::-1]:
        model = pystra.StochasticModel()
        for (name, (family, mean, sd)), at in zip(VARIABLES.items(), start, strict=True):
            kind = pystra.Normal if family == "normal" else pystra.Lognormal
            model.addVariable(kind(name, mean, sd, startpoint=at))

        def margin(cover, surface, diffusion, age=age):
            return NEEDED - surface * erfc(cover / 20 / np.sqrt(diffusion * age))

        search = pystra.Form(model, pystra.LimitState(margin), options)
        search.run()
        start = np.ravel(search.getDesignPoint(False))
        betas.append(search.getBeta())
    return np.ravel(betas[::-1])


def first_order():
    own, ours = timed(own_form, 21, lambda: None)
    for name, work in (("OpenTURNS", openturns_form), ("Pystra", pystra_form)):
        peer, theirs = timed(work)
        yield against("FORM at 100 dates", own, name, peer, 50, agree(ours, theirs, 0.01, " in β"))
