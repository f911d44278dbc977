"""The wording of what is said of measurements."""

from bridgeapp.messages.language import N_

WORDING = {
    "profile-after-repair": N_(
        "Not fitted: Fick's law does not hold after a repair of the surface. Its points count."
    ),
    "seen-cover": N_("cover"),
    "seen-core-strength": N_("core strength"),
    "seen-chloride": N_("chloride"),
    "seen-profile": N_("chloride profile"),
    "seen-cracking": N_("cracking"),
    "seen-steel-loss": N_("loss of steel"),
    "seen-carbonation": N_("carbonation"),
    "findings-contradict": N_(
        "Span {span}: the findings contradict the model, which gave them a probability under 1 % "
        "({kinds}). The forecast has been moved toward them: check them, and the inputs."
    ),
    "findings-unexplained": N_(
        "Span {span}: even when updated, the model cannot explain the findings. Do not rely on "
        "its forecast: check them and the inputs, and look for another cause."
    ),
    "measurements-not-counted": N_(
        "Measurements and profiles that lack a date, a span or a model do not count: {count}."
    ),
    "damage-not-counted": N_(
        "Measurements and profiles that lack a date, a span or a model do not count: {count}. "
        "Some of them show damage, so the bridge may be worse than this."
    ),
    "assumed-from-profiles": N_(
        "Surface chloride and diffusion are fitted to the profiles, and assumed not to change."
    ),
    "assumed-carbonation": N_(
        "Carbonation is assumed to advance with the root of time from the measured depth. Once it "
        "has cracked the cover, the steel is assumed to corrode as fast as in chloride."
    ),
    "assumed-measured-governs": N_(
        "The places measured are assumed to stand for the whole span. Measure where it is worst."
    ),
    "assumed-cracks": N_("Cracks and spalling on record are assumed to come from corrosion."),
}
