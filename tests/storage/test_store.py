import os

import pytest

from framerel.storage.store import Store


@pytest.fixture
def store(tmp_path):
    """With three entries of 0.1 MB for one job, 'a' the oldest."""
    store, file = Store(tmp_path), tmp_path / "batch.json"
    for age, key in zip((300, 200, 100), "abc", strict=True):
        file.write_bytes(key.encode() + os.urandom(100_000))
        store.keep(key, [file])
        (entry,) = store.folder.glob(f"*-{key}.zip")
        os.utime(entry, (0, entry.stat().st_mtime - age))
    return store


def kept(store):
    file = store.folder.parent / "batch.json"
    return "".join(chr(file.read_bytes()[0]) for key in "abc" if store.restore(key, [file]))


def test_the_bound_removes_what_was_used_longest_ago(store, tmp_path):
    assert store.restore("a", [tmp_path / "batch.json"])
    assert store.shrink(0.25) == pytest.approx(0.1, rel=0.02)
    assert kept(store) == "ac"


def test_a_damaged_entry_is_not_restored(store):
    flipped, cut = (next(store.folder.glob(f"*-{key}.zip")) for key in "ab")
    content = bytearray(flipped.read_bytes())
    content[5000] ^= 1
    flipped.write_bytes(content)
    cut.write_bytes(cut.read_bytes()[:-40])
    assert kept(store) == "c"


def test_a_forced_job_loses_only_its_own_entries(store, tmp_path):
    store.drop([tmp_path / "other.json"])
    assert kept(store) == "abc"
    store.drop([tmp_path / "batch.json"])
    assert kept(store) == ""
