import datetime

import jpype
import numpy as np
import pandas as pd
import pytest

import farepool
from farepool import Estimate, Menu, Policy, Study, Style, Tables

RED = jpype.JClass("java.awt.Color").RED
BACKWARDS = [2, 1, 0]
SEQUENCES = {
    "list": [1, 2, 7],
    "tuple": (1, 2.0, np.float32(7)),
    "integers": np.array([1, 2, 7], dtype=np.uint8),
    "strided": np.array([7.0, 0, 2, 0, 1])[::-2],
    "objects": np.array([1, 2.0, 7], dtype=object),
    "one column": np.array([[1], [2], [7]]),
    "values": {"a": 1, "b": 2, "c": 7}.values(),
    "reversed labels": pd.Series([1, 2, 7], index=BACKWARDS),
    "text labels": pd.Series([1.0, 2, 7], index=list("abc")),
    "two levels": pd.Series([1, 2, 7], index=[list("aab"), BACKWARDS]),
    "nullable": pd.Series([1, 2, 7], index=BACKWARDS, dtype="Int64"),
    "categorical": pd.Series([1, 2, 7], index=BACKWARDS, dtype="category"),
    "index": pd.Index([1, 2, 7]),
    "frame": pd.DataFrame({"x": [1, 2, 7]}, index=BACKWARDS),
}


def rows(frame):
    lines = [line for line in Tables.markdown(frame).splitlines() if line.startswith("|")]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines if ":" not in line]


@pytest.mark.parametrize("values", SEQUENCES.values(), ids=SEQUENCES)
def test_every_kind_of_sequence_is_read_by_position(values, city):
    chart = Style.xy("", "", "")
    assert list(chart.addSeries("a", [0, 1, 2], values).getYData()) == [1, 2, 7]
    assert list(Style.line(chart, "b", values, values, RED).getXData()) == [1, 2, 7]
    assert Estimate.of(values) == Estimate.of(1.0, 2.0, 7.0)
    assert list(farepool.Iteration(values, 0, np.True_).discounts()) == [1, 2, 7]
    study = str(Study.of(city).vehicles(values).days(values))
    assert "vehicles 1, 2, 7" in study
    assert "days 1, 2, 7" in study


def test_a_missing_number_is_nan_and_a_wrong_one_is_refused(city):
    for values in pd.array([1, None], dtype="Int64"), np.ma.array([1, 5], mask=[0, 1]), [1, None]:
        series = Style.xy("", "", "").addSeries("a", [0, 1], values)
        np.testing.assert_equal(list(series.getYData()), [1, np.nan])
    for wrong in [1.5, 2], [2**32 + 1, 2], [np.nan, 2]:
        with pytest.raises(TypeError, match="does not fit Java's int"):
            Study.of(city).vehicles(np.array(wrong))
    with pytest.raises(TypeError, match="does not fit Java's double"):
        Estimate.of(pd.Series(pd.to_timedelta([1, 2], unit="ns")))


def test_text_dates_and_objects_cross_too(city, simulation):
    names = pd.Series(["rins", "fixed:0.2"], index=[1, 0], dtype="category")
    study = Study.of(city).policies(names).rule("cost-per-km", np.float32([0.1, 0.2]))
    assert "rins, fixed:0.2" in str(study)
    assert "cost_per_km 0.1, 0.2;" in str(study)
    days = pd.date_range("2024-03-01", periods=2)
    series = Style.xy("", "", "").addSeries("a", days, pd.Series([1, 2], index=days))
    assert series.getXData()[0] == datetime.datetime(2024, 3, 1).timestamp() * 1000
    episode = simulation.start()
    for _ in range(5):
        count = len(episode.market().newRequests())
        episode.step(pd.Series([Menu.pooled(0.3)] * count, index=range(9, 9 + count)))
    assert episode.finish().log() == simulation.run().log()


def test_seeds_of_any_size_repeat_and_differ(simulation, city):
    seeds = [5, 2**63 - 1, 2**63 + 5, 2**64 + 5, 2**200 + 5]
    used = [simulation.seed(seed).run().seed() for seed in seeds]
    assert used[:2] == seeds[:2]
    assert len(set(used)) == len(seeds)
    study = Study.of(city).vehicles(2).policies("fixed:0.3")
    assert set(study.seeds(np.uint64(seeds[1:3])).run().runs()["seed"]) == set(used[1:3])


def test_a_policys_series_is_read_by_position(simulation):
    def rising(market):
        return np.linspace(0.1, 0.6, len(market.newRequests()))

    def labelled(market):
        return pd.Series(rising(market), index=range(len(market.newRequests()))[::-1])

    expected = simulation.policy(rising).run().log()
    for policy in labelled, Policy @ labelled, Policy.perRun(lambda: labelled):
        assert simulation.policy(policy).run().log() == expected


RUNS = pd.DataFrame({"policy": ["a", "b", "b"], "fleet": [5, 5, 9], "gain": [1.5, 2.5, 4.5]})


def test_row_labels_are_the_first_columns():
    assert rows(RUNS[["gain"]].describe())[:2] == [["", "gain"], ["count", "3.000"]]
    assert rows(RUNS.T)[1] == ["policy", "a", "b", "b"]
    assert rows(RUNS.groupby("policy").gain.max()) == [
        ["policy", "gain"],
        ["a", "1.5"],
        ["b", "4.5"],
    ]
    unnamed = RUNS.set_index(["policy", "fleet"]).rename_axis([None, None])
    assert rows(unnamed)[::3] == [["", "", "gain"], ["b", "9", "4.5"]]
    assert rows(RUNS.set_index("policy", drop=False))[0] == ["policy", "policy", "fleet", "gain"]


def test_row_numbers_are_left_out_and_a_doubt_is_told():
    assert rows(RUNS.sort_values("gain", ascending=False))[1] == ["b", "9", "4.5"]
    with pytest.warns(UserWarning, match="left out as row numbers"):
        assert rows(RUNS[RUNS.fleet > 5])[1] == ["b", "9", "4.5"]
    with pytest.warns(UserWarning, match="kept as row labels"):
        assert rows(pd.DataFrame({"gain": [1.5, 2.5]}, index=[50, 80]))[2] == ["80", "2.5"]


def test_a_filtered_frame_of_the_library_gains_no_column(simulation, recwarn):
    trips = simulation.run().trips()
    assert rows(trips[trips.outcome == "served"][["seats"]])[:2] == [["seats"], ["1"]]
    assert not recwarn.list


def test_levels_of_columns_are_joined():
    wide = RUNS.groupby("policy").agg({"gain": ["mean", "max"]})
    assert rows(wide)[0] == rows(wide.reset_index())[0] == ["policy", "gain mean", "gain max"]


def test_a_column_reads_by_its_values_whatever_its_dtype():
    frame = pd.DataFrame(
        {
            "seed": pd.array([2**60 + 1, None], dtype="Int64"),
            "kept": pd.array([True, None], dtype="boolean"),
            "share": pd.Categorical([1 / 3, None]),
            "Share": np.array([2 / 3, None], dtype=object),
            "day": pd.to_datetime(["2024-03-01", None]),
            "stops": [[1, 2], None],
        }
    )
    assert Tables.markdown(frame).splitlines()[2:] == [
        rf"| {2**60 + 1} | true | 0.333 | 0.667 | 2024-03-01 00:00:00 | \[1, 2\] |",
        "|  |  |  |  |  |  |",
    ]
