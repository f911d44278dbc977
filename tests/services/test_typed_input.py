import pytest

from bridgeapp.records.drilling import Drilling
from bridgeapp.records.finding_fields import finding_fields
from bridgeapp.services.typed_input import reader_for, typed_finding, typed_number


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1 450", 1450),
        ("+1,450.5", 1450.5),
        ("100_000_000", 100_000_000),
        ("12.0", 12),
        (str(2**63 - 1), 2**63 - 1),
        ("3 cm", "3 cm"),
        ("3000万", 30_000_000),
        ("１億２，５００万円", 125_000_000),
        ("0.29億", 29_000_000),
        ("3千万", 30_000_000),
        ("¥30,000千", 30_000_000),
        ("1万500", 10_500),
        ("1億2000", "1億2000"),
        ("万", "万"),
        ("5万3億", "5万3億"),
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
        ("grout", "未充てん", "void"),
        ("girder", "G1桁", "G1"),
        ("water", "有", True),
        ("void_mm", " ", None),
    ],
)
def test_typing_a_finding_accepts_what_an_import_accepts(name, text, value):
    assert typed_finding(finding_fields(Drilling)[name], text) == value


@pytest.mark.parametrize(
    ("name", "kind", "text", "value"),
    [
        ("date", str, "R8.10.15", "2026-10-15"),
        ("date", str, "10/15/2026", "2026-10-15"),
        ("date", str, "01/02/2024", "01/02/2024"),
        ("year_built", int, "昭和47年", 1972),
        ("year_built", int, "19720", 19720),
        ("year_built", int, "不明", None),
        ("span_count", int, "3径間", 3),
        ("cover_mm", float, "3.5cm", 35),
        ("edge_load_kn_m", float, "3 cm", "3 cm"),
    ],
)
def test_a_field_is_typed_as_it_is_imported_but_nothing_is_guessed(name, kind, text, value):
    assert reader_for(name, [kind])(text) == value
