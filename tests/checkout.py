"""A copy of the repository in which a test may edit anything and run the real Snakemake."""

import compileall
import os
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

REPOSITORY = Path(__file__).parents[1]
BIN = Path(sys.executable).parent
SMALL_STUDY = """\
frames: [a, b]
samples: 8
execution: {batch_size: 4}
members: {studies: []}
"""


@dataclass
class Run:
    output: str
    jobs: set[str]
    """The jobs that ran, by the logs that they wrote: 'frames/a/nominal', 'report'."""
    restored: set[str]
    """Those of them that took their result from the store."""

    def matching(self, *words: str) -> set[str]:
        return {job for job in self.jobs if any(word in job for word in words)}

    @property
    def analyses(self) -> set[str]:
        return self.matching("/nominal", "/batch-") - self.restored


class Checkout:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.results = root / "results"
        # The environment is not activated.
        path = os.pathsep.join(folder for folder in os.get_exec_path() if Path(folder) != BIN)
        self.environment = {**os.environ, "PYTHONPATH": str(root / "workflow"), "PATH": path}

    @classmethod
    def fresh(cls, root: Path) -> "Checkout":
        for folder in ("workflow", "config", "frames", "profiles"):
            shutil.copytree(REPOSITORY / folder, root / folder)
        shutil.copy(REPOSITORY / "Snakefile", root)
        compileall.compile_dir(root / "workflow", quiet=1)
        portal = (root / "frames" / "shayan_frame1.yaml").read_text()
        checkout = cls(root)
        checkout.write("frames/a.yaml", portal)
        checkout.write("frames/b.yaml", portal.replace("200UC59", "200UC52"))
        checkout.write("config/config.yaml", SMALL_STUDY)
        return checkout

    def copy_to(self, root: Path) -> "Checkout":
        shutil.copytree(self.root, root, symlinks=True)
        return Checkout(root)

    def write(self, file: str, text: str) -> None:
        (self.root / file).parent.mkdir(parents=True, exist_ok=True)
        (self.root / file).write_text(text)

    def append(self, file: str, text: str) -> None:
        self.write(file, (self.root / file).read_text() + text)

    def start(self, program: str, *arguments: str, **options) -> subprocess.Popen:
        return subprocess.Popen(
            [BIN / program, *arguments], cwd=self.root, env=self.environment, text=True, **options
        )

    def call(self, program: str, *arguments: str, succeeds: bool = True) -> Run:
        before = self._logs()
        process = self.start(program, *arguments, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        output, _ = process.communicate()
        assert (process.returncode == 0) == succeeds, output
        assert "Traceback" not in output, output
        jobs = {job for job, _ in self._logs().items() - before.items()}
        logs = {job: (self.results / "logs" / f"{job}.log").read_text() for job in jobs}
        return Run(output, jobs, {job for job, text in logs.items() if "taken from the store" in text})

    def snakemake(self, *arguments: str, succeeds: bool = True) -> Run:
        return self.call("snakemake", "--cores", "2", *arguments, succeeds=succeeds)

    def tables(self, results: str = "results") -> dict[str, bytes]:
        folder = self.root / results
        files = [*folder.glob("*.csv"), *folder.glob("frames/*/*.csv")]
        return {str(file.relative_to(folder)): file.read_bytes() for file in files}

    def _logs(self) -> dict[str, int]:
        logs = self.results / "logs"
        return {
            str(log.relative_to(logs).with_suffix("")): log.stat().st_mtime_ns for log in logs.rglob("*.log")
        }
