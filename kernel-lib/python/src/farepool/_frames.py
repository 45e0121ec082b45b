"""Turns Java's tables into pandas frames, a column at a time."""

import html
from typing import Any

import jpype
import numpy as np
import pandas as pd


class TitledFrame(pd.DataFrame):  # type: ignore[misc]
    """A frame that shows its title, which names the baseline and says if a city is synthetic."""

    def __repr__(self) -> str:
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


def _values(column: Any) -> Any:
    kind = str(column.type().name())
    if kind in ("INTEGER", "LONG") and column.countMissing() == 0:
        return np.array((column if kind == "LONG" else column.asLongColumn()).asLongArray())
    if isinstance(column, jpype.JClass("tech.tablesaw.api.NumericColumn")):
        return np.array(column.asDoubleArray())
    convert = bool if kind == "BOOLEAN" else str
    return [None if value in (None, "") else convert(value) for value in column.asObjectArray()]
