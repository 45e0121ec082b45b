"""Turns Java's tables into pandas frames and back, a column at a time."""

import html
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
    return result


def table(source: pd.DataFrame) -> Any:
    """A table with the frame's title and columns. An index with a name becomes a column too."""
    result = jpype.JClass("tech.tablesaw.api.Table").create(str(source.attrs.get("title", "")))
    named = source.reset_index() if any(source.index.names) else source
    for name, values in named.items():
        result.addColumns(_column(str(name), values))
    return result


def _column(name: str, values: pd.Series) -> Any:
    tablesaw = jpype.JPackage("tech.tablesaw.api")
    if pd.api.types.is_bool_dtype(values) and not values.hasnans:
        return tablesaw.BooleanColumn.create(name, jpype.JBoolean[:](values.tolist()))
    if pd.api.types.is_integer_dtype(values) and not values.hasnans:
        return tablesaw.LongColumn.create(name, jpype.JLong[:](values.tolist()))
    if pd.api.types.is_numeric_dtype(values):
        return tablesaw.DoubleColumn.create(name, jpype.JDouble[:](values.astype(float).tolist()))
    texts = ["" if pd.isna(value) else str(value) for value in values]
    return tablesaw.StringColumn.create(name, jpype.JString[:](texts))


def _values(column: Any) -> Any:
    kind = str(column.type().name())
    if kind in ("INTEGER", "LONG") and column.countMissing() == 0:
        return np.array((column if kind == "LONG" else column.asLongColumn()).asLongArray())
    if isinstance(column, jpype.JClass("tech.tablesaw.api.NumericColumn")):
        return np.array(column.asDoubleArray())
    convert = bool if kind == "BOOLEAN" else str
    return [None if value in (None, "") else convert(value) for value in column.asObjectArray()]
