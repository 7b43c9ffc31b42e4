"""Where the Snakefile, the shipped configs and the frame catalogue are."""

from pathlib import Path

_PACKAGE = Path(__file__).parents[1]

BUNDLE = _PACKAGE / "bundle" if (_PACKAGE / "bundle").is_dir() else _PACKAGE.parents[1]
"""Inside the package when it came from a wheel; the top of the repository in a checkout."""

CONFIG_FILE = Path("config/config.yaml")
FRAME_FOLDER = Path("frames")
OVERLAY_KEY = "framerel_configfiles"
"""The `--config` key by which `framerel run` passes config files on without Snakemake's reading them."""


def snakefile() -> str:
    """The path of the workflow's Snakefile, for a Snakemake `module`."""
    return (BUNDLE / "Snakefile").as_posix()
