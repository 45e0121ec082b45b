"""Compares the CPU time of an evening of chengdu-like in the environment and in Java alone."""

import statistics
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import gymnasium
import numpy as np

from farepool import City, Simulation

WARM_UP_ROUNDS = 3
ROUNDS = 7


def play(env: gymnasium.Env[Any, Any]) -> None:
    env.reset(seed=1)
    action = np.full_like(env.action_space.sample(), 0.3)
    while not env.step(action)[2]:
        pass


def cpu_seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def main() -> None:
    city = City.named("chengdu-like")
    contenders = {"Java alone": Simulation.of(city).policy("fixed:0.3").seed(1).run}
    for seconds in (300, 10):
        env = gymnasium.make("farepool/Pricing-v0", city=city, interval_seconds=seconds)
        contenders[f"a decision every {seconds} s"] = partial(play, env)
    rounds = [list(map(cpu_seconds, contenders.values())) for _ in range(WARM_UP_ROUNDS + ROUNDS)]
    medians = [statistics.median(times) for times in zip(*rounds[WARM_UP_ROUNDS:], strict=True)]
    for name, median in zip(contenders, medians, strict=True):
        print(f"{name:24} {median:.2f} s of CPU, {median / medians[0]:.2f} times Java's")


if __name__ == "__main__":
    main()
