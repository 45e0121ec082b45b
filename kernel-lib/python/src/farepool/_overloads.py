"""Chooses among a Java method's overloads, where JPype would misread or refuse Python's values."""

import functools
from dataclasses import dataclass
from typing import Any

import jpype

from farepool import _callbacks, _values

CONSTRUCTOR = "__new__"
# Besides the methods with "seed" in their names, these take a seed as their only long number.
_SEEDED = {"band", "pooled", "random", "reset", "run", "sample", "single", "synthetic"}
_RANKS = {"double[]": 0, "java.util.List": 2, "float[]": 3, "java.lang.Object": 4}


@dataclass(frozen=True)
class _Overload:
    parameters: tuple[_values.Target, ...]
    is_varargs: bool

    def shapes(self, args: tuple[Any, ...]) -> list[tuple[Any, ...]]:
        """The ways to give one argument for each parameter."""
        last = len(self.parameters) - 1
        whole = [args] if len(args) == last + 1 else []
        spread = [(*args[:last], args[last:])] if self.is_varargs and len(args) >= last else []
        return whole + spread

    def rank(self) -> int:
        """Of the overloads that fit, the lowest is taken. It loses no precision."""
        return sum(_RANKS.get(parameter.name, 1) for parameter in self.parameters)


def arguments(owner: Any, name: str, args: tuple[Any, ...]) -> tuple[Any, ...]:
    """The arguments as the types of the best overload that can take them."""
    if "seed" in name.lower() or name in _SEEDED:
        args = tuple(map(_seeds if name == "seeds" else _values.java_seed, args))
    if all(map(_needs_nothing, args)):
        return args
    reasons = []
    for overload in _overloads(owner, name):
        for place, shape in enumerate(overload.shapes(args)):
            try:
                return tuple(map(_values.convert, shape, overload.parameters))
            except _values.Unfit as unfit:
                reasons += [str(unfit)] if place == 0 else []
    if reasons:
        shown = owner.class_.getSimpleName() if name == CONSTRUCTOR else name
        raise TypeError(f"{shown} cannot take these values: {'; '.join(dict.fromkeys(reasons))}.")
    return args  # Their number is wrong, and JPype will list the overloads.


def _seeds(seeds: Any) -> Any:
    return [*map(_values.java_seed, _values.items(seeds))] if _values.is_sequence(seeds) else seeds


def _needs_nothing(value: Any) -> bool:
    if isinstance(value, jpype.JObject):
        return not _callbacks.is_callback(value)
    return value is None or type(value) in (bool, int, float, str)


@functools.cache
def _overloads(owner: Any, name: str) -> list[_Overload]:
    if name == CONSTRUCTOR:
        found = list(owner.class_.getConstructors())
    else:
        found = [m for m in owner.class_.getMethods() if m.getName() == name]
    overloads = (
        _Overload(tuple(map(_values.target, m.getGenericParameterTypes())), bool(m.isVarArgs()))
        for m in sorted(found, key=str)  # Java lists them in no fixed order.
    )
    return sorted(overloads, key=_Overload.rank)
