"""Makes farepool's Java classes feel at home in Python, each as it is first used."""

import functools
import numbers
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import jpype

from farepool._interrupts import interruptible

_TABLE = "tech.tablesaw.api.Table"
_LONG_WORK = {"run", "runShard", "merge", "finish", "price", "named", "read"}


def adapt() -> None:
    """Registers the changes with JPype."""
    jpype.JImplementationFor("org.farepool.InputException", base=True)(ValueError)
    jpype.JImplementationFor("java.lang.Object")(_Library)
    jpype.JImplementationFor("org.knowm.xchart.internal.chartpart.IChart")(_Chart)
    jpype.JImplementationFor("org.farepool.plot.Slider")(_Slider)
    jpype.JImplementationFor("org.farepool.notebook.Sweep")(_Sweep)
    jpype.JImplementationFor("org.farepool.plot.Replay")(_Replay)
    jpype.JImplementationFor("org.farepool.plot.Animation")(_Animation)
    jpype.JImplementationFor("org.farepool.city.City")(_Immutable)
    jpype.JConversion("java.nio.file.Path", instanceof=str)(_path)
    jpype.JConversion("java.util.List", instanceof=Sequence, excludes=str)(_list)


class _Library:
    def __jclass_init__(cls: Any) -> None:
        if cls.__name__ in ("double[]", "int[]"):
            cls._customize("__repr__", lambda self: "[" + ", ".join(map(str, self)) + "]")
        if not cls.__name__.startswith("org.farepool.") or issubclass(cls, Exception):
            return
        cls._customize("__repr__", lambda self: str(self))
        methods = cls.class_.getMethods()
        tables = {str(m.getName()) for m in methods if m.getReturnType().getName() == _TABLE}
        for name in (tables | _LONG_WORK) & cls.__dict__.keys():
            cls._customize(name, _Method(cls.__dict__[name], _call_long))
        for name in _taking(methods, "java.util.List") & _taking(methods, "[]"):
            if name in cls.__dict__:
                cls._customize(name, _Method(cls.__dict__[name], _call_overloaded))
        if cls.__name__ == "org.farepool.notebook.Tables":
            for name in ("save", "latex", "markdown"):
                cls._customize(name, _Method(cls.__dict__[name], _call_on_table))


class _Method:
    """A Java method, static or not, that is called through a function of ours."""

    def __init__(self, java: Any, caller: Callable[..., Any]) -> None:
        self._java = java
        self._caller = caller

    def __get__(self, instance: Any, owner: Any = None) -> Callable[..., Any]:
        bound = self._java.__get__(instance, owner)
        call = functools.partial(self._caller, bound)
        return functools.update_wrapper(call, bound, ("__name__", "__doc__"), updated=())


def _call_long(method: Any, *args: Any) -> Any:
    """Can be interrupted, and gives a frame in place of a table."""
    result = interruptible(method, *args)
    if type(result).__name__ != _TABLE:
        return result
    from farepool._frames import frame  # Importing pandas is slow, and a worker never needs it.

    return frame(result)


def _call_on_table(method: Any, source: Any, *args: Any) -> Any:
    """Takes a frame in place of a table."""
    from farepool._frames import table

    return method(source if isinstance(source, jpype.JObject) else table(source), *args)


def _call_overloaded(method: Any, *args: Any) -> Any:
    """Where Java takes either a list or an array, a Python list fits both. Numbers are an array."""
    if not args or not isinstance(args[-1], list | tuple):
        return method(*args)
    *others, items = args
    if all(isinstance(item, numbers.Real) for item in items):
        return method(*others, *items)
    return method(*others, _list(None, items))


def _taking(methods: Any, ending: str) -> set[str]:
    """The names of the methods whose last parameter's type ends like this."""
    last = ((m.getName(), list(m.getParameterTypes())[-1:]) for m in methods)
    return {
        str(name) for name, types in last if types and str(types[0].getTypeName()).endswith(ending)
    }


class _Chart:
    def _repr_png_(self) -> tuple[bytes, dict[str, int]]:
        return _picture(self)


class _Slider:
    def _repr_png_(self: Any) -> tuple[bytes, dict[str, int]]:
        return _picture(self.still())


class _Sweep:
    def _repr_png_(self: Any) -> tuple[bytes, dict[str, int]]:
        return _picture(self.chart())


class _Replay:
    def _repr_html_(self: Any) -> str:
        return str(self.html())


class _Animation:
    def _repr_html_(self: Any) -> str:
        gif = jpype.JClass("java.util.Base64").getEncoder().encodeToString(self.gif())
        return f'<img alt="An animation" src="data:image/gif;base64,{gif}">'


class _Immutable:
    def __deepcopy__(self, memo: object) -> "_Immutable":
        return self  # Gymnasium copies the arguments of an environment.


def _picture(chart: Any) -> tuple[bytes, dict[str, int]]:
    png = jpype.JClass("org.farepool.plot.Figures").png(chart)
    return bytes(png), {"width": int(chart.getWidth())}


def _path(java_class: Any, text: str) -> Any:
    return jpype.JClass("java.nio.file.Paths").get(str(Path(text).absolute()))


def _list(java_class: Any, items: Sequence[Any]) -> Any:
    """JPype would make every whole number a Long, where the library expects an Integer."""
    result = jpype.JClass("java.util.ArrayList")()
    for item in items:
        is_small = isinstance(item, numbers.Integral) and abs(int(item)) < 2**31
        result.add(jpype.JObject(int(item), "java.lang.Integer") if is_small else item)
    return result
