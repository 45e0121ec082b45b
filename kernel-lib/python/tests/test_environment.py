import copy
import multiprocessing
import pickle
import warnings

import gymnasium
import numpy as np
import pandas as pd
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


def go_on(env):
    """The rest of an episode, if any, and the start of the next, whose seed the env draws."""
    seen = []
    while not env.unwrapped.java.isDone():
        observation, reward, *_ = env.step(np.full(9, 0.4))
        seen.append((list(observation), reward))
    return seen, env.unwrapped.run().log(), env.reset()[1]


@pytest.mark.parametrize("steps", [None, 0, 2, 1000])
def test_a_copy_plays_the_same_from_any_point(steps):
    rules = pd.Series({"cost-per-km": 0.5})
    env = gymnasium.make(NAME, vehicles=2, rules=rules, days=iter([3, 4]))
    env = gymnasium.wrappers.RecordEpisodeStatistics(env)
    if steps is not None:
        env.reset(seed=2**70)
        action = np.zeros(9)
        for _ in range(steps):
            action += 0.01
            if env.step(action)[2]:
                break
    copies = [env, copy.deepcopy(env), pickle.loads(pickle.dumps(env))]
    if steps is None:
        for each in copies:
            each.reset(seed=1)
    first, *others = map(go_on, copies)
    assert others == [first, first]


def test_a_city_object_is_shared_by_copies_and_refused_by_pickle(city):
    envs = gymnasium.make_vec(NAME, 2, "sync", city=city, vehicles=5)
    envs.reset(seed=[2**64, 2**65])
    envs.step(np.full((2, 9), 0.3))
    twin = copy.deepcopy(envs)
    assert list(twin.step(np.full((2, 9), 0.5))[1]) == list(envs.step(np.full((2, 9), 0.5))[1])
    with pytest.raises(pickle.PicklingError, match="as a name or a folder"):
        pickle.dumps(envs.envs[0])


def test_a_copy_that_would_differ_is_refused(city):
    env = gymnasium.make(NAME, city=city, vehicles=5).unwrapped
    env.reset(seed=1)
    env.java.step([0.3] * 9)
    with pytest.raises(pickle.UnpicklingError, match="does not repeat"):
        copy.deepcopy(env)


def test_a_large_seed_tells_the_seed_that_repeats_it(city):
    env = gymnasium.make(NAME, city=city, vehicles=5)
    used = [env.reset(seed=seed)[1]["seed"] for seed in (np.uint64(7), 2**64 + 7, 2**128 + 7)]
    assert used[0] == 7
    assert len(set(used)) == 3
    assert play(env, 0.3, seed=2**128 + 7) == play(env, 0.3, seed=used[2])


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
    with pytest.raises(ValueError, match=r"zone 0 is 30\.0"), pytest.warns(UserWarning):
        envs.step(np.full((2, 9), 30.0))
    envs.close(terminate=True)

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
