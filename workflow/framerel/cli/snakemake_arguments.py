"""The two options of Snakemake that make the config, for the commands that take them."""

import argparse
import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from framerel.config.bundle import OVERLAY_KEY
from framerel.errors import InputError


@dataclass(frozen=True)
class Arguments:
    configfiles: list[Path]
    config: list[str]
    """KEY=VALUE."""
    others: list[str]

    def values(self) -> dict[str, Any]:
        if not self.config:
            return {}
        from snakemake.cli import parse_config

        try:
            return dict(parse_config(self.config))
        except ValueError as error:
            raise InputError(f"--config: {error}") from None

    def for_snakemake(self) -> list[str]:
        """Snakemake's reader refuses files that ours accepts, so it gets only their names."""
        config = self.config
        if self.configfiles:
            names = json.dumps([str(file.absolute()) for file in self.configfiles], ensure_ascii=False)
            config = [*config, f"{OVERLAY_KEY}={names}"]
        end = self.others.index("--") if "--" in self.others else len(self.others)
        return [*self.others[:end], *(["--config", *config] if config else []), *self.others[end:]]


def split_arguments(words: Sequence[str]) -> Arguments:
    end = words.index("--") if "--" in words else len(words)
    parser = argparse.ArgumentParser(add_help=False, allow_abbrev=False, exit_on_error=False)
    parser.add_argument("--configfile", "--configfiles", nargs="+", action="extend", default=[], type=Path)
    parser.add_argument("--config", "-C", nargs="+", action="extend", default=[])
    try:
        known, others = parser.parse_known_args(words[:end])
    except argparse.ArgumentError as error:
        raise InputError(str(error)) from None
    for entry in known.config:
        if "=" not in entry:
            raise InputError(f"--config: {entry!r} is not KEY=VALUE. Targets go before --config")
    return Arguments(known.configfile, known.config, [*others, *words[end:]])
