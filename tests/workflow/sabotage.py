"""Makes the analysis of sample 5 misbehave while a file called `sabotage` exists."""

import subprocess
import time
from contextlib import contextmanager, suppress

import psutil

PATCH = """

_analyze = GravityTask.analyze


def analyze(self, frame, guide, sample, first_attempt):
    import os, pathlib, time

    if sample["sample"] == 5 and os.path.exists("sabotage"):
        pathlib.Path("reached").touch()
        {fault}
    return _analyze(self, frame, guide, sample, first_attempt)


GravityTask.analyze = analyze
"""
PAUSE = 'while os.path.exists("sabotage"): time.sleep(0.05)'


def sabotage(checkout, fault):
    checkout.append("workflow/framerel/steps/analyse_batch.py", PATCH.format(fault=fault))
    checkout.write("sabotage", "")


@contextmanager
def paused(checkout, *command):
    """The running command, held at sample 5."""
    sabotage(checkout, PAUSE)
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    with checkout.start(*command, start_new_session=True, **pipes) as process:
        family = []
        try:
            while not (checkout.root / "reached").exists():
                assert process.poll() is None, process.stdout.read()
                time.sleep(0.05)
            family = process.children = psutil.Process(process.pid).children(recursive=True)
            yield process
        finally:
            for member in (process, *family):
                with suppress(psutil.NoSuchProcess):
                    member.kill()


def all_end(processes, seconds=30):
    def is_alive(process):
        with suppress(psutil.NoSuchProcess):
            return process.status() != psutil.STATUS_ZOMBIE
        return False

    deadline = time.monotonic() + seconds
    while any(map(is_alive, processes)) and time.monotonic() < deadline:
        time.sleep(0.05)
    return bool(processes) and not any(map(is_alive, processes))
