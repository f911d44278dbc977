"""A kernel gives its result whatever the state of its cache."""

import errno
import runpy

import numba
import pytest
from numba.core.caching import IndexDataCacheFile


@pytest.fixture
def start(tmp_path, monkeypatch):
    """Defines and runs a kernel anew, and tells whether it came from the cache."""
    monkeypatch.setattr(numba.config, "CACHE_DIR", "")
    source = tmp_path / "kernel.py"
    source.write_text(
        "from bridgeapp.model.compiling import compiled\n@compiled\ndef twice(x): return 2 * x\n"
        "result = twice(21)"
    )

    def run():
        made = runpy.run_path(str(source))
        assert made["result"] == 42
        return bool(made["twice"].stats.cache_hits)

    return run


@pytest.mark.parametrize("suffix", ["nbi", "nbc"])
@pytest.mark.parametrize(
    "damaged", [lambda b: b"", lambda b: b[: len(b) // 2] + bytes(99) + b[len(b) // 2 + 99 :]]
)
def test_a_damaged_cache_is_made_anew(start, tmp_path, suffix, damaged):
    start()
    (path,) = tmp_path.rglob(f"*.{suffix}")
    path.write_bytes(damaged(path.read_bytes()))
    assert [start(), start()] == [False, True]


def test_a_full_disk(start, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(IndexDataCacheFile, "_open_for_write", full)
    assert [start(), start()] == [False, False]
