"""From capacities.csv to a frame's curves and factors under wind."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Self

from framerel.calibration.settings import CalibrationSettings
from framerel.calibration.wind_settings import WindSettings
from framerel.errors import FramerelError
from framerel.frame.collapse.self_check import largest_change, recheck_rows, recheck_warnings, rechecks_of
from framerel.frame.stored import from_plain
from framerel.frame.wind.capacities import capacities_of, column
from framerel.frame.wind.nominal import WindDesign
from framerel.frame.wind.push import Guide
from framerel.frame.wind.statistics import WindSimulation, wind_statistics
from framerel.running.step import Computation
from framerel.storage.files import read_csv, read_json, write_csv, write_json

if TYPE_CHECKING:
    from framerel.study.study import Study


@dataclass(frozen=True)
class WindStatistics(Computation):
    name: str
    wind: WindSettings
    calibration: CalibrationSettings
    targets: tuple[float, ...]
    warnings: list[str]

    @classmethod
    def of(cls, study: "Study", frame: str) -> Self:
        windy, config = study.wind_frames[frame], study.config
        return cls(windy.entry.name, config.wind, config.calibration, config.targets, windy.warnings)

    def run(
        self,
        frame: Path,
        design: Path,
        guide: Path,
        table: Path,
        checked: Path,
        strengths: list[Path],
        curves: Path,
        out: Path,
    ) -> None:
        """`strengths` is the gravity study's strengths.csv, or nothing for a frame without gravity load."""
        (rows, failed), designed, warnings = _succeeded(table), read_json(design), [*self.warnings]
        simulation = WindSimulation(
            from_plain(read_json(frame)),
            [WindDesign(**it) for it in designed["designs"]],
            *capacities_of(rows, Guide(**read_json(guide)), self.wind.gravity_levels),
            column(_succeeded(strengths[0])[0], "load_factor") if strengths else None,
        )
        statistics, points = wind_statistics(simulation, self.wind, self.calibration, self.targets)
        if failed:
            warnings.append(
                f"{failed} of {len(rows) + failed} samples failed to be analysed and are left out, which may "
                f"bias the result. Their inputs are in wind/{table.parent.name}/failed."
            )
        rechecks = rechecks_of(designed["nominal"], read_json(checked)["samples"])
        statistics |= {"refinement_change": largest_change(rechecks), "self_check": recheck_rows(rechecks)}
        statistics["warnings"] = [*warnings, *statistics["warnings"], *recheck_warnings(rechecks)]
        write_csv(curves, points)
        write_json(out, {"frame": self.name, "samples": len(rows) + failed, "failed": failed} | statistics)


def _succeeded(table: Path) -> tuple[list[dict[str, str]], int]:
    """The rows with a result, and the number of the others."""
    rows = read_csv(table)
    kept = [row for row in rows if row["termination"] != "failed"]
    if len(kept) < 2:
        raise FramerelError(f"{table}: only {len(kept)} of {len(rows)} samples could be analysed")
    return kept, len(rows) - len(kept)
