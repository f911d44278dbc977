import csv

from bridgeapp.records.fields import folded
from bridgeapp.records.type_codes import TYPES, type_in_words
from tests.small_forms import real


def test_the_codes_are_those_of_the_national_list():
    with real("structure-type-codes.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    for field, ours in TYPES.items():
        listed = {row["code"]: row["type"] for row in rows if f"{row['part']}_type" == field}
        assert ours.keys() == listed.keys()
        if field != "superstructure_type":
            assert all(folded(listed[code]).startswith(folded(ours[code])) for code in ours)


def test_a_code_is_printed_with_its_meaning():
    assert type_in_words("substructure_type", "23") == "23 壁式橋脚（鋼製）"
    assert type_in_words("foundation_type", "石積み") == "石積み"
