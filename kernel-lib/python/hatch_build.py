"""Puts farepool.jar into the package, after the clone's launcher has brought it up to date."""

import os
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PACKED = "src/farepool/farepool.jar"


class JarHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if Path(self.root, PACKED).is_file():
            return  # This is a source archive, which brings its jar.
        clone = Path(self.root).parent.parent
        launcher = ["cmd", "/c", r".\farepool.cmd"] if os.name == "nt" else ["bash", "farepool"]
        # The launcher says what is missing, be it Java or Maven.
        if subprocess.run([*launcher, "--version"], cwd=clone, check=False).returncode != 0:
            raise SystemExit(
                "farepool.jar could not be built, for the reason above. "
                "A wheel that was built elsewhere needs only Java."
            )
        if version != "editable":
            place = PACKED if self.target_name == "sdist" else PACKED.removeprefix("src/")
            build_data["force_include"][str(clone / "kernel-lib/target/farepool.jar")] = place
