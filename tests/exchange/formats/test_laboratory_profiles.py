"""Chloride profiles as laboratories lay them out. All contents are invented."""

import json

import pytest

from bridgeapp.messages.language import speaking
from tests.exchange.formats.test_lists import workbook
from tests.support import DATA, M_BRIDGE

LABORATORY = DATA / "laboratory"
SLICES = [(0, 20, 6.2), (20, 40, 3.9), (40, 60, 2.0)]
OTHER = [(0, 20, 1.9), (20, 40, 0.9), (40, 60, 0.4)]


@pytest.fixture
def fit(cli):
    return lambda *given: json.loads(cli("fit-chloride", *given, "--age", 30, "--json")[1])


@pytest.fixture
def cores(load):
    """Imports into the M bridge, and gives the points of each core."""
    load(M_BRIDGE)

    def imported(content, **options):
        bridges, outcome = load(content, date="2020", **options)
        assert not outcome.tables[0].remarks
        profiles = bridges["M"].inspections_by_date[-1].profiles
        return {
            (p.name, p.unit): [(x.depth_mm, x.depth_to_mm, x.chloride) for x in p.points]
            for p in profiles
        }

    return imported


@pytest.mark.parametrize(
    "name", ["range-in-three-cells", "concentration", "depths-across", "two-units"]
)
def test_one_core_gives_one_fit_in_any_layout(fit, cores, name):
    found = fit(path := LABORATORY / f"profile-{name}.csv")
    assert (round(found["surface_kg_m3"], 2), round(found["diffusion_cm2_y"], 3)) == (7.59, 0.333)
    assert [[point[2] for point in core] for core in cores(path).values()] == [[6.2, 3.9, 2, 0.8]]


def test_cores_side_by_side_are_each_fitted(fit, cli):
    found = fit(path := LABORATORY / "profile-cores-side-by-side.csv")
    surfaces = {core["name"]: round(core["surface_kg_m3"], 2) for core in found["cores"]}
    assert (surfaces, found["surface_kg_m3"]) == ({"No.1": 2.41, "No.2": 7.59, "No.3": 5.08}, None)
    assert "No.3" in cli("fit-chloride", path, "--age", 30)[1]


def test_ppm_and_inches_are_converted_and_said_to_be(fit, cores):
    assert cores(path := LABORATORY / "profile-ppm.csv") == {
        ("profile-ppm", "%concrete"): [
            (12.7, None, 0.27), (25.4, None, 0.17), (38.1, None, 0.087), (50.8, None, 0.035)
        ]
    }  # fmt: skip
    assert "ppm" in str(fit(path)["notes"])


@pytest.mark.parametrize(
    "text",
    [
        "深さ(mm),,塩化物イオン濃度(kg/m3)\n0,20,6.2\n20,40,3.9\n40,60,2.0",
        "深さ(cm),,塩分量\n上端,下端,kg/m³\n0,2,6.2\n2,4,3.9\n4,6,2.0",
        "深さ,,,塩分量\n,,(cm),(kg/m3)\n0,-,2,6.2\n2,-,4,3.9\n4,-,6,2.0",
        ",深さ(cm),,塩分量(kg/m3)\n0,～,2,6.2\n2,～,4,3.9\n4,～,6,2.0",
        "塩分量(kg/m3),,,深さ(mm)\n6.2,20,～,0\n3.9,40,～,20\n2.0,60,～,40",
        "深さ(cm),,塩分量(kg/m3)\n①,0～2,6.2\n②,2～4,3.9\n③,4～6,2.0",
        "depth from (cm),depth to (cm),Cl- (kg/m3)\n0,2,6.2\n2,4,3.9\n4,6,2.0",
        "深さ(mm),中心深さ(mm),可溶性塩化物イオン量(kg/m3),全塩化物イオン量(kg/m3),発錆限界塩分量(kg/m3)\n"
        "0～20,10,3,6.2,1.2\n20～40,30,2,3.9,1.2\n40～60,50,1,2.0,1.2",
        "深さ(mm),塩分量(%),塩分量(kg/m3)\n0～20,0.27,6.2\n20～40,0.17,3.9\n40～60,0.09,2.0",
        "深さ(cm),0～2,2～4,4～6\n塩化物イオン濃度(kg/m3),6.2,3.9,2.0",
        "試料名,深さ(cm),,\n,0-2,2-4,4-6\nA,6.2,3.9,2.0\n平均,1,1,1",
    ],
)
def test_other_layouts_of_one_core(cores, text):
    assert [(unit, points) for (_, unit), points in cores(text).items()] == [("kg/m3", SLICES)]


