import _thread
import signal
import threading

import jpype
import numpy as np
import pandas as pd
import pytest

import farepool
from farepool import Menu, MenuPolicy, Policy, Replay, Run, RunPlots, Study


def test_a_table_is_a_frame_with_the_values_of_the_saved_file(simulation, tmp_path):
    run = simulation.run()
    run.save(str(tmp_path))
    saved = pd.read_csv(tmp_path / "trips.csv", dtype={"id": str})

    trips = Run.read(tmp_path).trips()

    assert isinstance(trips, pd.DataFrame)
    assert list(trips["id"]) == list(saved["id"])
    assert list(trips["outcome"]) == list(saved["outcome"])
    assert list(trips["product"].isna()) == list(saved["product"].isna())
    assert trips["seats"].dtype == np.int64
    np.testing.assert_allclose(trips["vehicle"], saved["vehicle"])
    np.testing.assert_allclose(trips["pickup_s"], saved["pickup_s"], atol=0.1)


def test_a_frame_shows_its_title_as_text(simulation):
    summary = simulation.policy(Policy.fixed(0.3).withName("<b>")).run().summary()
    assert "(synthetic), <b>" in repr(summary)
    assert "(synthetic), &lt;b&gt;" in summary._repr_html_()


def test_charts_and_replays_show_inline(simulation, city):
    run = simulation.run()
    png, _ = RunPlots.pooling([run, run])._repr_png_()
    assert png.startswith(b"\x89PNG")
    assert "farepool-replay" in Replay.of(run, city)._repr_html_()
    assert "(synthetic)" in repr(run)


@pytest.mark.parametrize(
    "policy",
    [
        lambda market: [0.3] * len(market.newRequests()),
        lambda market: np.full(len(market.newRequests()), 0.3),
        Policy.perRequest(lambda request, market: 0.3),
        MenuPolicy.perRequest(lambda request, market: Menu.pooled(0.3)),
    ],
)
def test_a_lambda_is_a_policy(simulation, policy):
    assert simulation.policy(policy).run().log() == simulation.run().log()


def test_an_episode_takes_a_list_of_discounts_or_of_menus(simulation):
    episode = simulation.start()
    for offer in [0.3, Menu.pooled(0.3)] * 10:
        episode.step([offer] * len(episode.market().newRequests()))
    assert episode.finish().log() == simulation.run().log()


def test_a_study_calls_a_lambda_from_its_threads(city):
    study = Study.of(city).vehicles(5).policies("fixed:0.3").days([2, 3]).seeds([7]).threads(2)
    runs = study.plusPolicy("mine", Policy.perRequest(lambda request, market: 0.3)).run().runs()
    revenue = runs.pivot(index="day", columns="policy", values="revenue_per_vehicle")
    assert list(revenue.index) == [2, 3]
    assert list(revenue["mine"]) == list(revenue["fixed:0.3"])
    assert runs["synthetic"].dtype == bool


def test_errors_are_pythons(simulation):
    with pytest.raises(ValueError, match="The number of vehicles is 0"):
        simulation.vehicles(0)
    with pytest.raises(ZeroDivisionError):
        simulation.policy(lambda market: 1 / 0).run()
    with pytest.raises(AttributeError, match="has no 'Town'"):
        _ = farepool.Town
    assert "Simulation" in farepool.__all__


def test_an_interrupt_stops_a_run_and_the_next_one_is_whole(simulation, city):
    reports = []
    java_thread = jpype.JClass("java.lang.Thread")

    def press_ctrl_c(task, done, total):
        reports.append(done)
        if len(reports) == 3:
            _thread.interrupt_main()
            for _ in range(3000):
                if not java_thread.currentThread().isInterrupted():
                    threading.Event().wait(0.01)

    # A shell starts its background jobs with Ctrl+C ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        simulation.progress(press_ctrl_c).run()

    assert len(reports) == 3
    assert len(simulation.run().log()) == len(city.requests())


def test_a_printed_frame_keeps_every_column(simulation):
    summary = simulation.run().summary()
    assert all(name in repr(summary) for name in summary.columns)


def test_a_frame_saves_for_a_paper_as_its_table_would(tmp_path):
    frame = pd.DataFrame(
        {
            "policy": ["a_b", None],
            "runs": [3, 4],
            "kept": [True, False],
            "gain": [1.5, np.nan],
            "gain_low": [1.0, np.nan],
            "gain_high": [2.0, np.nan],
        }
    )
    frame.attrs["title"] = "5% off"
    farepool.Tables.save(frame.set_index("policy"), str(tmp_path / "gains.tex"))
    saved = (tmp_path / "gains.tex").read_text()
    assert r"\caption{5\% off}" in saved
    assert r"a\_b & 3 & true & 1.50 $\pm$ 0.50 \\" in saved
    assert "nan" not in saved.lower()


def test_discounts_show_their_numbers():
    step = farepool.Step.builder().newRequest("a", 20).build()
    assert repr(farepool.Pricing.of("mine", step, 0.25).discounts()) == "[0.25]"
