"""The result files of a member study."""

from pathlib import Path

from framerel.members.study import StudyResult
from framerel.storage.files import write_csv, write_json
from framerel.validation import COLUMNS, comparison_rows


def write_study(result: StudyResult, out: Path) -> list[Path]:
    """Returns the CSV files. study.json comes last, and marks the folder complete."""
    tables = {out / f"{name}.csv": rows for name, rows in (result.tables | result.long_tables).items()}
    for file, rows in tables.items():
        if rows:
            write_csv(file, rows)
        else:
            file.unlink(missing_ok=True)
    written = [file for file, rows in tables.items() if rows]
    if result.comparisons is not None:
        written.append(out / "validation.csv")
        write_csv(written[-1], comparison_rows(result.comparisons), COLUMNS)
    write_json(out / "study.json", result.summary | {"warnings": result.warnings, "tables": result.tables})
    return written
