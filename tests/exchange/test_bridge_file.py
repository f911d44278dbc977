import pytest

from bridgeapp.exchange.bridge_file import bridge_file_text, read_bridge_file
from bridgeapp.records.bridge import parse_bridge
from tests.support import AWKWARD_NAME, M_BRIDGE, drillings, refusal


def test_export_then_import_gives_the_same_bridge(tmp_path, data):
    drillings(data)[0] |= {"water": True, "broken_wires": 2, "pit_depth_mm": 0.0, "note": "a\nb"}
    drillings(data)[1] |= {"void_mm": 0, "rust_chloride_mg_l": "<5"}
    data |= {
        "name": AWKWARD_NAME,
        "site": {"deicing_salt": False},
        "extra": {"路線 番号": "007", "lanes": 2, "toll": False},
        "repairs": [{"kind": "regrout", "year": 2016, "girders": ["G6"]}],
        "parameters": {
            "tendon": {
                "bond_loss": 0,
                "wires_level_1": [6, 6, 0, 0],
                "fracture_criterion": "peak-stress",
            },
            "loads": {"live_factor": {"cov": 0, "basis": "measured", "note": "weighed"}},
        },
    }
    path = tmp_path / "bridge.toml"
    path.write_text(bridge_file_text(parse_bridge(data)), encoding="utf-8")
    assert read_bridge_file(path) == parse_bridge(data)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_as_windows_editors_save_it(tmp_path, encoding):
    text = (
        M_BRIDGE.read_text(encoding="utf-8")
        .replace("M bridge", "髙橋川にかかる町道中央線の髙橋")
        .replace('"III"', '"Ⅲ"')
    )
    path = tmp_path / "bridge.toml"
    path.write_text(text, encoding=encoding, newline="\r\n")
    bridge = read_bridge_file(path)
    assert (bridge.name, bridge.inspections[0].drillings[0].level) == (
        "髙橋川にかかる町道中央線の髙橋",
        "III",
    )


@pytest.mark.parametrize(
    ("content", "code", "words"),
    [
        (b'id = "A"\nname = [', "broken-toml", "TOML"),
        (b'id = "A"\nid = "B"\n', "broken-toml", "line 2"),
        (b"x = " + b"[" * 5000, "broken-toml", "TOML"),
        (b'id = "A"\nname = "\x81"', "unreadable-text", "UTF-8"),
        (b'format = 2\nid = "A"\nnew_key = 1', "newer-file", "newer"),
        (b"", "missing", "required"),
        (b"#" * (11 * 2**20), "file-too-large", "10 MB"),
    ],
    ids=range(7),
)
def test_what_cannot_be_read_says_why(tmp_path, content, code, words):
    (tmp_path / "bad.toml").write_bytes(content)
    found = refusal(read_bridge_file, tmp_path / "bad.toml")
    assert found.code == code
    assert words in str(found)
