"""``farepool/Pricing-v0``, a Gymnasium face on Java's ``ZoneEnvironment``."""

import contextlib
import multiprocessing
import operator
import os
import pickle
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

import gymnasium
import jpype
import numpy as np
from numpy.typing import ArrayLike, NDArray

import farepool
from farepool import _jvm, _values

Observation = NDArray[np.float32]
_DOUBLES = jpype.JDouble[:]  # An action of this type needs no search among overloads.


class PricingEnv(gymnasium.Env[Observation, ArrayLike]):
    """An episode is one run, an action a discount for each zone, and the reward the profit.

    It can be copied or pickled at any time. The copy plays the episode again up to the same step.

    Args:
        city: A city's name or folder, or a ``City``.
        vehicles: The size of the fleet.
        capacity: The seats of a vehicle.
        preset: A named set of rules, such as ``"paper-fit"``.
        rules: Rules by name, such as ``{"cost-per-km": 0.25}``. They override the preset.
        zones_across: The city has this many zones from west to east, and from south to north.
        interval_seconds: The time between decisions.
        days: The days of the city among which each episode draws one.
    """

    def __init__(
        self,
        city: Any = "chengdu-like",
        vehicles: int = 100,
        capacity: int = 4,
        preset: str | None = None,
        rules: Mapping[str, float | str] | None = None,
        zones_across: int = 3,
        interval_seconds: float = 300,
        days: Iterable[int] = (),
        render_mode: None = None,
    ) -> None:
        _jvm.refuse_fork()
        self._city = _CitySource(city)
        named_rules = {} if rules is None else {name: str(value) for name, value in rules.items()}
        self._market = (vehicles, capacity, preset, named_rules)
        self._decisions = (zones_across, interval_seconds, list(days))
        self._start: tuple[Any, ...] = ()
        self._actions: tuple[NDArray[np.float64], ...] = ()
        self._build()
        self.action_space = gymnasium.spaces.Box(0, 1, (int(self.java.zones()),))
        self.observation_space = gymnasium.spaces.Box(0, 1, (int(self.java.observationSize()),))

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, dict[str, Any]]:
        """Starts the run that has this seed. ``options={"day": 7}`` chooses its day."""
        _jvm.refuse_fork()
        options = options or {}
        if unknown := options.keys() - {"day"}:
            raise ValueError(f"reset has no option {unknown.pop()!r}. Its only option is 'day'.")
        super().reset(seed=None if seed is None else operator.index(seed))
        seed = int(self.np_random.integers(2**31) if seed is None else _values.java_seed(seed))
        with _errors_for_any_process():
            self.java.reset(seed, *options.values())
        self._start, self._actions = (seed, *options.values()), ()
        return self._observation(), {"seed": seed}

    def step(self, action: ArrayLike) -> tuple[Observation, float, bool, bool, dict[str, Any]]:
        """Holds the discounts until the next decision. The last info has the run's results."""
        _jvm.refuse_fork()
        discounts = np.array(action, dtype=np.float64).ravel()
        with _errors_for_any_process():
            profit = float(self.java.step(_DOUBLES(discounts)))
        self._actions += (discounts,)
        done = bool(self.java.isDone())
        results = self.run().results() if done else {}
        info = {str(name): float(value) for name, value in results.items()}
        return self._observation(), profit, done, False, info

    def run(self) -> Any:
        """The ``Run`` of an episode that is over, with its trips, its audit and its plots."""
        return self.java.run()

    def __getstate__(self) -> tuple[dict[str, Any], list[float]]:
        fields = {name: value for name, value in vars(self).items() if name != "java"}
        return fields, self._trace()

    def __setstate__(self, state: tuple[dict[str, Any], list[float]]) -> None:
        _jvm.refuse_fork()
        fields, trace = state
        vars(self).update(fields)
        self._build()
        if self._start:
            self.java.reset(*self._start)
        for discounts in self._actions:
            self.java.step(discounts)
        if self._trace() != trace:
            raise pickle.UnpicklingError(
                "The copy of the environment does not repeat the episode. Its city's files or "
                "farepool have changed, or env.java was stepped directly. Make a new environment."
            )

    def _build(self) -> None:
        vehicles, capacity, preset, rules = self._market
        chosen = farepool.Rules.preset(preset) if preset else farepool.Rules.defaults()
        for name, value in rules.items():
            chosen = chosen.with_(name, value)
        simulation = farepool.Simulation.of(self._city.city).vehicles(vehicles).capacity(capacity)
        self.java = farepool.ZoneEnvironment(simulation.rules(chosen), *self._decisions)

    def _trace(self) -> list[float]:
        """Numbers that tell whether a copy has come to the same point."""
        if not self._start:
            return []
        return [self.run().profitPerVehicle()] if self.java.isDone() else [*self._observation()]

    def _observation(self) -> Observation:
        return np.array(self.java.observation(), dtype=np.float32)


class _CitySource:
    """A city that copies share, and that a pickle holds as its name or its folder."""

    def __init__(self, city: Any) -> None:
        self.city = self._source = city
        if isinstance(city, str | os.PathLike):
            self.city = farepool.City.named(os.fspath(city))
            is_folder = Path(city).is_dir() and city not in farepool.City.catalogue()
            self._source = str(Path(city).absolute()) if is_folder else os.fspath(city)

    def __deepcopy__(self, memo: object) -> "_CitySource":
        return self

    def __reduce__(self) -> tuple[type["_CitySource"], tuple[Any]]:
        return _CitySource, (self._source,)


@contextlib.contextmanager
def _errors_for_any_process() -> Iterator[None]:
    """A worker sends its error's class to the parent, which would wait forever for one of Java."""
    try:
        yield
    except jpype.JException as error:
        if multiprocessing.parent_process() is None:
            raise
        kind = ValueError if isinstance(error, ValueError) else RuntimeError
        raise kind(str(error)) from None
