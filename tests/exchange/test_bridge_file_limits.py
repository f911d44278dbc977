"""Small bridge files that would take minutes or gigabytes, or break a message."""

import difflib

import pytest

from bridgeapp.exchange.bridge_file import read_bridge_file
from tests.support import refusal

DOTS = "a." * 30_000 + "a"
HUGE = "0x" + "f" * 5000
REFUSED = {
    "key": (f"{DOTS} = 1", "key-too-deep"),
    "heading": (f"[{DOTS}]", "key-too-deep"),
    "quoted": ("x = {" + "'#' . \"=\"." * 9000 + "a = 1}", "key-too-deep"),
    "after-text": (f'notes = """a\\"""\n""""\n{DOTS} = 1', "key-too-deep"),
    "tables": ("".join(f"k{n}.a.b.c.d = 1\n" for n in range(90_000)), "too-many-keys"),
    "items": ("spans = [" + "1," * 500_000 + "]", "too-many-keys"),
    "brackets": ("name = " + "[" * 100 + "]" * 100, "nested-too-deep"),
    "unclosed": ('name = "' + '\\"' * 100_000, "broken-toml"),
    "extra": (f"[extra]\nn = {HUGE}", "too-many-digits"),
    "listed": (f"name = [{HUGE}]", "too-many-digits"),
}


@pytest.fixture
def read(tmp_path):
    def run(text):
        (tmp_path / "b.toml").write_text(f'id = "a"\n{text}', encoding="utf-8")
        return read_bridge_file(tmp_path / "b.toml")

    return run


@pytest.mark.parametrize("name", REFUSED)
def test_it_is_refused_with_the_cause(read, name):
    text, code = REFUSED[name]
    assert refusal(read, text).code == code


@pytest.mark.parametrize("quote", ['"', "'", '"""', "'''"])
def test_dots_in_texts_and_comments_are_no_keys(read, quote):
    text = DOTS[:999]
    assert read(f"# it's {DOTS}\nnotes = {quote}{text}{quote}").notes == text


def test_only_the_wrong_paths_that_are_shown_get_a_suggestion(read, monkeypatch):
    asked = []
    monkeypatch.setattr(difflib, "get_close_matches", lambda *a, **_: asked.append(a) or ["name"])
    paths = [f"spans.wrong{n}" for n in range(20_000)]
    assert refusal(read, f"assumed = {paths}").field == "assumed.1"
    assert len(asked) == 20