@pytest.mark.parametrize(
    "text",
    [
        "深さ(mm),塩分量(kg/m3),,\n,C1,C2,平均\n0～20,6.2,1.9,4\n20～40,3.9,0.9,2\n40～60,2,0.4,1",
        "塩化物イオン濃度 (kg/m3)\n深さ(mm),C1,C2\n0～20,6.2,1.9\n20～40,3.9,0.9\n40～60,2,0.4",
        "depth (mm),C1 chloride (kg/m3),C2 chloride (kg/m3)\n0-20,6.2,1.9\n"
        "20-40,3.9,0.9\n40-60,2,.4",
        "C1,,C2,\n深さ(mm),塩分量(kg/m3),深さ(cm),塩分量(kg/m3)\n"
        "0～20,6.2,0～2,1.9\n20～40,3.9,2～4,0.9\n40～60,2,4～6,0.4",
        "深さ(mm),塩分量,,,\n,C1,,C2,\n,%,kg/m3,%,kg/m3\n"
        "0～20,.3,6.2,.1,1.9\n20～40,.2,3.9,.1,0.9\n40～60,.1,2,.1,0.4",
        "core,0-20 mm,20-40 mm,40-60 mm\nC1,6.2,3.9,2\nC2,1.9,0.9,0.4",
    ],
)
def test_other_layouts_of_two_cores(cores, text):
    assert cores(text) == {("C1", "kg/m3"): SLICES, ("C2", "kg/m3"): OTHER}


def test_a_unit_in_the_title_is_used(cores):
    text = "Chloride (% of cement)\ncore,10mm,30mm,50mm\nA,1.5,0.9,0.4"
    assert cores(text) == {("A", "%binder"): [(10, None, 1.5), (30, None, 0.9), (50, None, 0.4)]}


def test_bare_depths_across_need_the_word_depth(cores):
    text = "深さ(mm),10,30,50\n塩分量(kg/m3),6.2,3.9,2"
    assert list(cores(text).values()) == [[(10, None, 6.2), (30, None, 3.9), (50, None, 2)]]


def test_rising_contents_are_not_taken_for_depths(cores):
    text = "深さ(mm),塩分量(kg/m3),,\n,1,2,3\n1,2,3,4\n20,1,2,3"
    assert cores(text)["3", "kg/m3"] == [(1, None, 4), (20, None, 3)]


def test_the_corrections_of_an_import_work_in_a_fit(fit, cli, tmp_path):
    (path := tmp_path / "p.csv").write_text("x;y\n1;6,2\n3;3,9\n5;2,0\n7;0,8\n")
    assert cli("fit-chloride", path, "--age", 30)[0] != 0
    found = fit(path, "--map", "x=depth_cm", "--map", "B=chloride", "--decimal", "comma")
    assert round(found["surface_kg_m3"], 2) == 7.59


def test_a_laboratory_s_workbook_with_a_letterhead_in_japanese(cores):
    rows = [
        ["塩化物イオン量試験結果報告書"],
        ["試験方法：", "JIS A 1154"],
        ["単位容積質量：", 2300, "kg/m3"],
        [],
        ["試料名", "採取位置", "深さ(mm)", "", "", "全塩化物イオン", "", "備考"],
        ["", "", "", "", "", "質量%", "kg/m³"],
        *(["C1" * (a == 0), "G1", a, "～", b, c / 23, c] for a, b, c in SLICES),
        *(["C2" * (a == 0), "G2", a, "～", b, c / 23, c] for a, b, c in OTHER),
    ]
    with speaking("ja"):
        found = cores(workbook(結果=rows), name="lab.xlsx")
        assert found == {("C1", "kg/m3"): SLICES, ("C2", "kg/m3"): OTHER}
        assert (
            cores(
                "項目,深さ(cm),0～2,2～4,4～6\nC3,塩分量(%),.3,.2,.1\nC3,塩分量(kg/m3),6.2,3.9,2"
            )["C3", "kg/m3"]
            == SLICES
        )
