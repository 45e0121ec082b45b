"""Pricing and matching pooled rides. Importing this starts Java with farepool's library.

Every public Java class is here under its own name, with the methods of its Javadoc:

    from farepool import City, Simulation
    Simulation.of(City.named("chengdu-like")).policy("fixed:0.3").run().summary()

The Gymnasium environment is ``gymnasium.make("farepool/Pricing-v0")``.
"""

from typing import Any

import gymnasium
import jpype

from farepool import _classes, _jvm
from farepool._interrupts import interruptible as interruptible

_PACKAGES = (
    "",
    ".choice",
    ".step",
    ".pricing",
    ".city",
    ".simulation",
    ".study",
    ".plot",
    ".notebook",
)

_jvm.start()
_classes.adapt()
gymnasium.register("farepool/Pricing-v0", entry_point="farepool.environment:PricingEnv")

__version__: str = str(jpype.JClass("org.farepool.Version").number())


def __getattr__(name: str) -> Any:
    """The public Java class of this name."""
    if name == "__all__":
        return __dir__()
    if name[:1].isupper():
        _jvm.refuse_fork()
        for package in _PACKAGES:
            if found := getattr(jpype.JPackage("org.farepool" + package), name, None):
                return _classes.adapted(found)
    raise AttributeError(f"farepool has no {name!r}. dir(farepool) lists its classes.")


def __dir__() -> list[str]:
    names = (
        name for package in _PACKAGES for name in dir(jpype.JPackage("org.farepool" + package))
    )
    return ["interruptible", *(name for name in names if name[0].isupper())]
