"""Finds Java and the jar, and starts the one Java machine that a process can have."""

import faulthandler
import gc
import os
import re
import shutil
import zipfile
from pathlib import Path

import jpype

_OLDEST_JAVA = 17
_GET_JAVA = f"Install Java {_OLDEST_JAVA} or newer, or set JAVA_HOME to its folder."
_FIRST_PROCESS = os.getpid()


def start() -> None:
    """Starts Java with the jar, or adds the jar to a Java that is already running."""
    jar = _jar()
    if not zipfile.is_zipfile(jar):
        raise ImportError(f"{jar} is damaged. Delete it, then build or install farepool again.")
    if jpype.isJVMStarted():
        jpype.addClassPath(jar)
        return
    library = _java_library()
    # Java raises and handles memory faults as it works. Python's fault handler, which pytest turns
    # on, would take the first of them for a crash and end the process.
    faulthandler.disable()
    faulthandler.enable = lambda *args, **options: None
    options = os.environ.get("FAREPOOL_JAVA_OPTS", "-XX:+UseSerialGC").split()
    jpype.startJVM(
        "-Djava.awt.headless=true",
        "-XX:-UsePerfData",
        "-Xrs",  # With interrupt=True, this leaves every signal to Python.
        # Without these two, Java 24 and newer warn of what JPype and the file readers do.
        "--enable-native-access=ALL-UNNAMED",
        "-Dsun.misc.unsafe.memory.access=allow",
        *options,
        jvmpath=library,
        classpath=[jar, *filter(None, jpype.getClassPath().split(os.pathsep))],
        convertStrings=True,
        interrupt=True,
    )
    if hasattr(os, "register_at_fork"):
        os.register_at_fork(after_in_child=_stop_collecting_java)


def refuse_fork() -> None:
    """Fails in a forked process, which lacks Java's threads and would wait for them forever."""
    if os.getpid() != _FIRST_PROCESS:
        raise RuntimeError(
            "farepool cannot run in a forked process, because Java does not survive a fork. "
            'Spawn the workers: give context="spawn" to AsyncVectorEnv, '
            'vector_kwargs={"context": "spawn"} to make_vec, '
            'or use multiprocessing.get_context("spawn").'
        )


def _stop_collecting_java() -> None:
    """JPype ties Java's garbage collector to Python's, which could hang any forked process."""
    gc.callbacks[:] = [c for c in gc.callbacks if getattr(c, "__module__", "") != "_jpype"]


def _jar() -> Path:
    if chosen := os.environ.get("FAREPOOL_JAR"):
        if not Path(chosen).is_file():
            raise ImportError(
                f"FAREPOOL_JAR is {chosen}, which is no file. Correct it or unset it."
            )
        return Path(chosen).resolve()
    package = Path(__file__).resolve().parent
    for jar in (package / "farepool.jar", package.parent.parent.parent / "target/farepool.jar"):
        if jar.is_file():
            return jar
    raise ImportError(
        f"farepool.jar is missing from {package}. Install the package again, "
        "run ./farepool --version in a clone to build the jar, or set FAREPOOL_JAR to a copy."
    )


def _java_library() -> str:
    """The library of the Java that the launcher would run, or else of any that JPype finds."""
    home = os.environ.get("JAVA_HOME")
    if home and not Path(home).is_dir():
        raise ImportError(f"Java is missing: JAVA_HOME is {home}, which is no folder. {_GET_JAVA}")
    if not home and (java := shutil.which("java")):
        home = str(Path(java).resolve().parent.parent)
    found = sorted(Path(home).glob("*/server/*jvm.*")) if home else []
    try:
        library = found[0] if found else Path(jpype.getDefaultJVMPath())
    except (jpype.JVMNotFoundException, jpype.JVMNotSupportedException):
        raise ImportError(f"Java is missing: farepool found none. {_GET_JAVA}") from None
    for release in (folder / "release" for folder in library.parents[:5]):
        text = release.read_text(errors="replace") if release.is_file() else ""
        version = re.search(r'JAVA_VERSION="(?:1\.)?(\d+)', text)
        if version and int(version[1]) < _OLDEST_JAVA:
            raise ImportError(f"The Java in {release.parent} is version {version[1]}. {_GET_JAVA}")
    return str(library)
