"""A task that fails in the ways that OpenSees can. Its strength is 100 * first_attempt + the sample."""

import os
import signal
import time
from dataclasses import asdict, dataclass
from pathlib import Path

from framerel.frame.collapse.outcome import Collapse
from framerel.running.task import Task


@dataclass(frozen=True, kw_only=True)
class FaultyTask(Task):
    KIND = "faulty"

    fault: str
    until_attempt: int
    marker: Path

    def analyze(self, frame, guide, sample, first_attempt):
        if sample["sample"] == 1 and first_attempt < self.until_attempt:
            if self.fault == "exit":
                os._exit(0)
            if self.fault == "kill" or (self.fault == "kill once" and not self.marker.exists()):
                self.marker.touch()
                os.kill(os.getpid(), signal.SIGKILL)
            if self.fault == "raise":
                raise ZeroDivisionError("oh")
            if self.fault == "sleep":
                time.sleep(600)
            while self.fault == "spin":
                pass
        return asdict(Collapse(100.0 * first_attempt + sample["sample"], "peak", "BFY", first_attempt))
