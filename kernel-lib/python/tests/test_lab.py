import sys
from pathlib import Path

import pytest

IN_LAB = Path(sys.prefix, "farepool-requirements.txt").exists()


@pytest.mark.skipif(not IN_LAB, reason="needs the lab's Python; run ./farepool test")
def test_the_labs_kernel_shows_tables_and_charts(tmp_path, monkeypatch):
    import nbclient
    from nbformat import v4

    monkeypatch.delenv("PYTHONPATH", raising=False)
    monkeypatch.delenv("FAREPOOL_JAR", raising=False)
    monkeypatch.chdir(tmp_path)
    cells = [
        "from farepool import StudyPlots, StudyResults\nStudyResults.bundled().summary()",
        "StudyPlots.gains(StudyResults.bundled())",
        "import matplotlib.pyplot as plt\nplt.plot([1, 2]);",
    ]
    notebook = v4.new_notebook(cells=[v4.new_code_cell(cell) for cell in cells])

    nbclient.execute(notebook, kernel_name="python3", startup_timeout=300)

    table, chart, plot = (cell.outputs[-1].data for cell in notebook.cells)
    assert 'class="dataframe"' in table["text/html"]
    assert "image/png" in chart
    assert "image/png" in plot
