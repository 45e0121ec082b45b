"""A model written in Python can be what the platform believes."""

import pytest

from farepool import MenuChoice, Policy, Rules


def threshold(request, offer):
    return 1.0 if offer.discount() > 0.235 else 0.0


def test_rgds_prices_by_the_riders_own_function(simulation):
    rules = Rules.defaults().with_("belief", "riders")
    run = simulation.policy("rgds").rules(rules).riders(threshold).run()
    assert {ride.discount() for ride in run.log()} == {0.2, 0.24}
    assert not [warning for warning in run.warnings() if "belief" in warning]


def test_a_wrong_belief_warns_once(simulation):
    run = simulation.policy("rgds").belief(threshold).run()
    assert len([warning for warning in run.warnings() if "your belief" in warning]) == 1


def test_a_belief_averages_over_the_riders_draws(simulation):
    def picky(request, quote):
        return MenuChoice.Chances(1.0 if quote.draw(0) < 0.25 else 0.0, 0.0)

    market = simulation.belief(MenuChoice @ picky).start().market()
    for request in market.newRequests():
        assert market.response(request).pooled(0.3) == pytest.approx(0.25)
    assert len(market.newRequests()) > 0


def test_rins_is_refused_before_the_run(simulation):
    with pytest.raises(ValueError, match="rins cannot price"):
        simulation.policy(Policy.rins()).belief(threshold).check()
