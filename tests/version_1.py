"""The columns and keys of the result files of format version 1, which every later release keeps."""

import json

from checkout import REPOSITORY

FOLDER = REPOSITORY / "tests" / "data" / "version_1"


def fields(file):
    if file.suffix == ".csv":
        return {name.partition("[")[0] for name in file.read_text("utf-8").splitlines()[0].split(",")}
    return set(_keys(json.loads(file.read_bytes())))


def _keys(data, prefix=""):
    if isinstance(data, list):
        for entry in data:
            yield from _keys(entry, prefix)
    elif isinstance(data, dict):
        for key, value in data.items():
            yield prefix + key
            if prefix.count(".") < 1:  # Deeper keys are mostly users' names.
                yield from _keys(value, f"{prefix}{key}.")


def lost_fields(results, *starts):
    """By file, for the files whose paths start so."""
    released = json.loads((FOLDER / "fields.json").read_bytes())
    chosen = {name: set(keys.split("|")) for name, keys in released.items() if name.startswith(starts)}
    assert chosen
    return {name: lost for name, keys in chosen.items() if (lost := keys - fields(results / name))}
