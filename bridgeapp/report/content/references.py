"""The standards and papers that an assessment rests on."""

from collections.abc import Sequence

from bridgeapp.analysis.results import Assessment
from bridgeapp.messages.language import N_, _
from bridgeapp.records.defaults import parameter as sources

_TARGETS = N_("ISO 13822: Bases for design of structures. Assessment of existing structures.")
_GRADES = N_("MLIT: Guidelines for the Periodic Inspection of Road Bridges.")
_BY_SOURCE = {
    sources.HIGHWAY_CODE: N_("Japan Road Association: Specifications for Highway Bridges."),
    sources.JSCE: N_("JSCE: Standard Specifications for Concrete Structures."),
    sources.MINO: N_(
        "Mino and Morikawa: Structural safety of an existing PC road bridge under salt attack, "
        "with delayed fracture (in Japanese)."
    ),
    sources.OYAMA: N_(
        "Oyama, Morikawa, Katayama and Miyamoto: a study of the timing and degree of "
        "strengthening by external tendons (in Japanese)."
    ),
    sources.ISHIDA: N_(
        "Ishida, Oshima and Fujii: Design methods for varied materials and structures in concrete "
        "road bridges. Public Works Research Institute (in Japanese)."
    ),
    sources.SHORELINE: N_(
        "Shoreline PC girder study: Monte Carlo simulation of a 40 m PC T-girder bridge. Kobe "
        "University and others (in Japanese; title not confirmed)."
    ),
    sources.PIER: N_(
        "Splash-zone pier slab study: the deterioration curve of an RC slab (in Japanese; title "
        "not confirmed)."
    ),
}


def references(result: Assessment, also_used: Sequence[str]) -> list[str]:
    """Numbered. A source is listed if a parameter that was used comes from it."""
    names = {*result.used_parameters, *also_used}
    cited = " ".join(p.source for p in result.parameters if p.name in names)
    works = [_GRADES, *[_TARGETS] * bool(result.today)]
    works += [work for source, work in _BY_SOURCE.items() if source in cited]
    return [f"{number})  {_(work)}" for number, work in enumerate(works, 1)]
