import jpype
import pytest

from farepool import (
    Matching,
    MenuChoice,
    Notebook,
    Policy,
    Repositioning,
    RiderChoice,
    Study,
    Training,
)

FIXED = Policy.fixed(0.3)


def look_up():
    return {}["quay"]


def broken(first, second):
    return look_up()


@jpype.JImplements(Matching)
class Watcher:
    @jpype.JOverride
    def cost(self, plan, market):
        return 0

    @jpype.JOverride
    def observe(self, market):
        broken(self, market)


@jpype.JImplements(Policy)
class Pricer:
    @jpype.JOverride
    def discounts(self, market):
        return broken(self, market)


POLICIES = {
    "policy": Policy.perRequest(broken),
    "class": Pricer(),
    "cast": (Policy @ (lambda market: broken(0, market))).withName("cast"),
    "proxy": jpype.JProxy(Policy, dict={"discounts": lambda market: broken(0, market)}),
    "made": Policy.perRun(Pricer),
    "matching": FIXED.withMatching(broken),
    "made matching": FIXED.withMatching(lambda: broken),
    "watcher": FIXED.withMatching(Watcher()),
    "repositioning": FIXED.withRepositioning(broken),
    "per vehicle": FIXED.withRepositioning(Repositioning.perVehicle(broken)),
}
RIDERS = {"function": broken, "cast": RiderChoice @ broken, "menu": MenuChoice @ broken}


def small(city):
    return Study.of(city).vehicles(10).policies("fixed:0.3").seeds(2).threads(2)


def assert_failed_runs_name_the_error(study):
    errors = list(study.run().failures()["error"])
    assert len(errors) >= 2
    for error in errors:
        assert error.startswith("KeyError: 'quay', in look_up (test_callbacks.py, line ")
        assert "in broken" in error


@pytest.mark.parametrize("policy", POLICIES.values(), ids=POLICIES)
def test_a_run_raises_the_error_and_a_study_names_it(policy, simulation, city):
    with pytest.raises(KeyError, match="quay"):
        simulation.policy(policy).run()
    assert_failed_runs_name_the_error(small(city).plusPolicy("mine", policy))


@pytest.mark.parametrize("riders", RIDERS.values(), ids=RIDERS)
def test_so_it_is_with_riders(riders, simulation, city):
    with pytest.raises(KeyError, match="quay"):
        simulation.riders(riders).run()
    assert_failed_runs_name_the_error(small(city).riders("mine", lambda: riders))


def test_a_training_and_a_sweep_raise_the_error(simulation):
    with pytest.raises(KeyError, match="quay") as raised:
        Training.of(simulation.vehicles(2).riders(broken)).generations(1).threads(2).run()
    assert raised.traceback[-1].name == "look_up"
    with pytest.raises(KeyError, match="quay"):
        Notebook.sweep("x", [1, 2], "y", 2).line("mine", broken)


def test_a_study_names_the_function_that_returned_a_wrong_value(city):
    def forgetful(request, market):
        pass

    def wordy(market):
        return ["cheap"]

    study = small(city).plusPolicy("a", Policy.perRequest(forgetful)).plusPolicy("b", wordy)
    errors = study.run().failures().groupby("policy")["error"].first()
    assert "forgetful (test_callbacks.py" in errors["a"]
    assert "returned None" in errors["a"]
    assert "wordy (test_callbacks.py" in errors["b"]
    assert "'cheap' does not fit" in errors["b"]
