import json
import math

import numpy as np
import pandas as pd
import pytest

from framerel.storage.files import atomic, read_csv, write_csv, write_json


def test_a_failed_write_keeps_the_old_file_and_leaves_nothing(tmp_path):
    path = tmp_path / "a.txt"
    path.write_text("old")
    with pytest.raises(RuntimeError), atomic(path) as scratch:
        scratch.write_text("half")
        raise RuntimeError
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("a.txt", "old")]


@pytest.mark.parametrize("text", ["=1+1", "@SUM(A1)", "+A1", "-x", " =cmd", "'=1", "\t=1"])
def test_formulas_are_guarded_and_read_back_as_given(tmp_path, text):
    path = tmp_path / "a.csv"
    write_csv(path, [{text: text}])
    assert path.read_text() == f"'{text}\n'{text}\n"
    assert read_csv(path) == [{text: text}]


def test_numbers_keep_their_digits_and_text_its_punctuation(tmp_path):
    path = tmp_path / "a.csv"
    table = pd.DataFrame({"x": [-0.1 - 0.2, math.nan], "n": [1, 2], "name": ['a, "b"\nc', "'é"]})
    write_csv(path, table)
    pd.testing.assert_frame_equal(pd.read_csv(path), table)
    assert float(read_csv(path)[0]["x"]) == -0.1 - 0.2


def test_json_is_strict(tmp_path):
    write_json(tmp_path / "a.json", {"a": np.array([1.5, math.nan]), 3.0: np.int64(2), "c": math.inf})
    assert json.loads((tmp_path / "a.json").read_text()) == {"a": [1.5, None], "3.0": 2, "c": None}
