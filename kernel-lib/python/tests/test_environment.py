import multiprocessing
import warnings

import gymnasium
import numpy as np
import pytest
from gymnasium.utils.env_checker import check_env

from farepool import Rules

NAME = "farepool/Pricing-v0"


def play(env, discount, **start):
    observation, info = env.reset(**start)
    observations, rewards, done = [observation], [], False
    while not done:
        observation, reward, done, _, info = env.step(np.full(9, discount))
        assert observation in env.observation_space
        observations.append(observation)
        rewards.append(reward)
    return np.array(observations).tolist(), rewards, info


def test_passes_gymnasiums_checker_with_no_warning():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        check_env(gymnasium.make(NAME).unwrapped)


def test_rewards_add_up_to_the_profit_of_the_same_run_in_java(city, simulation):
    rules = {"cost-per-km": 0.5, "abandonment-cost": 2, "matching": "route"}
    env = gymnasium.make(NAME, city=city, vehicles=20, capacity=2, rules=rules)
    same = Rules.defaults().with_("cost-per-km", 0.5).with_("abandonment-cost", 2)
    same = simulation.city(city.day(4)).capacity(2).rules(same.with_("matching", "route"))
    run = same.seed(3).run()

    _, rewards, info = play(env, 0.3, seed=3, options={"day": 4})

    assert sum(rewards) == pytest.approx(20 * run.profitPerVehicle())
    assert info["profitPerVehicle"] == run.profitPerVehicle()
    assert env.unwrapped.run().log() == run.log()


def test_repeats_for_a_seed(city):
    env = gymnasium.make(NAME, city=city, vehicles=20, days=range(101, 104))
    first, following = play(env, 0.3, seed=1), play(env, 0.3)
    assert first != following
    assert [play(env, 0.3, seed=1), play(env, 0.3)] == [first, following]


def test_refuses_bad_input_plainly(city):
    with pytest.raises(ValueError, match="cost-per-mile"):
        gymnasium.make(NAME, city=city, rules={"cost-per-mile": 1})
    env = gymnasium.make(NAME, city=city).unwrapped
    with pytest.raises(ValueError, match="no option 'days'"):
        env.reset(options={"days": 3})
    env.reset()
    with pytest.raises(ValueError, match=r"zone 0 is 30\.0"):
        env.step([30] * 9)


def test_spawned_workers_give_what_one_environment_gives():
    envs = gymnasium.make_vec(NAME, 2, "async", vector_kwargs={"context": "spawn"})
    envs.reset(seed=[1, 2])
    observations, rewards, *_ = envs.step(np.full((2, 9), 0.3))
    envs.close()

    env = gymnasium.make(NAME)
    env.reset(seed=2)
    observation, reward, *_ = env.step(np.full(9, 0.3))
    assert list(observations[1]) == list(observation)
    assert rewards[0] != rewards[1] == reward


@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="no fork here")
def test_a_forked_worker_says_to_spawn(python):
    ended = python(
        "import farepool, gymnasium\n"
        f"gymnasium.make_vec('{NAME}', 2, 'async', vector_kwargs={{'context': 'fork'}}).reset()"
    )
    assert ended.returncode == 1
    assert "farepool cannot run in a forked process" in ended.stderr
