"""The wording of what is said of measurements."""

from bridgeapp.messages.language import N_

WORDING = {
    "profile-after-repair": N_(
        "Taken after a repair of the surface, so the fit is rough. It can only worsen the forecast."
    ),
    "profile-raised": N_("The curve is raised to meet the chloride that was measured."),
    "profile-bounded": N_(
        "The profile is flat, rising or irregular. The curve is set to reach its highest content "
        "at the surface, and the measured one at the steel."
    ),
    "profile-with-prior": N_(
        "Too few points for a fit of their own: the site and the mix fill in what they leave open."
    ),
    "crack-kind-asked": N_(
        "Say of each crack whether it runs along the steel. Until then a wide one counts as "
        "corrosion, and a fine one does not."
    ),
    "loss-without-cause": N_(
        "Span {span}: steel has been lost, and no cause is modelled. The loss is assumed to go on "
        "at its mean rate since building, and may go faster: find the cause."
    ),
    "loss-without-rate": N_(
        "Span {span}: a loss of steel counts as measured, but its growth is left out. Enter its "
        "date and the year built."
    ),
    "assumed-loss-grows": N_(
        "A measured loss of steel is the least that counts, and is assumed to grow at least at its "
        "mean rate since building."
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
        "Surface chloride and diffusion are fitted to each core, and assumed not to change. The "
        "worst core governs."
    ),
    "assumed-carbonation": N_(
        "Carbonation is assumed to advance with the root of time from the measured depth. Once it "
        "has cracked the cover, the steel is assumed to corrode as fast as in chloride."
    ),
    "assumed-measured-governs": N_(
        "The places measured are assumed to stand for the whole span. Measure where it is worst."
    ),
    "assumed-cracks": N_(
        "Spalling and cracks along the steel are assumed to come from corrosion. Seeing them, or "
        "none, is taken as probably right, never as certain."
    ),
}
