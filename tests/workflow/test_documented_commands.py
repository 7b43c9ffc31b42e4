"""The commands in the manual, run in a folder that `framerel init` made."""

import re
import shlex
import subprocess

import pytest

from checkout import BIN, REPOSITORY
from framerel.storage.files import read_csv

PAGES = [*REPOSITORY.glob("docs/*.md"), *REPOSITORY.glob("config/**/*.*"), REPOSITORY / "results/README.md"]


def call(command, folder):
    program, *arguments = shlex.split(command, comments=True)
    options = {"cwd": folder, "text": True, "capture_output": True}
    result = subprocess.run([BIN / program, *arguments], **options)
    assert result.returncode == 0, command + result.stderr
    return result.stdout + result.stderr


def test_no_page_tells_users_to_call_snakemake_where_they_have_no_snakefile():
    command = re.compile(r"snakemake (--cores|--profile|--configfile|members|frames|wind)")
    assert [page.name for page in PAGES if command.search(page.read_text("utf-8"))] == []


def test_every_shipped_config_plans_its_run_as_its_header_says(tmp_path):
    call("framerel init .", tmp_path)
    for config in ("wind", "paper", "correlation", "examples", "eurocode"):
        text = (tmp_path / "config" / f"{config}.yaml").read_text("utf-8")
        (command,) = re.findall(r"framerel run .*", text)
        assert "This was a dry-run" in call(f"{command} --dry-run --quiet rules", tmp_path)


def test_the_tutorial_runs_as_written(tmp_path):
    """But for the number of samples."""
    folder, outputs = tmp_path, {}
    page = (REPOSITORY / "docs" / "tutorial.md").read_text("utf-8")
    for prose, language, block in re.findall(r"(.*?)```(\w+)\n(.*?)```", page, flags=re.DOTALL):
        config = folder / "config" / "config.yaml"
        if language == "sh":
            for line in block.splitlines():
                if line.startswith("cd "):
                    folder /= line.removeprefix("cd ")
                else:
                    outputs.setdefault(line.split()[1], []).append(call(line, folder))
        elif saved := re.search(r"(?:Save this.*? as|Replace) `(.*?)`", prose):
            (folder / saved[1]).write_text(block.replace("samples: 350", "samples: 16"))
        else:
            key = block.partition(":")[0]
            config.write_text(
                re.sub(rf"^{key}:.*\n( .*\n)*", "", config.read_text(), flags=re.MULTILINE) + block
            )

    assert "The frame passes" in outputs["assess"][0] and "gamma_M" in outputs["assess"][1]
    assert float(re.search(r"load factor +(\S+)", outputs["analyze"][0])[1]) == pytest.approx(2.0, abs=0.05)
    first, other_loads, two_designs, with_tests = outputs["run"]
    assert float(re.search(r"office +\S+ \(.*?\) +(\S+)", first)[1]) == pytest.approx(0.79, abs=0.02)
    assert "Load model 'asce7'" in other_loads and "samples, about" not in other_loads
    assert "office_light" in two_designs and "of 64 samples" not in two_designs
    assert "bias 1.180" in outputs["calibrate"][0] and "phi for stub_columns" in with_tests
    assert len(read_csv(folder / "results" / "phi_s.csv")) == 3
