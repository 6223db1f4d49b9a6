"""Run notebooks from top to bottom and store the outputs that nbval will compare: `make notebooks`."""

import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient

WIDGET = "application/vnd.jupyter.widget-view+json"


def refresh(path):
    book = nbformat.read(path, as_version=4)
    options = {"record_timing": False, "store_widget_state": False, "resources": {"metadata": {"path": path.parent}}}
    NotebookClient(book, kernel_name="python3", **options).execute()
    # Without its kernel a widget is only an error message, and it would hide the still picture stored beside it.
    for cell in book.cells:
        for output in cell.get("outputs", []):
            output.get("data", {}).pop(WIDGET, None)
    book.metadata = {
        "kernelspec": {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"},
        "language_info": {"name": "python"},
    }
    nbformat.write(book, path)


if __name__ == "__main__":
    for name in sys.argv[1:]:
        refresh(Path(name))
        print(f"refreshed {name}")
