import ast
import json
import re
import runpy
import string
from dataclasses import asdict

import openpyxl
import pytest

from bridgeapp.messages.language import set_language, speaking, system_language
from bridgeapp.records.defaults import DEFAULTS
from bridgeapp.records.options import Options
from bridgeapp.services import reporting
from bridgeapp.services.examples import write_example_project
from bridgeapp.services.exporting import write_field_sheet
from tests.support import ROOT, english_in, stored

TOOL = runpy.run_path(str(ROOT / "packaging" / "translations.py"))


def placeholders(text):
    parts = [part[1:3] for part in string.Formatter().parse(text) if part[1] is not None]
    return set(parts)


def test_every_marked_text_is_translated_with_its_placeholders_and_compiled():
    catalogue = TOOL["read"]()
    known = {entry.id: entry.string for entry in catalogue if entry.id and not entry.fuzzy}
    assert [text for text in TOOL["marked"]() if not known.get(text)] == []
    assert [text for text, own in known.items() if placeholders(text) != placeholders(own)] == []
    assert TOOL["compiled"](catalogue) == TOOL["SOURCE"].with_suffix(".mo").read_bytes()
    assert {p.source for p in DEFAULTS.values()} - set(known) == {"", "ISO 13822"}


def test_no_text_is_marked_where_extraction_cannot_see_it():
    for path in (ROOT / "bridgeapp").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            is_call = isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("_", "N_")
            assert not (is_call and isinstance(node.args[0], ast.JoinedStr)), path
            if isinstance(node, ast.JoinedStr):
                assert not re.search(r"\b_\(['\"][A-Za-z]", ast.unparse(node)), path


def words(value):
    if isinstance(value, dict):
        hidden = ("colour", "fill", "dash", "part")
        return [w for k, v in value.items() if k not in hidden for w in words(v)]
    if isinstance(value, list | tuple):
        return [word for item in value for word in words(item)]
    return [value] if isinstance(value, str) else []


def test_no_report_of_the_examples_has_english_left(tmp_path):
    with speaking("ja"):
        write_example_project(tmp_path / "e.bridges")
        bridges = stored(tmp_path / "e.bridges")
        for bridge in map(bridges.get, ("002", "M", "PIER", "RC41", "SALT", "SHORE")):
            options = Options(from_year=2026, to_year=2027, samples=64, error=0.1)
            documents = [reporting.assessment_document(bridge, options, None, lambda share: None)]
            documents += [
                reporting.inspection_document(bridge, i, None) for i in bridge.inspections
            ]
            for document in documents:
                assert english_in(words(asdict(document) | {"inputs": ""})) == []


@pytest.mark.parametrize(("name", "code"), [("ja_JP.UTF-8", "ja"), ("de_DE", "en"), ("C", "en")])
def test_it_follows_the_system(monkeypatch, name, code):
    monkeypatch.setenv("LANGUAGE", name)
    assert system_language() == code


def test_commands_speak_japanese_but_their_json_does_not(cli, project_path, monkeypatch):
    monkeypatch.setenv("LANGUAGE", "ja")
    run = "assess", project_path, "--to", 2015, "--samples", 64
    assert "信頼性指標" in cli(*run)[1]
    assert "end quarter point" in json.loads(cli(*run, "--json")[1])["verdict"]
    assert english_in([cli("assess", project_path, "--bridge", "X")[2].split(": ")[-1]]) == []


def test_a_japanese_field_sheet_is_read_back(load, project_path, tmp_path):
    set_language("ja")
    load(ROOT / "resources" / "examples" / "m-bridge.toml")
    write_field_sheet(stored(project_path)["M"], tmp_path / "f.xlsx")
    book = openpyxl.load_workbook(tmp_path / "f.xlsx")
    assert english_in(cell.value for cell in book.active[1]) == []
    for column, value in zip(
        "CIJKLMNOPQR",
        ("2026-10-01", "健全", 0, "未充填", 300, "有", 5, 0, 4, "無", "x"),
        strict=True,
    ):
        book.active[f"{column}2"] = value
    book.save(tmp_path / "f.xlsx")
    (hole,) = load(tmp_path / "f.xlsx")[0]["M"].inspections_by_date[-1].drillings
    found = {"level": "sound", "pit_depth_mm": 0, "void_mm": 300, "water": True}
    place = {"girder": "G1", "side": "start", "tendon": "C1"}
    assert hole.plain() == place | found | {"rust_chloride_mg_l": 5, "wires_seen": 4, "note": "x"}
