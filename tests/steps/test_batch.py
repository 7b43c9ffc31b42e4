import json

import pytest

from checkout import REPOSITORY
from faulty_task import FaultyTask
from framerel.errors import FramerelError
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.files.reading import load_frame
from framerel.frame.stored import to_plain
from framerel.running.worker import Worker
from framerel.steps.analyse_batch import Batch
from framerel.steps.gather_strengths import Gathering
from framerel.storage.files import read_csv, write_csv, write_json


class Folder:
    def __init__(self, path):
        self.path = path
        self.inputs = {"frame": path / "f.json", "guide": path / "n.json", "samples": path / "s.csv"}
        self.batch = path / "batches" / "0-2.json"
        write_json(self.inputs["frame"], to_plain(load_frame(REPOSITORY / "frames" / "shayan_frame1.yaml")))
        write_json(self.inputs["guide"], {})
        write_csv(self.inputs["samples"], [{"sample": index} for index in range(3)])

    def analyse(self, fault, until_attempt=99):
        faults = {"fault": fault, "until_attempt": until_attempt, "marker": self.path / "marker"}
        self.task = FaultyTask(analysis=AnalysisSettings(), time_limit=0.3, **faults)
        with Worker() as worker:
            Batch(self.task, "0-2").run(worker, batch=self.batch, **self.inputs)
        return self

    def gather(self, share=0.5):
        outputs = {"table": self.path / "strengths.csv", "timing": self.path / "cpu.json"}
        Gathering("portal", self.task, share).run(batches=[self.batch], **self.inputs, **outputs)
        return read_csv(outputs["table"])


@pytest.fixture
def folder(tmp_path):
    return Folder(tmp_path)


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ("exit", "exit code 0"),
        ("kill", "crashed"),
        ("raise", "ZeroDivisionError: oh"),
        ("spin", "of CPU time"),
        ("sleep", "idle"),
    ],
)
def test_a_lost_sample_costs_only_itself(folder, fault, cause):
    rows = folder.analyse(fault).gather()
    assert [row["load_factor"] for row in rows] == ["100.0", "", "102.0"]
    assert rows[1]["termination"] == "failed"
    assert cause in rows[1]["message"]
    assert json.loads((folder.path / "failed/sample-1.json").read_text())["row"] == {"sample": 1}


def test_a_retry_is_more_careful_and_clears_the_earlier_failure(folder):
    folder.analyse("exit").gather()
    rows = folder.analyse("exit", until_attempt=2).gather()
    assert [row["load_factor"] for row in rows] == ["100.0", "201.0", "102.0"]
    assert not list((folder.path / "failed").iterdir())


def test_a_kill_from_outside_changes_no_number(folder):
    assert [row["load_factor"] for row in folder.analyse("kill once").gather()] == ["100.0", "101.0", "102.0"]


def test_too_many_failures_stop_the_study(folder):
    with pytest.raises(FramerelError, match=r"portal: 1 of 3 samples failed.*exit code 0 \(1\)"):
        folder.analyse("exit").gather(share=0.3)
    assert not (folder.path / "strengths.csv").exists()
