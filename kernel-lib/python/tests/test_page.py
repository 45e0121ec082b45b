import re
from pathlib import Path

PAGE = Path(__file__).parents[3] / "docs/python.md"
SMALLER = {
    'named("chengdu-like")': 'named("chengdu-like", ReadOptions.defaults().sample(0.05, 1))',
    "vehicles(100)": "vehicles(5)",
    "vehicles=100": "vehicles=5",
    "GENERATIONS = 6": "GENERATIONS = 3",
}


def test_the_pages_code_runs_and_learns_on_a_smaller_city():
    code = "\n".join(re.findall(r"```python\n(.*?)```", PAGE.read_text("utf-8"), re.DOTALL))
    for large, small in SMALLER.items():
        assert large in code
        code = code.replace(large, small)
    names = {}

    exec("from farepool import ReadOptions\n" + code, names)

    assert "surge" in set(names["results"].summary()["policy"])
    assert names["over_random"].low() > 0
