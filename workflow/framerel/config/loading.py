"""Reads the config: config/config.yaml, then each overlay file, then values from the command line."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from pathlib import Path
from typing import Any

from framerel.config.bundle import BUNDLE, CONFIG_FILE, OVERLAY_KEY
from framerel.config.model import Config
from framerel.errors import InputError
from framerel.inputs.conform import conformed
from framerel.inputs.models import reported_in, validated
from framerel.inputs.yaml_file import read_yaml
from framerel.probability.random_variable import RandomVariable, overridden
from framerel.shipped import shipped


@dataclass(frozen=True)
class Sources:
    overlays: Sequence[str | Path] = ()
    values: Mapping[str, Any] = field(default_factory=dict)
    label: str = "--config"
    """What a message calls the values."""
    on_study: bool = True
    """Whether they lie over the config of the working directory, or the shipped one if there is none."""

    def files(self) -> list[Path]:
        base = [CONFIG_FILE if CONFIG_FILE.exists() else BUNDLE / CONFIG_FILE] if self.on_study else []
        return [*base, *map(Path, [*self.overlays, *self.values.get(OVERLAY_KEY, [])])]

    def check_filled(self) -> None:
        """An empty file would run the default study, or the one beneath it, as if that were the user's."""
        files = self.files()
        empty = [file for file in files if not read_yaml(file, as_text=True)]
        if self.on_study and (len(files) > 1 or "frames" in self.values) and files[0] in empty:
            empty.remove(files[0])
        if empty:
            raise InputError(f"{empty[0]}: the file is empty; say what to study, as in 'frames: [portal]'")


def load_config(overlays: Sequence[str | Path] = (), values: Mapping[str, Any] | None = None) -> Config:
    return load_sources(Sources(overlays, values or {}))


def load_sources(given: Sources) -> Config:
    files, values = given.files(), {key: it for key, it in given.values.items() if key != OVERLAY_KEY}
    layers = [_layer(file, read_yaml(file, as_text=True)) for file in files] + [_layer(given.label, values)]
    sources: list[str | Path] = [*files, given.label]

    def up_to(last: int) -> Config:
        own = reduce(_merged, layers[: last + 1])
        return validated(Config, _with_frame_variables(_merged(_preset(own.get("code")), own)), sources[last])

    try:
        return up_to(len(files))
    except InputError as error:
        fault = error
    # The layer to name is the first from which on the config is never valid.
    for last in reversed(range(len(files))):
        try:
            up_to(last)
        except InputError as error:
            fault = error
        else:
            break
    raise fault


def _layer(source: str | Path, data: Any) -> Any:
    if data is not None and not isinstance(data, Mapping):
        raise InputError(f"{source}: a config must be a block of keys, such as 'samples: 350'")
    with reported_in(source):
        return conformed(data or {}, Config)


def _preset(code: Any) -> Any:
    return conformed(shipped("codes.yaml").get(code, {}), Config) if isinstance(code, str) else {}


def _merged(base: Any, overlay: Any, key: str = "") -> Any:
    """Blocks merge key by key. A value, a list or a table keyed by numbers replaces what is beneath it."""
    if not (isinstance(base, Mapping) and isinstance(overlay, Mapping)):
        return overlay
    if key == "variables":
        return overridden(_with_grades_changed(base, overlay.get("fy")), overlay)
    if not all(isinstance(name, str) for name in overlay):
        return overlay
    return {**base, **{name: _merged(base.get(name), value, name) for name, value in overlay.items()}}


def _with_grades_changed(variables: Mapping[str, Any], fy: Any) -> Mapping[str, Any]:
    if not isinstance(fy, Mapping) or not isinstance(grades := variables.get("fy_by_grade"), Mapping):
        return variables
    changes = {key: value for key, value in fy.items() if key in RandomVariable.model_fields}
    changed = {
        most: overridden(it, changes) if isinstance(it, Mapping) else it for most, it in grades.items()
    }
    return {**variables, "fy_by_grade": changed}


def _with_frame_variables(data: dict[str, Any]) -> dict[str, Any]:
    """A frame's own `variables` are changes to those of the study."""
    if not isinstance(data.get("frames"), list):
        return data
    frames = [
        {**entry, "variables": _merged(data.get("variables"), entry["variables"], "variables")}
        if isinstance(entry, Mapping) and entry.get("variables") is not None
        else entry
        for entry in data["frames"]
    ]
    return {**data, "frames": frames}
