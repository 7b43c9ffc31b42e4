"""The whole config: the top-level keys, and one block per topic from the code that it configures."""

from pathlib import Path
from typing import Annotated, Any, Literal, get_args

from pydantic import AfterValidator, BeforeValidator, Field, field_validator

from framerel.calibration.settings import CalibrationSettings
from framerel.calibration.wind_settings import WindSettings
from framerel.config.execution import ExecutionSettings
from framerel.config.names import check_name, first_clash
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.shapes import Pattern
from framerel.frame.variables import VariableSettings
from framerel.members.cross_connection.settings import CrossConnectionSettings
from framerel.members.dsm.settings import DsmSettings
from framerel.members.filled_rhs.settings import FilledRhsSettings
from framerel.members.own_tests.settings import OwnTestsSettings
from framerel.members.torsion.settings import TorsionSettings
from framerel.report.settings import ReportSettings
from framerel.settings import Settings, as_list

MemberStudy = Literal["torsion", "cross_connection", "filled_rhs", "dsm"]


Name = Annotated[str, AfterValidator(check_name)]


class FrameEntry(Settings):
    """A frame of the study. A bare name or path stands for `{frame: ...}`."""

    frame: str = Field(min_length=1)
    """A name in frames/ or in the packaged catalogue, or the path of a frame file."""
    name: Name | None = None
    """Its name in the results. By default, that of the file."""
    variables: VariableSettings | None = None
    """Changes to `variables` for this frame alone."""


def _as_entry(value: Any) -> Any:
    return {"frame": str(value)} if isinstance(value, str | int | float) else value


class MemberSettings(Settings):
    """The calibrations of single members and connections. They need no OpenSeesPy."""

    studies: Annotated[tuple[MemberStudy, ...], BeforeValidator(as_list)] = get_args(MemberStudy)
    """The shipped studies to run; `[]` for none."""
    torsion: TorsionSettings = Field(default_factory=TorsionSettings)
    cross_connection: CrossConnectionSettings = Field(default_factory=CrossConnectionSettings)
    filled_rhs: FilledRhsSettings = Field(default_factory=FilledRhsSettings)
    dsm: DsmSettings = Field(default_factory=DsmSettings)
    tests: dict[Name, OwnTestsSettings] = Field(default_factory=dict)
    """Your own tables of tests, by name. Each is calibrated into members/own_tests/NAME."""

    @field_validator("tests")
    @classmethod
    def _distinct(cls, tests: dict[str, OwnTestsSettings]) -> dict[str, OwnTestsSettings]:
        if clash := first_clash(names := list(tests)):
            raise ValueError(f"{names[clash[0]]!r} and {names[clash[1]]!r} would share a folder; rename one")
        return tests


class Config(Settings):
    """A study: which frames and members, how many samples, and for which reliability indices."""

    code: Literal["eurocode", "aisc", "as", "csa"] | None = None
    """A design code, which sets the loads, steel, imperfection and targets. Your own keys lie over it."""
    frames: Annotated[
        tuple[
            Annotated[FrameEntry, BeforeValidator(_as_entry, json_schema_input_type=str | FrameEntry)], ...
        ],
        BeforeValidator(as_list),
    ] = Field(
        ("shayan_frame1", "shayan_frame5", "ziemian_up50ha"),
        max_length=1000,
        validate_default=True,
    )
    """Names in frames/ or the packaged catalogue, paths, or patterns such as `frames/*.yaml`;
    `[]` for members only."""
    samples: int = Field(350, ge=3, le=1_000_000)
    """Latin Hypercube samples per frame."""
    seed: int = Field(1, ge=0)
    """Decides every random number. A frame's results depend on the seed and that frame alone."""
    targets: Annotated[tuple[Annotated[float, Field(gt=0, le=8)], ...], BeforeValidator(as_list)] = Field(
        (2.5, 2.75, 3.0, 3.5), min_length=1
    )
    """The reliability indices for which phi_s is found."""
    pattern_live_load: bool = False
    """Adds the usual patterns of live load to each frame's cases: alternate, adjacent and half spans."""
    residual_stress_pattern: Pattern = "eccs"
    """Of the I-sections of a frame whose file names none."""
    results: Path = Path("results")
    """The folder for results and logs. Give each scenario its own."""
    variables: VariableSettings = Field(default_factory=VariableSettings)
    analysis: AnalysisSettings = Field(default_factory=AnalysisSettings)
    calibration: CalibrationSettings = Field(default_factory=CalibrationSettings)
    wind: WindSettings = Field(default_factory=WindSettings)
    execution: ExecutionSettings = Field(default_factory=ExecutionSettings)
    members: MemberSettings = Field(default_factory=MemberSettings)
    report: ReportSettings = Field(default_factory=ReportSettings)

    @field_validator("targets")
    @classmethod
    def _each_once(cls, targets: tuple[float, ...]) -> tuple[float, ...]:
        if len(set(targets)) < len(targets):
            raise ValueError("a target is given twice")
        return targets

    @field_validator("results")
    @classmethod
    def _usable_folder(cls, results: Path) -> Path:
        if not results.name or {"{", "}"} & set(str(results)) or str(results).startswith("-"):
            raise ValueError("name a folder of its own, without braces or a leading '-'")
        return results.expanduser()
