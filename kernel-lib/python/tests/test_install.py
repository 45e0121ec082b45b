import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import jpype
import pytest

import farepool
from farepool import _jvm

PROJECT = Path(__file__).parent.parent


def build(project, folder, **variables):
    command = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
    return subprocess.run(
        command, cwd=project, env=os.environ | variables, capture_output=True, text=True
    )


def test_the_wheel_holds_the_jar_and_works_outside_the_clone(tmp_path, python):
    built = build(PROJECT, tmp_path)
    assert built.returncode == 0, built.stderr
    site = tmp_path / "site é"
    with zipfile.ZipFile(tmp_path / f"farepool-{farepool.__version__}-py3-none-any.whl") as wheel:
        wheel.extractall(site)
    script = "import farepool; print(farepool.Policy.fixed(0.3).name(), ascii(farepool.__file__))"

    whole = python(script, PYTHONPATH=str(site), FAREPOOL_JAR="")
    (site / "farepool/farepool.jar").unlink()
    broken = python(script, PYTHONPATH=str(site), FAREPOOL_JAR="")

    assert whole.stdout == f"fixed:0.3 {str(site / 'farepool/__init__.py')!a}\n", whole.stderr
    assert "ImportError: farepool.jar is missing" in broken.stderr


@pytest.mark.skipif(os.name == "nt", reason="needs the launcher for bash")
def test_a_build_without_maven_says_so(tmp_path):
    clone = tmp_path / "clone"
    shutil.copytree(PROJECT, clone / "kernel-lib/python")
    for name in ("pom.xml", "farepool"):
        shutil.copy(PROJECT.parent.parent / name, clone)
    for program in ("bash", "dirname", "java"):
        (tmp_path / program).symlink_to(shutil.which(program))

    built = build(clone / "kernel-lib/python", tmp_path, PATH=str(tmp_path))

    assert built.returncode != 0
    assert "Maven is missing" in built.stderr
    assert "Traceback" not in built.stderr


def test_says_when_java_is_missing_or_too_old(tmp_path, monkeypatch):
    def find_none():
        raise jpype.JVMNotFoundException

    monkeypatch.setattr(jpype, "getDefaultJVMPath", find_none)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delenv("JAVA_HOME", raising=False)
    with pytest.raises(ImportError, match="Java is missing: farepool found none"):
        _jvm._java_library()

    monkeypatch.setenv("JAVA_HOME", str(tmp_path / "jdk"))
    with pytest.raises(ImportError, match="jdk, which is no folder"):
        _jvm._java_library()

    (tmp_path / "jdk/lib/server").mkdir(parents=True)
    (tmp_path / "jdk/lib/server/libjvm.so").touch()
    (tmp_path / "jdk/release").write_text('JAVA_VERSION="11.0.2"')
    with pytest.raises(ImportError, match=r"is version 11\. Install Java 17"):
        _jvm._java_library()


def test_says_when_the_chosen_jar_is_missing_or_damaged(tmp_path, monkeypatch):
    monkeypatch.setenv("FAREPOOL_JAR", str(tmp_path / "other.jar"))
    with pytest.raises(ImportError, match="which is no file"):
        _jvm.start()
    (tmp_path / "other.jar").write_text("half a download")
    with pytest.raises(ImportError, match="is damaged"):
        _jvm.start()


def test_java_warns_of_nothing_when_it_reads_parquet_or_runs_a_study(python, tmp_path):
    """Only Java 24 and newer would warn."""
    (tmp_path / "nodes.csv").write_text("id,x,y\n" + "".join(f"10{i},{i}00,0\n" for i in "12345"))
    edges = "".join(f"10{i},10{i % 5 + 1},400\n" for i in range(1, 6))
    (tmp_path / "edges.csv").write_text("from,to,length\n" + edges)
    trips = PROJECT.parent / "readers/src/test/resources/parquet/trips.parquet"
    ended = python(
        "from farepool import City, ReadOptions, Study\n"
        "options = ReadOptions.defaults().with_('columns', 'time=s')\n"
        f"study = Study.of(City.read('.', {str(trips)!r}, options)).vehicles(1).seeds(2)\n"
        "print(study.policies('fixed:0.3').run().finishedRuns() > 0)"
    )
    assert (ended.stdout, ended.stderr) == ("True\n", "")
