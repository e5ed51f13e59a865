"""What is kept between runs is read back only if it is whole, and from a folder that is safe."""

import os
import pickle
import sys

import pytest

from crosscode.read import kept, kept_folders
from crosscode.read.kept import Packed

VALUES = {"a": "x" * 1001, "b": (1.5, "y")}
on_posix = pytest.mark.skipif(sys.platform == "win32", reason="owners and modes are POSIX's")


@pytest.fixture
def places(tmp_path, monkeypatch):
    """An engine whose folder of bytecode cannot be written, with a cache and a temporary folder."""
    (tmp_path / "__pycache__").write_text("not a folder")
    monkeypatch.setattr(sys, "pycache_prefix", None)
    monkeypatch.setattr(kept_folders, "ENGINE", tmp_path)
    monkeypatch.setattr(kept, "_in_memory", {})
    monkeypatch.setattr(kept, "_unpacked", {})
    for name in ("XDG_CACHE_HOME", "LOCALAPPDATA"):
        monkeypatch.setenv(name, str(tmp_path / "cache"))
    monkeypatch.setenv("TMPDIR", str(tmp_path / "tmp"))
    (tmp_path / "cache").mkdir(0o755)
    with kept.looking_once():
        yield tmp_path


def is_made(*also):
    """Whether a new run has to make the value."""
    calls = []
    kept._in_memory.clear()
    kept._unpacked.clear()
    kept._first_digest.cache_clear()
    assert dict(kept.kept("test", lambda: calls.append(1) or Packed.of(VALUES), also)) == VALUES
    return bool(calls)


def test_a_read_only_engine_keeps_in_the_users_cache(places):
    assert [is_made(), is_made()] == [True, False]
    assert len(list(places.glob("cache/crosscode/*/*"))) == 1


@pytest.mark.parametrize("at", [0, 33, 60, -500, -1])
def test_a_changed_byte_is_noticed(places, at):
    is_made()
    (path,) = places.rglob("*.pickle")
    stored = bytearray(path.read_bytes())
    stored[at] ^= 1
    path.unlink()
    path.write_bytes(stored)
    assert [is_made(), is_made()] == [True, False]


@pytest.mark.parametrize("name", ["table.csv", "reader.py"])
def test_so_is_a_changed_table_or_its_reader(places, name):
    (own := places / "own").mkdir()
    for text in ("1", "22"):
        (own / name).write_text(text)
        assert [is_made(own), is_made(own)] == [True, False]


@on_posix
@pytest.mark.parametrize("folder", ["cache", "cache/crosscode", "cache/crosscode/*"])
def test_a_cache_that_others_can_write_is_passed_over(places, folder):
    is_made()
    next(places.glob(folder)).chmod(0o777)
    assert [is_made(), is_made()] == [True, False]
    assert list(places.glob("tmp/crosscode-*/*/*.pickle"))


@on_posix
def test_a_link_in_the_place_of_the_cache_is_passed_over(places):
    is_made()
    (places / "cache/crosscode").rename(places / "elsewhere")
    (places / "cache/crosscode").symlink_to(places / "elsewhere")
    assert is_made()


@on_posix
def test_a_linked_home_counts_as_what_it_leads_to(places):
    is_made()
    (places / "shared").mkdir(0o755)
    (places / "cache").rename(places / "shared/cache")
    (places / "cache").symlink_to("shared/cache")
    assert not is_made()
    (places / "shared").chmod(0o777)
    assert is_made()


@on_posix
def test_another_users_cache_is_not_read(places, monkeypatch):
    is_made()
    other = os.geteuid() + 1
    monkeypatch.setattr(os, "geteuid", lambda: other)
    assert [is_made(), is_made()] == [True, True]


@pytest.mark.parametrize("protocol", [4, 5])
def test_what_was_read_can_be_sent_to_another_process(places, protocol):
    is_made()
    is_made()
    sent = pickle.dumps(kept.kept("test", dict), protocol)
    kept._unpacked.clear()
    assert dict(pickle.loads(sent)) == VALUES
