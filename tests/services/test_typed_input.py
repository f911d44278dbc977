import pytest

from bridgeapp.records.finding_fields import finding_fields
from bridgeapp.records.inspection import Drilling
from bridgeapp.services.typed_input import typed_finding, typed_number


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1 450", 1450),
        ("+1,450.5", 1450.5),
        ("100_000_000", 100_000_000),
        ("12.0", 12),
        (str(2**63 - 1), 2**63 - 1),
        ("3 cm", "3 cm"),
        ("5万", "5万"),
    ],
)
def test_a_number_keeps_its_digits_and_a_unit_is_never_dropped(text, value):
    assert (typed_number(text), type(typed_number(text))) == (value, type(value))


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        ("void_mm", "1.2 m", 1200),
        ("void_mm", "3 kg", "3 kg"),
        ("pit_depth_mm", "３０μm", 0.03),
        ("broken_wires", "2本", 2),
        ("rust_chloride_mg_l", "不検出", "N.D."),
        ("rust_chloride_mg_l", "0.1未満", "<0.1"),
        ("level", "0", "sound"),
        ("level", "レベル3", "III"),
        ("grout", "充填不良", "void"),
        ("water", "有", True),
        ("void_mm", " ", None),
    ],
)
def test_typing_a_finding_accepts_what_an_import_accepts(name, text, value):
    assert typed_finding(finding_fields(Drilling)[name], text) == value
