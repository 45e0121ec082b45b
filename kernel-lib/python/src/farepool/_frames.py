"""Turns Java's tables into pandas frames and back, a column at a time."""

import html
import warnings
from typing import Any

import jpype
import numpy as np
import pandas as pd


class TitledFrame(pd.DataFrame):  # type: ignore[misc]
    """A frame that shows its title, which names the baseline and says if a city is synthetic."""

    def __repr__(self) -> str:
        with pd.option_context("display.max_columns", None):  # Or pandas hides the middle ones.
            return f"{self.attrs.get('title', '')}\n{super().__repr__()}"

    def _repr_html_(self) -> str | None:
        title = html.escape(self.attrs.get("title", ""))
        table = super()._repr_html_()
        return f'<p class="tex2jax_ignore mathjax_ignore">{title}</p>{table}' if table else None


def frame(table: Any) -> TitledFrame:
    """A frame with the table's columns and their unrounded values."""
    result = TitledFrame({str(column.name()): _values(column) for column in table.columns()})
    result.attrs["title"] = str(table.name())
    result.attrs["numbered_rows"] = len(result)  # What is left of its index will not be labels.
    return result


def table(source: Any) -> Any:
    """A table with the frame's title and columns. Its row labels become the first columns."""
    if isinstance(source, pd.Series):
        source = source.to_frame("" if source.name is None else source.name)
    elif not isinstance(source, pd.DataFrame):
        source = pd.DataFrame(source)
    index = source.index
    levels = map(index.get_level_values, range(index.nlevels)) if _has_labels(source) else ()
    result = jpype.JClass("tech.tablesaw.api.Table").create(str(source.attrs.get("title", "")))
    taken = set()
    for label, values in [*((level.name, level) for level in levels), *source.items()]:
        name = _heading(label)
        while name.lower() in taken:
            name += "\N{NO-BREAK SPACE}"  # Java's table wants names that differ by more than case.
        taken.add(name.lower())
        result.addColumns(_column(name, values))
    return result


def _has_labels(source: pd.DataFrame) -> bool:
    """Whether the index says more than where each row once stood."""
    index = source.index
    if index.nlevels > 1 or index.name is not None:
        return True
    if index.empty or index.hasnans or not pd.api.types.is_integer_dtype(index):
        return not index.empty
    if set(index) == set(range(index.nunique())):
        return False
    if index.min() >= 0 and index.max() < source.attrs.get("numbered_rows", 0):
        return False
    # These may be labels, such as fleet sizes, or the row numbers that a filter has left.
    has_text = not all(map(pd.api.types.is_numeric_dtype, source.dtypes))
    warnings.warn(
        "The frame's index has whole numbers and no name. They are "
        f"{'left out as row numbers' if has_text else 'kept as row labels'}. To keep them, "
        "give frame.rename_axis('a name'). To drop them, give frame.reset_index(drop=True).",
        stacklevel=1,
    )
    return not has_text


def _heading(label: Any) -> str:
    parts = label if isinstance(label, tuple) else (label,)
    return " ".join(str(part) for part in parts if part is not None and str(part))


def _column(name: str, values: Any) -> Any:
    """A column of the type that the values have, be their dtype nullable, categorical or object."""
    tablesaw = jpype.JPackage("tech.tablesaw.api")
    cells = [None if pd.isna(cell) is True else cell for cell in values.astype(object)]
    present = [cell for cell in cells if cell is not None]
    kind = pd.api.types.infer_dtype(present)
    if kind == "integer" and all(abs(int(cell)) < 2**63 for cell in present):
        missing = -(2**63)
        whole = [missing if cell is None else int(cell) for cell in cells]
        return tablesaw.LongColumn.create(name, jpype.JLong[:](whole))
    if kind in ("floating", "mixed-integer-float", "empty"):
        numbers = [np.nan if cell is None else float(cell) for cell in cells]
        return tablesaw.DoubleColumn.create(name, jpype.JDouble[:](numbers))
    texts = ["" if cell is None else str(cell) for cell in cells]
    if kind == "boolean":
        texts = [text.lower() for text in texts]
    return tablesaw.StringColumn.create(name, jpype.JString[:](texts))


def _values(column: Any) -> Any:
    kind = str(column.type().name())
    if kind in ("INTEGER", "LONG") and column.countMissing() == 0:
        return np.array((column if kind == "LONG" else column.asLongColumn()).asLongArray())
    if isinstance(column, jpype.JClass("tech.tablesaw.api.NumericColumn")):
        return np.array(column.asDoubleArray())
    convert = bool if kind == "BOOLEAN" else str
    return [None if value in (None, "") else convert(value) for value in column.asObjectArray()]
