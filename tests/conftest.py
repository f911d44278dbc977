import os
from pathlib import Path

os.environ["QT_QPA_PLATFORM"] = "offscreen"
if os.name == "nt":
    # Offscreen, Qt would find no fonts there, and lay every page out with wide boxes for letters.
    os.environ["QT_QPA_FONTDIR"] = str(Path(os.environ["SYSTEMROOT"], "Fonts"))

import pytest
from hypothesis import settings

from bridgeapp.cli.main import main
from bridgeapp.exchange.bridge_file import bridge_file_text
from bridgeapp.exchange.tables.options import ImportOptions
from bridgeapp.messages.language import set_in_window, set_language
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.services.imports.run import import_into
from tests.support import m_data, stored

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=30)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def private_home(tmp_path, monkeypatch):
    monkeypatch.setenv("BRIDGEAPP_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("LANGUAGE", "en")
    monkeypatch.delenv("BRIDGEAPP_LANG", raising=False)
    yield
    set_language("en")
    set_in_window(False)


@pytest.fixture
def data():
    """The M bridge as plain data, to change at will."""
    return m_data()


@pytest.fixture
def project_path(tmp_path, tmp_path_factory):
    """A project that holds the M bridge alone, with the paper's four scenarios."""
    path, file = tmp_path / "example.bridges", tmp_path_factory.mktemp("source") / "m-bridge.toml"
    file.write_text(bridge_file_text(parse_bridge(m_data())), encoding="utf-8")
    import_into(path, [file])
    return path


@pytest.fixture
def cli(capsys):
    """Runs a command, and returns its exit status, standard output and standard error."""

    def run(*arguments):
        with pytest.raises(SystemExit) as stopped:
            main([str(argument) for argument in arguments])
        return (stopped.value.code, *capsys.readouterr())

    return run


@pytest.fixture
def load(tmp_path):
    """Imports text, bytes or a file into one project; returns its bridges and the outcome."""

    def run(content, name="list.csv", **options):
        path = content if isinstance(content, Path) else tmp_path / name
        if path is not content:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        outcome = import_into(tmp_path / "own.bridges", [path], ImportOptions(**options))
        return stored(tmp_path / "own.bridges"), outcome

    return run
