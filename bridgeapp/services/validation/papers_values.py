"""The values under which the papers' figures are computed, where the defaults are others."""

from bridgeapp.records.parameters import Override, Overrides

PAPERS_VALUES: Overrides = {
    "pc_chloride": {"strength_loss": Override(value=1.98)},
    "rc_chloride": {"capacity_loss": Override(value=1, cov=0)},
}
