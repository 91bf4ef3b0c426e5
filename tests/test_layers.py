"""The linker keeps calls from pointing up, but not includes of inline code. This does."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def declared_layers():
    text = "".join((ROOT / part / "CMakeLists.txt").read_text() for part in ("src", "frontends"))
    calls = re.findall(r"ratchet_layer\((\w+)(.*)\)", text)
    return {"ratchet": [], **{layer: re.findall(r"ratchet_(\w+)", below) for layer, below in calls}}


def test_includes_point_only_down():
    layers = declared_layers()

    def reach(layer):
        return {layer}.union(*map(reach, layers[layer]))

    files = [path for part in ("src", "frontends") for path in (ROOT / part).glob("*/*.[ch]pp")]
    assert files
    for path in files:
        assert set(re.findall(r'#include "(\w+)/', path.read_text())) <= reach(path.parent.name), path
