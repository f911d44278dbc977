from typing import get_args

from bridgeapp.model.corrosion.mechanisms import INITIATIONS, InitiationKind


def test_every_kind_of_initiation_is_registered():
    assert set(INITIATIONS) == set(get_args(InitiationKind))
