"""A study as the workflow sees it: a valid config, and the frames and member studies that it names."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from framerel.config.model import Config
from framerel.config.names import first_clash, folder_for
from framerel.errors import InputError
from framerel.frame.collapse.cost import seconds_expected
from framerel.storage.sample_files import span_name
from framerel.study.frames import StudyFrame, expanded
from framerel.study.leading import LeadingFrame
from framerel.study.members import Member, member_studies


@dataclass(frozen=True, eq=False)
class Study:
    """Frames and member studies go by the name of their folder in the results."""

    config: Config

    @cached_property
    def frames(self) -> dict[str, StudyFrame]:
        frames = [StudyFrame.of(entry, self.config) for entry in expanded(self.config.frames)]
        if clash := first_clash(frame.name for frame in frames):
            first, second = (frames[place] for place in clash)
            raise InputError(
                f"frames: two frames are called {second.name!r} ({first.path} and {second.path})."
                " Remove or rename one, or write it as {frame: FILE, name: OTHER}"
            )
        return {folder_for(frame.name): frame for frame in frames}

    @cached_property
    def gravity_frames(self) -> dict[str, StudyFrame]:
        """A frame with wind alone has no gravity study."""
        return {folder: entry for folder, entry in self.frames.items() if entry.calm.loads}

    @cached_property
    def leading_frames(self) -> dict[str, LeadingFrame]:
        """Those with wind or snow, or whose live load has a pattern of its own."""
        frames = {folder: LeadingFrame(entry, self.config) for folder, entry in self.frames.items()}
        return {folder: it for folder, it in frames.items() if it.sides}

    @cached_property
    def wind_frames(self) -> dict[str, LeadingFrame]:
        return {folder: it for folder, it in self.leading_frames.items() if it.has_wind}

    def reliability_place(self, folder: str) -> str:
        """Where in the results the statistics are that give a frame's index under each load."""
        return f"{self.leading_frames[folder].home if folder in self.leading_frames else 'frames'}/{folder}"

    @cached_property
    def members(self) -> dict[str, Member]:
        return member_studies(self.config)

    def seconds_per_analysis(self, folder: str) -> float:
        return seconds_expected(len(self.frames[folder].frame.members), self.config.analysis)

    def time_limit(self, folder: str) -> float:
        """Of one analysis of a sample."""
        members = len(self.frames[folder].frame.members)
        return self.config.execution.seconds_allowed(members, self.config.analysis)

    def analyses_per_sample(self, folder: str, leading: bool) -> int:
        return self.leading_frames[folder].analyses_per_sample if leading else self.frames[folder].choices

    def batches(self, folder: str, leading: bool = False) -> list[str]:
        members, config = len(self.frames[folder].frame.members), self.config
        spans = config.execution.batches(
            config.samples, members, config.analysis, self.analyses_per_sample(folder, leading)
        )
        return [span_name(span) for span in spans]

    def users_files(self) -> list[Path]:
        tables = (file for member in self.members.values() for file in member.files)
        return [*(entry.path for entry in self.frames.values()), *tables]

    def named_folders(self) -> dict[str, str]:
        """The user's name for each folder of the results that stands for one."""
        return (
            {f"frames/{folder}": entry.name for folder, entry in self.gravity_frames.items()}
            | {self.reliability_place(folder): it.entry.name for folder, it in self.leading_frames.items()}
            | {f"members/{folder}": member.name for folder, member in self.members.items()}
        )

    def comparison_tables(self) -> list[str]:
        """The files, within the results, that validation.csv joins."""
        members = [f"members/{name}/validation.csv" for name, it in self.members.items() if not it.is_own]
        return ["comparisons/frames.csv", *members] if self.gravity_frames else members
