"""Lets Ctrl+C, or a notebook's stop button, end work that Java is doing."""

import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any, TypeVar

import jpype

from farepool import _jvm

T = TypeVar("T")


def interruptible(work: Callable[..., T], *args: Any) -> T:
    """Gives ``work(*args)``, and passes an interrupt on to the Java code that it calls.

    Python hears no signal while its main thread is in Java, so the work gets a thread of its own.
    """
    _jvm.refuse_fork()
    if threading.current_thread() is not threading.main_thread():
        return work(*args)
    java_threads = jpype.JClass("java.lang.Thread")
    with ThreadPoolExecutor(1, "farepool") as worker:
        java_thread = worker.submit(java_threads.currentThread).result()
        try:
            result = worker.submit(work, *args)
            while not result.done():
                wait([result], timeout=0.1)  # On Windows, an endless wait hears no Ctrl+C.
        except BaseException:
            java_thread.interrupt()
            raise
        finally:
            worker.submit(java_threads.detach)
    return result.result()
