import re
import runpy

import pytest
import typer.main

from bridgeapp.analysis.results import Result
from bridgeapp.cli.main import app
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import field_names
from bridgeapp.records.planning import PlanSettings
from tests.support import ROOT, assess

NOT_PRINTED = (
    "Posting",
    "WeightLimit",
    "LoadRating",
    "CodeCheck",
    "Assessment",
    "Summary",
    "SurveyNeed",
    "Studies",
    "CoreResult",
    "DuctResult",
)
DOCS = ROOT / "docs"


def page(name):
    return (DOCS / name).read_text(encoding="utf-8")


def words(name):
    return set(re.findall(r"[\w-]+", page(name)))


def test_every_command_and_option_is_documented():
    for name, command in typer.main.get_command(app).commands.items():
        assert f"bridgeapp {name}" in page("commands.md")
        for option in command.params:
            assert not option.opts[0].startswith("-") or set(option.opts) & words("commands.md")


def test_every_key_is_documented(data):
    assert {name.split(".")[-1] for name in field_names(Bridge)} - words("bridge-files.md") <= {
        "parameters"
    }
    result = assess(data).to_dict()
    assert {*result, *result["scenarios"][0]} <= words("commands.md")
    kinds = (kind for kind in Result.__subclasses__() if kind.__name__ not in NOT_PRINTED)
    printed = {key for kind in kinds for key in kind.model_fields if key not in kind.UNPRINTED}
    assert printed <= words("commands.md")


def test_every_setting_of_the_plan_is_documented():
    assert set(PlanSettings.model_fields) <= words("plan.md")


def test_the_table_of_parameters_is_current():
    assert runpy.run_path(str(DOCS / "generate.py"))["parameters"]() in page("parameters.md")


@pytest.mark.parametrize(
    "path", [ROOT / "README.md", *sorted(DOCS.glob("*.md"))], ids=lambda p: p.name
)
def test_links_lead_somewhere(path):
    targets = re.findall(r"\]\((?!http)([^)#]+)", path.read_text(encoding="utf-8"))
    assert [target for target in targets if not (path.parent / target).exists()] == []


@pytest.mark.parametrize(
    "path", [ROOT / "README.md", *sorted(DOCS.glob("*.md"))], ids=lambda p: p.name
)
def test_links_to_headings_find_them(path):
    links = re.findall(r"\]\((?!http)([^)#]*)#([^)]+)\)", path.read_text(encoding="utf-8"))
    for name, anchor in links:
        text = (path.parent / (name or path.name)).read_text(encoding="utf-8")
        headings = re.findall(r"^#+ (.*)", text.lower(), re.MULTILINE)
        assert anchor in [re.sub(r"[^\w\- ]", "", words).replace(" ", "-") for words in headings]


def _as_named(label):
    """Without its key, dots, line breaks, unit or count."""
    label = re.sub(r"\(&.\)|[&…]|[:：]$", "", label)
    return re.sub(r"(, (mm|yen|km)| \(\{.*|（(mm|km|円|標準は1|\{.*)）)$", "", label)


@pytest.mark.parametrize(("name", "language"), [("guide.md", "en"), ("guide.ja.md", "ja")])
def test_a_guides_bold_words_are_labels_of_the_window(name, language):
    catalogue = runpy.run_path(str(ROOT / "packaging" / "translations.py"))["read"]()
    texts = (entry.id if language == "en" else entry.string for entry in catalogue)
    labels = {_as_named(text.replace("\n", " " * (language == "en"))) for text in texts}
    bold = (" ".join(words.split()) for words in re.findall(r"\*\*([^*]+)\*\*", page(name)))
    named = {part for words in bold if words[-1] not in ".。" for part in words.split(" ▸ ")}
    assert len(named) > 50
    assert named - labels == set()
