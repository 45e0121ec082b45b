"""``farepool/Pricing-v0``, a Gymnasium face on Java's ``ZoneEnvironment``."""

import os
from collections.abc import Iterable, Mapping
from typing import Any

import gymnasium
import numpy as np
from numpy.typing import ArrayLike, NDArray

import farepool
from farepool import _jvm

Observation = NDArray[np.float32]


class PricingEnv(gymnasium.Env[Observation, ArrayLike]):
    """An episode is one run, an action a discount for each zone, and the reward the profit.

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
        if isinstance(city, str | os.PathLike):
            city = farepool.City.named(os.fspath(city))
        chosen = farepool.Rules.preset(preset) if preset else farepool.Rules.defaults()
        for name, value in (rules or {}).items():
            chosen = chosen.with_(name, str(value))
        simulation = (
            farepool.Simulation.of(city).vehicles(vehicles).capacity(capacity).rules(chosen)
        )
        self.java = farepool.ZoneEnvironment(simulation, zones_across, interval_seconds, *days)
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
        super().reset(seed=seed)
        if seed is None:
            seed = int(self.np_random.integers(2**31))
        self.java.reset(seed, *options.values())
        return self._observation(), {"seed": seed}

    def step(self, action: ArrayLike) -> tuple[Observation, float, bool, bool, dict[str, Any]]:
        """Holds the discounts until the next decision. The last info has the run's results."""
        _jvm.refuse_fork()
        profit = float(self.java.step(np.array(action, dtype=np.float64).ravel()))
        done = bool(self.java.isDone())
        results = self.run().results() if done else {}
        info = {str(name): float(value) for name, value in results.items()}
        return self._observation(), profit, done, False, info

    def run(self) -> Any:
        """The ``Run`` of an episode that is over, with its trips, its audit and its plots."""
        return self.java.run()

    def _observation(self) -> Observation:
        return np.array(self.java.observation(), dtype=np.float32)
