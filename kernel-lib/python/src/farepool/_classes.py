"""Makes farepool's Java classes feel at home in Python, each as it is first used."""

import functools
import pickle
import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NoReturn

import jpype

from farepool import _callbacks, _overloads, _values
from farepool._interrupts import interruptible

_LONG_WORK = {"run", "runShard", "merge", "finish", "price", "named", "read"}
# The parameters that JPype fills well. Methods with no others are left alone, and so stay quick.
_SIMPLE = re.compile(r"|int|double|java.lang.String|org.farepool.city.Request")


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


@functools.cache
def adapted(cls: Any) -> Any:
    """The class, made ready. An interface needs this, as it inherits nothing from ``Object``."""
    if cls.class_.isInterface():
        _adapt_methods(cls, _LONG_WORK)
    return cls


class _Library:
    def __jclass_init__(cls: Any) -> None:
        if cls.__name__ in ("double[]", "int[]"):
            cls._customize("__repr__", lambda self: "[" + ", ".join(map(str, self)) + "]")
        if cls.__name__ == "org.farepool.InputException":  # So that it can leave a worker process.
            cls._customize("__reduce__", lambda self: (ValueError, (self.getMessage(),)))
        if cls.__name__.startswith("org.knowm.xchart."):
            _adapt_methods(cls, set())
        if cls.__name__.startswith("org.farepool.") and not issubclass(cls, Exception):
            cls._customize("__repr__", lambda self: str(self))
            cls._customize("__reduce__", _refuse_pickle)
            _adapt_methods(cls, _LONG_WORK)
            if any(_needs_converting(str(each)) for each in cls.class_.getConstructors()):
                cls._customize("__new__", staticmethod(_construct))


def _adapt_methods(cls: Any, long_work: set[str]) -> None:
    long, converting = set(long_work), set()
    for signature in map(str, cls.class_.getMethods()):
        *_, returned, path = signature.partition("(")[0].split()
        name = path.rpartition(".")[2]
        if returned == _values.TABLE:
            long.add(name)
        if _needs_converting(signature) or (" default " in signature and name.startswith("with")):
            converting.add(name)
    for name in (long | converting) - {"equals", "wait"}:
        for attribute in {name, name + "_"} & cls.__dict__.keys():
            cls._customize(attribute, _Method(cls, name, cls.__dict__[attribute], name in long))


def _needs_converting(signature: str) -> bool:
    parameters = signature.partition("(")[2].partition(")")[0].split(",")
    return not all(map(_SIMPLE.fullmatch, parameters))


def _construct(cls: Any, *args: Any) -> Any:
    converted = _overloads.arguments(cls, _overloads.CONSTRUCTOR, args)
    return jpype.JClass("java.lang.Object").__new__(cls, *converted)


class _Method:
    """A Java method, static or not, that takes Python's values and raises Python's errors."""

    def __init__(self, owner: Any, name: str, java: Any, is_long: bool) -> None:
        self._owner = owner
        self._name = name
        self._java = java
        self._is_long = is_long

    def __get__(self, instance: Any, owner: Any = None) -> Callable[..., Any]:
        if self._name.startswith("with") and _callbacks.is_callback(instance):
            # A function that was cast to a Policy is about to be composed with something.
            instance = self._owner @ _callbacks.guarded(
                instance, _values.target(self._owner.class_)
            )
        bound = self._java.__get__(instance, owner)
        call: Any = functools.partial(self._call, bound)
        call.__name__, call.__doc__ = self._name, self._doc
        return call  # type: ignore[no-any-return]

    @functools.cached_property
    def _doc(self) -> Any:
        return self._java.__doc__

    def _call(self, method: Any, *args: Any) -> Any:
        args = _overloads.arguments(self._owner, self._name, args)
        try:
            return _call_long(method, *args) if self._is_long else method(*args)
        except jpype.JException as caught:
            error = _callbacks.original(caught)
        raise error


def _call_long(method: Any, *args: Any) -> Any:
    """Can be interrupted, and gives a frame in place of a table."""
    result = interruptible(method, *args)
    if type(result).__name__ != _values.TABLE:
        return result
    from farepool._frames import frame  # Importing pandas is slow, and a worker never needs it.

    return frame(result)


def _refuse_pickle(self: Any) -> NoReturn:
    name = type(self).__name__.rpartition(".")[2]
    raise pickle.PicklingError(
        f"A {name} lives in Java, so it cannot be copied, pickled or sent to another process. "
        "Make it again there. Give an environment its city as a name or a folder."
    )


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
    def __copy__(self) -> "_Immutable":
        return self

    def __deepcopy__(self, memo: object) -> "_Immutable":
        return self  # Gymnasium copies the arguments of an environment.


def _picture(chart: Any) -> tuple[bytes, dict[str, int]]:
    png = jpype.JClass("org.farepool.plot.Figures").png(chart)
    return bytes(png), {"width": int(chart.getWidth())}


def _path(java_class: Any, text: str) -> Any:
    return jpype.JClass("java.nio.file.Paths").get(str(Path(text).absolute()))


def _list(java_class: Any, items: Sequence[Any]) -> Any:
    return _values.java_list(items, _values.anything())
