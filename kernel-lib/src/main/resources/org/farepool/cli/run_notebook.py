"""Runs a notebook on the Java kernel and saves it without anything that differs between runs.

Usage: run_notebook.py NOTEBOOK TARGET. A failing cell leaves the target unwritten, and so does an
exercise whose own solution is not marked right.
"""

import json
import os
import re
import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError

METADATA = {
    "kernelspec": {"display_name": "Java", "language": "java", "name": "java"},
    "language_info": {
        "codemirror_mode": "java",
        "file_extension": ".jshell",
        "mimetype": "text/x-java-source",
        "name": "Java",
        "pygments_lexer": "java",
    },
}

# What Java prints for an object without toString, and the id that the kernel's display returns.
CHANCE = re.compile(r"[\w;$]@[0-9a-f]{6,8}\b|\b[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\b")

# A cell that only guards the text is saved collapsed, and without its ticks.
CHECKS = "// Checks"
SOLUTION = re.compile(r"<summary>Solution</summary>.*?```java\n(.*?)```", re.DOTALL)


def solutions(notebook):
    """A cell for each solution that calls its exercise's marker."""
    texts = [cell.source for cell in notebook.cells if cell.cell_type == "markdown"]
    codes = [code for text in texts for code in SOLUTION.findall(text)]
    return [nbformat.v4.new_code_cell(code) for code in codes if re.search(r"\bmark\d+\(", code)]


def require_right(solution):
    said = "".join(output.get("text", "") for output in solution.outputs)
    if "✓ Right" not in said:
        sys.exit(f"A solution is not marked right:\n\n{solution.source}\n{said}")


def collapse(cell):
    cell.metadata["jupyter"] = {"source_hidden": True}
    cell.metadata["transient"] = {"remove_source": True}  # The same for nbconvert.
    for output in cell.outputs:
        if output.output_type == "stream":
            output.text = re.sub(r"^✓ .*\n", "", output.text, flags=re.MULTILINE)
    cell.outputs = [output for output in cell.outputs if output.get("text") != ""]


def steady(outputs):
    """The outputs without progress bars, and with printed text joined however it was sent."""
    kept = []
    for output in outputs:
        if output.get("metadata", {}).get("farepool") == "progress":
            continue
        if output.output_type == "stream" and kept and kept[-1].get("name") == output.name:
            kept[-1].text += output.text
        else:
            kept.append(output)
    return kept


def as_a_browser_saves(number):
    """JavaScript writes 350.0 as 350, so a notebook that held the first would change in lab."""
    return int(float(number)) if float(number).is_integer() else float(number)


def failure(notebook):
    """The cell that failed and what the kernel said."""
    for number, cell in enumerate(notebook.cells, 1):
        for output in cell.get("outputs", []):
            if output.output_type == "error":
                said = "\n".join(output.traceback[:20]) or output.evalue
                said = re.sub(r"\x1b\[[0-9;]*m", "", said)
                return f"Cell {number} failed:\n\n{cell.source}\n\n{said}"
    return "A cell failed."


def main(source, target):
    try:
        notebook = nbformat.read(source, as_version=4)
    except (ValueError, AttributeError, nbformat.ValidationError) as problem:
        sys.exit(f"{source.name} is not a notebook: {problem}")
    own_cells = len(notebook.cells)
    notebook.cells.extend(solutions(notebook))
    client = NotebookClient(
        notebook,
        kernel_name="java",
        record_timing=False,
        startup_timeout=180,
        resources={"metadata": {"path": str(source.parent)}},
    )
    try:
        client.execute()
    except CellExecutionError:
        sys.exit(failure(notebook))
    except (CellTimeoutError, DeadKernelError) as problem:
        sys.exit(f"The kernel stopped: {problem}")
    for solution in notebook.cells[own_cells:]:
        require_right(solution)
    del notebook.cells[own_cells:]
    notebook.nbformat_minor = 5
    notebook.metadata = nbformat.from_dict(METADATA)
    for number, cell in enumerate(notebook.cells, 1):
        cell.id = f"cell-{number}"
        cell.metadata.pop("execution", None)
        if cell.cell_type == "code":
            cell.outputs = steady(cell.outputs)
            if cell.source.startswith(CHECKS):
                collapse(cell)
            for output in cell.outputs:
                if CHANCE.search(output.get("text") or output.get("data", {}).get("text/plain", "")):
                    print(f"Warning: cell {number} shows an object's id, which differs between runs.")
    notebook = nbformat.from_dict(json.loads(json.dumps(notebook), parse_float=as_a_browser_saves))
    text = nbformat.writes(notebook).replace(f"{source.parent.parent}{os.sep}", f"..{os.sep}")
    target.write_bytes((text + "\n").encode("utf-8"))


if __name__ == "__main__":
    main(Path(sys.argv[1]).absolute(), Path(sys.argv[2]))
