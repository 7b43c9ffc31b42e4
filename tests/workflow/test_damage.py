"""Results that somebody, or something, has changed since they were made."""

import os
import shutil

import pytest

from framerel.storage.files import read_csv


def edit(file, change):
    """Its date stays, so that only the content can tell."""
    before = file.stat()
    file.write_bytes(change(file.read_bytes()))
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))


def overtyped(content):
    header, first, *rest = content.splitlines(keepends=True)
    return b"".join([header, b"0,0.5," + first.split(b",", 2)[2], *rest])


def resorted(content):
    header, *rows = content.splitlines(keepends=True)
    return b"".join([header, *reversed(rows)])


def truncated(content):
    return content[: len(content) // 2]


@pytest.mark.parametrize(
    "damage",
    [
        {"frames/a/strengths.csv": overtyped, "frames/b/strengths.csv": resorted},
        {
            "frames/a/strengths.csv": truncated,
            "frames/a/batches/4-7.json": truncated,
            "frames/b/nominal.json": truncated,
            "frames/b/samples.csv": resorted,
        },
        {"phi_s.csv": overtyped, "report.html": truncated},
    ],
    ids=["strengths", "earlier files", "final files"],
)
def test_a_damaged_file_is_made_again_without_an_analysis(finished, reference, damage):
    for file, change in damage.items():
        edit(finished.results / file, change)
    run = finished.call("framerel", "run", "-c2", "all" if "report.html" in damage else "frames")
    for file, change in damage.items():
        assert f"warning: results/{file} was changed or damaged, and will be made again" in run.output
        assert (finished.results / "set_aside" / file).read_bytes() == change(
            (reference.results / file).read_bytes()
        )
    assert run.analyses == set()
    assert finished.tables() == reference.tables()
    assert (finished.results / "report.html").read_text().rstrip().endswith("</html>")


def test_a_damaged_or_lost_figure_is_drawn_again(finished):
    damaged, lost = sorted((finished.results / "figures").rglob("*.svg"))[:2]
    whole = damaged.read_bytes(), lost.read_bytes()
    edit(damaged, truncated)
    lost.unlink()
    assert "a real run will make it again" in finished.snakemake("--dry-run").output
    assert damaged.read_bytes() != whole[0]
    run = finished.snakemake()
    assert f"{damaged.name} was changed or damaged" in run.output
    assert run.jobs == {"report"}
    assert (damaged.read_bytes(), lost.read_bytes()) == whole


def test_a_late_job_of_another_run_cannot_change_the_answer(finished, reference):
    """As on a cluster: it leaves a whole file, with a true record, but of another frame."""
    late = finished.copy_to(finished.root.with_name("late"))
    late.write("frames/a.yaml", (late.root / "frames/b.yaml").read_text())
    late.snakemake("results/frames/a/nominal.json")
    for file in ("frames/a/nominal.json", ".records/frames/a/nominal.json.json"):
        shutil.copyfile(late.results / file, finished.results / file)
    assert "nominal.json was not made from this study's inputs" in finished.snakemake("frames").output
    assert finished.tables() == reference.tables()


def test_results_without_their_records_are_not_taken_for_current(finished):
    shutil.rmtree(finished.root / ".snakemake")
    one_file = ("results/frames/a/strengths.csv", "--config", "samples=4", "frames=a")
    assert "was not made from this study's inputs" in finished.snakemake(*one_file, succeeds=False).output
    finished.snakemake("frames", "--config", "samples=4", "frames=a")
    assert len(read_csv(finished.results / "frames/a/strengths.csv")) == 4

    shutil.rmtree(finished.results / ".records")
    edit(finished.results / "phi_s.csv", truncated)
    assert finished.snakemake("frames", "--config", "samples=4", "frames=a").analyses == set()
    assert len(read_csv(finished.results / "phi_s.csv")) == 4
