"""Lets Java call Python: converts what a function returns, and keeps its error readable."""

import functools
import inspect
import sys
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any, cast

import jpype

from farepool import _values

_PYTHON_PROXY = jpype.JProxy.__base__  # Also the base of every class under @JImplements.
_ABSTRACT = 0x400


def is_callback(value: Any) -> bool:
    """Whether this is Python code, bare or already cast to a Java interface."""
    if isinstance(value, jpype.JObject):
        kind: Any = type(value)
        return _may_hide_python(kind) and "$Proxy" in str(value.getClass().getName())
    return callable(value) or isinstance(value, _PYTHON_PROXY)


def guarded(value: Any, to: "_values.Target") -> Any:
    """An object of the Java interface that calls this function, or this object's methods."""
    if not isinstance(value, (jpype.JObject, _PYTHON_PROXY)):
        return _guarded_function(value, to.java, to)
    if not to.java.class_.isInstance(value):
        raise _values.Unfit(f"{_name(value)} is no {to.name.rpartition('.')[2]}")
    java = value if isinstance(value, jpype.JObject) else to.java @ value
    interfaces = [jpype.JClass(each) for each in java.getClass().getInterfaces()]
    own = jpype.JClass("java.util.Objects").requireNonNull(java)  # Java hands back what was cast.
    if isinstance(own, jpype.JObject):
        return value
    if not isinstance(own, _PYTHON_PROXY) and not _is_implemented(own, interfaces[0]):
        return _guarded_function(own, interfaces[0], to)
    return _guarded_object(own, interfaces, to)


def original(caught: Any) -> BaseException:
    """The Python error that a Java exception stands for, or else that exception."""
    cause, error = caught, caught
    while isinstance(cause, jpype.JException):
        if (holder := _originals().get(cause)) is not None:
            error = holder()
        cause = cause.getCause()
    return cast(BaseException, error)


def _guarded_function(function: Any, interface: Any, to: "_values.Target") -> Any:
    methods = _abstract_methods(interface)
    if len(methods) != 1 or not _takes(function, methods[0].getParameterCount()):
        kind = to.name.rpartition(".")[2]
        raise _values.Unfit(f"{_name(function)} does not have the parameters of a {kind}")
    guard = _guard(function, _returned(methods[0], to))
    return jpype.JProxy(interface, dict={str(methods[0].getName()): guard})


def _guarded_object(own: Any, interfaces: list[Any], to: "_values.Target") -> Any:
    guards = {}
    for interface in interfaces:
        # A JProxy hides its methods, so they are called through Java.
        is_hidden = not _is_implemented(own, interface)
        for method in interface.class_.getMethods():
            name = str(method.getName())
            composes = method.getReturnType().isAssignableFrom(interface.class_)
            if is_hidden and method.isDefault() and composes:
                continue  # A method such as withName must build on the guarded object.
            if callable(function := getattr(interface @ own if is_hidden else own, name, None)):
                guards[name] = _guard(function, _returned(method, to))
    return jpype.JProxy(interfaces, dict=guards)


def _is_implemented(own: Any, interface: Any) -> bool:
    return all(hasattr(own, str(method.getName())) for method in _abstract_methods(interface))


def _guard(function: Callable[..., Any], returned: "_values.Target") -> Callable[..., Any]:
    def call(*args: Any) -> Any:
        try:
            result = function(*args)
            if returned.java is None or (type(result) is float and returned.name == "double"):
                return result
            return _result(function, result, returned)
        except BaseException as error:
            if sys._getframe().f_back is not None:
                raise  # Python called Java on this thread, and JPype hands the error back to it.
            raise _stand_in(error) from None

    return call


def _result(function: Any, result: Any, to: "_values.Target") -> Any:
    if result is None and to.java.class_.isPrimitive():
        raise TypeError(f"{_name(function)} returned None. It must return a value.")
    try:
        return _values.element(result, to)
    except _values.Unfit as unfit:
        raise TypeError(f"{_name(function)} returned a wrong value: {unfit}.") from None


def _stand_in(error: BaseException) -> Any:
    """A Java exception with the error's text, which is all that a study keeps of a failed run."""
    package = Path(__file__).parent
    frames = [
        f for f in traceback.extract_tb(error.__traceback__) if Path(f.filename).parent != package
    ]
    # The first is the callback. The rest may go deep into a library, which would say little.
    shown = frames[:1] + [f for f in frames[1:] if "site-packages" not in f.filename][-4:]
    places = [f"in {f.name} ({Path(f.filename).name}, line {f.lineno})" for f in reversed(shown)]
    text = ", ".join(
        ["".join(traceback.format_exception_only(type(error), error)).strip(), *places]
    )
    readable = text.encode(errors="backslashreplace").decode()
    stand_in = jpype.JClass("org.farepool.InputException")(readable)
    _originals().put(stand_in, jpype.JClass("java.util.function.Supplier") @ (lambda: error))
    return stand_in


@functools.cache
def _originals() -> Any:
    """For each stand-in that Java still holds, a function that gives its Python error."""
    util = jpype.JPackage("java.util")
    return util.Collections.synchronizedMap(util.WeakHashMap())


@functools.cache
def _may_hide_python(kind: Any) -> bool:
    return bool(kind.class_.isInterface()) or "$Proxy" in kind.__name__


@functools.cache
def _abstract_methods(interface: Any) -> list[Any]:
    return [m for m in interface.class_.getMethods() if m.getModifiers() & _ABSTRACT]


def _returned(method: Any, interface: "_values.Target") -> "_values.Target":
    """Java's generic functions, such as ``Supplier<Policy>``, name what they return last."""
    returned = _values.target(method.getGenericReturnType())
    return interface.part(-1) if returned is _values.anything() else returned


def _takes(function: Any, count: int) -> bool:
    try:
        inspect.signature(function).bind(*range(count))
    except TypeError:
        return False
    except ValueError:
        pass  # Some built-in functions do not tell.
    return True


def _name(function: Any) -> str:
    name = str(getattr(function, "__name__", type(function).__name__))
    code = getattr(function, "__code__", None)
    if not inspect.iscode(code):
        return name
    return f"{name} ({Path(code.co_filename).name}, line {code.co_firstlineno})"
