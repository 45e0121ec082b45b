"""Turns a Python value into the type that Java asks for. A sequence is always read by position."""

import datetime
import functools
import hashlib
import math
import numbers
from collections.abc import Mapping, MappingView, Sequence
from dataclasses import dataclass
from typing import Any

import jpype
import numpy as np

from farepool import _callbacks

TABLE = "tech.tablesaw.api.Table"
_BITS = {"int": 32, "java.lang.Integer": 32, "long": 64, "java.lang.Long": 64}
_FRACTIONS = ("double", "float", "java.lang.Double")
_LISTS = ("java.util.List", "java.util.Collection", "java.lang.Iterable")
_OPEN = ("java.lang.Object", "java.lang.Number")


class Unfit(TypeError):
    """A value that the Java type cannot hold."""


@dataclass(frozen=True)
class Target:
    """A Java type. Its parts are an array's component, or what stands in its angle brackets."""

    name: str
    java: Any
    parts: tuple["Target", ...] = ()

    def part(self, index: int) -> "Target":
        return self.parts[index] if self.parts else anything()


@functools.cache
def anything() -> Target:
    return target(jpype.JClass("java.lang.Object").class_)


def target(reflected: Any) -> Target:
    """The target for a type from Java's reflection."""
    kinds = jpype.JPackage("java.lang.reflect")
    if isinstance(reflected, kinds.WildcardType):
        return target(reflected.getUpperBounds()[0])
    if isinstance(reflected, kinds.TypeVariable | kinds.GenericArrayType):
        return anything()
    if isinstance(reflected, kinds.ParameterizedType):
        raw = target(reflected.getRawType())
        return Target(raw.name, raw.java, tuple(map(target, reflected.getActualTypeArguments())))
    name = str(reflected.getTypeName())
    parts = (target(reflected.getComponentType()),) if reflected.isArray() else ()
    return Target(name, None if name == "void" else jpype.JClass(reflected), parts)


def convert(value: Any, to: Target) -> Any:
    """The value in a form that JPype takes for this type. Raises ``Unfit`` if there is none."""
    if _callbacks.is_callback(value) and to.java.class_.isInterface():
        return _callbacks.guarded(value, to)
    if not isinstance(value, jpype.JObject):
        if to.name == TABLE:
            from farepool._frames import table  # pandas is slow to import, and often not needed.

            return table(value)
        if to.name == "java.util.Map" and hasattr(value, "items"):
            return _map(value, to)
        if is_sequence(value) and to.name.endswith("[]"):
            return _array(value, to)
        if is_sequence(value) and to.name in _LISTS:
            return java_list(value, to.part(0))
        if is_sequence(value) and to.java.class_.isPrimitive():
            raise _unfit(value, to)  # JPype takes any NumPy array for a number.
        value = _scalar(value, to)
    if to.java._canConvertToJava(value) not in ("exact", "implicit", "derived"):
        raise _unfit(value, to)
    return value


def element(value: Any, to: Target) -> Any:
    """Like ``convert``, where the type is certain. So 3.0 will do for 3, and [0.3] for 0.3."""
    if to.name not in _BITS and to.name not in _FRACTIONS:
        return convert(value, to)
    if type(value) is not float and is_sequence(value) and len(value) == 1:
        value = items(value)[0]
    value = _scalar(value, to)
    if isinstance(value, numbers.Real):
        if to.name in _FRACTIONS:
            return float(value)
        limit = 2 ** (_BITS[to.name] - 1)
        if -limit <= value < limit and value == math.floor(value):
            return math.floor(value)
    raise _unfit(value, to)


def java_list(values: Any, of: Target) -> Any:
    result = jpype.JClass("java.util.ArrayList")()
    for value in items(values):
        result.add(_boxed(value, of))
    return result


def java_seed(seed: Any) -> Any:
    """The seed itself if Java's ``long`` holds it. Otherwise a hash of all its bits, below 2^63."""
    if not isinstance(seed, numbers.Integral) or -(2**63) <= int(seed) < 2**63:
        return seed
    return int.from_bytes(hashlib.sha256(hex(int(seed)).encode()).digest()[:8], "big") >> 1


def is_sequence(value: Any) -> bool:
    if isinstance(value, str | bytes | jpype.JObject):
        return False
    return isinstance(value, Sequence | MappingView) or getattr(value, "ndim", 0) > 0


def items(values: Any) -> list[Any]:
    """The entries in their order, whatever their labels. Those of a frame are its rows."""
    if hasattr(values, "columns"):
        return list(values.to_numpy(dtype=object))
    return list(np.asarray(values) if _has_numpy_type(values) else values)


def _has_numpy_type(values: Any) -> bool:
    is_masked = isinstance(values, np.ma.MaskedArray)
    return isinstance(getattr(values, "dtype", None), np.dtype) and not is_masked


def _array(values: Any, to: Target) -> Any:
    is_numbers = _has_numpy_type(values) and values.ndim == 1 and values.dtype.kind in "iuf"
    if is_numbers and to.name == "double[]":
        return to.java(np.ascontiguousarray(values, dtype=np.float64))
    return to.java([element(value, to.part(0)) for value in items(values)])


def _map(values: Mapping[Any, Any], to: Target) -> Any:
    result = jpype.JClass("java.util.LinkedHashMap")()
    for key, value in values.items():
        result.put(_boxed(key, to.part(0)), _boxed(value, to.part(1)))
    return result


def _boxed(value: Any, to: Target) -> Any:
    """An entry of a collection, whose type Java would not check until it is used."""
    plain = _plain(value)
    if to.name == "java.lang.String" and not isinstance(value, jpype.JObject):
        return "" if plain is None else str(plain)
    if to.name == "java.lang.Object" and isinstance(plain, datetime.datetime):
        moment = datetime.datetime.timestamp(plain)  # A chart shows it in the local time again.
        return jpype.JClass("java.util.Date")(jpype.JLong(round(1000 * moment)))
    if to.name in _BITS or to.name in _FRACTIONS:
        return to.java @ element(value, to)
    return convert(value, to)


def _scalar(value: Any, to: Target) -> Any:
    if isinstance(value, np.float32 | np.float16) and to.name in _OPEN:
        return float(str(value))  # These may be shown, and 0.1 must not become 0.10000000149.
    value = _plain(value)
    if value is None and (to.name in _FRACTIONS or to.name == "java.lang.Number"):
        return float("nan")
    if to.name in _OPEN and type(value) is int and abs(value) < 2**31:
        return jpype.JObject(value, "java.lang.Integer")  # JPype would make it a Long.
    is_label = hasattr(value, "isoformat") or type(value).__module__.startswith("pandas")
    if to.name == "java.lang.Object" and is_label and not is_sequence(value):
        return str(value)
    return value


def _plain(value: Any) -> Any:
    """Python's own form of a NumPy scalar, and None for each mark of a missing value."""
    if type(value).__name__ in ("NAType", "NaTType", "MaskedConstant"):
        return None
    if not isinstance(value, np.generic | np.ndarray) or value.ndim > 0:
        return value
    if value.dtype.kind in "mM":  # In nanoseconds, item() would give a bare number.
        return value.astype(value.dtype.kind + "8[us]").item()
    return float(value) if value.dtype.kind == "f" else value.item()


def _unfit(value: Any, to: Target) -> Unfit:
    shown = f"this {type(value).__name__}" if is_sequence(value) else f"{value!r:.60}"
    return Unfit(f"{shown} does not fit Java's {to.name.rpartition('.')[2]}")
