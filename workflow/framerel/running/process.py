"""A Python process to send work to, and the idle ones, which are kept since each takes a second to start.

`multiprocessing` would either fork, which Windows cannot, or import the caller's script again.
"""

import atexit
import os
import pickle
import subprocess
import sys
import threading
from collections import defaultdict
from contextlib import suppress
from queue import SimpleQueue
from typing import Any

import psutil

_ONE_THREAD = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
_LARGEST_IDLE_BYTES = 300e6
_idle: defaultdict[int, list["Process"]] = defaultdict(list)
"""By the process that owns them: a fork of the caller must not share its parent's."""


class Process:
    def __init__(self) -> None:
        self._popen = subprocess.Popen(
            [sys.executable, "-P", "-m", "framerel.running.serve"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={**os.environ, **dict.fromkeys(_ONE_THREAD, "1"), "PYTHONPATH": os.pathsep.join(sys.path)},
        )
        assert self._popen.stdin and self._popen.stdout
        self._requests, self._answers = self._popen.stdin, self._popen.stdout
        self.pid = self._popen.pid
        self.replies: SimpleQueue[Any] = SimpleQueue()
        """Ends with None when the process does."""
        threading.Thread(target=self._listen, daemon=True).start()

    @classmethod
    def idle_or_new(cls) -> "Process":
        with suppress(IndexError):
            while (process := _idle[os.getpid()].pop())._popen.poll() is not None:
                process.stop()
            return process
        return cls()

    def send(self, request: object) -> None:
        with suppress(OSError):  # `replies` tells that it has ended.
            pickle.dump(request, self._requests)
            self._requests.flush()

    def cpu_seconds(self) -> float:
        with suppress(psutil.Error):
            return sum(psutil.Process(self.pid).cpu_times()[:2])
        return 0.0

    def release(self) -> None:
        with suppress(psutil.Error):
            if psutil.Process(self.pid).memory_info().rss < _LARGEST_IDLE_BYTES:
                _idle[os.getpid()].append(self)
                return
        self.stop()

    def stop(self, patience: float = 0.0) -> int:
        """Returns its exit code."""
        with suppress(OSError):
            self._requests.close()
        for end in (self._popen.terminate, self._popen.kill):
            with suppress(subprocess.TimeoutExpired):
                return self._popen.wait(patience)
            end()
            patience = 2.0
        return self._popen.wait()

    def _listen(self) -> None:
        try:
            with self._answers, suppress(EOFError, pickle.UnpicklingError):
                while True:
                    self.replies.put(pickle.load(self._answers))
        finally:
            self.replies.put(None)


@atexit.register
def _stop_idle() -> None:
    for process in _idle.pop(os.getpid(), ()):
        process.stop()
