import numpy as np
import pytest

import dartmap

TRUTH = np.array([[1, 1, 1, 1, 1, 0, 2, 2]])
FOUND = np.array([[7, 7, 7, 8, 8, 0, 0, 0]])


def test_the_summary_counts_and_scores():
    comparison = dartmap.compare(TRUTH, FOUND)
    summary = comparison.summary()
    assert (summary["matched"], summary["split"], summary["missed"]) == (1, 1, 1)
    assert type(summary["matched"]) is int
    assert summary["dice"] == pytest.approx(10 / 12)
    assert repr(comparison) == (
        "<Comparison truth_objects=2 found_objects=2 matched=1 split=1 missed=1>"
    )
    assert dartmap.compare(TRUTH, FOUND, periodic="x").summary()["topology_changed"] is None


def test_errors_and_objects_are_tables():
    comparison = dartmap.compare(*(dartmap.extract(one, (1, 2)) for one in (TRUTH, FOUND)))
    errors = comparison.errors()
    assert errors["kind"].tolist() == ["split", "missed"]
    assert [list(labels) for labels in errors["found_labels"]] == [[7, 8], []]
    assert (errors["x"].tolist(), errors["world_x"].tolist()) == ([3, 6], [7, 13])
    objects = comparison.objects()
    assert objects["status"].tolist() == ["split", "missed"]
    assert objects["iou"].tolist() == [0.6, 0]


@pytest.mark.parametrize(
    ("options", "field", "count"),
    [
        ({"min_size": 3}, "missed", 0),
        ({"skip": 2}, "truth_objects", 1),
        ({"background": 9}, "truth_objects", 3),
        ({"by_label": True}, "matched", 0),
    ],
)
def test_options_reach_the_comparison(options, field, count):
    assert dartmap.compare(TRUTH, FOUND, **options).summary()[field] == count


def test_a_mask_hides_pixels_on_its_own_side_alone():
    masked = np.ma.array([[1, 1, 1]], mask=[[0, 0, 1]], fill_value=2)
    summary = dartmap.compare(masked, [[1, 1, 2]]).summary()
    assert (summary["truth_objects"], summary["found_objects"], summary["spurious"]) == (1, 2, 1)


def test_files_go_in_and_out(root, tmp_path):
    cells = root / "testdata"
    comparison = dartmap.compare(cells / "cells.txt", str(cells / "cells-found.txt"))
    comparison.export(tmp_path / "errors.csv")
    rows = (tmp_path / "errors.csv").read_text().splitlines()
    assert len(rows) - 1 == len(comparison.errors()["kind"]) > 0
    comparison.export(tmp_path / "errors.png")
    assert (tmp_path / "errors.png").read_bytes() == comparison._repr_png_()
    with pytest.raises(dartmap.InputError, match="write errors as"):
        comparison.export(tmp_path / "errors.txt")


def test_shapes_must_agree_and_placements_may_differ():
    with pytest.raises(dartmap.InputError, match=r"\[1, 8\].*\[8, 1\]"):
        dartmap.compare(TRUTH, FOUND.T)
    with pytest.warns(dartmap.DartmapWarning, match="placed differently"):
        dartmap.compare(TRUTH, dartmap.extract(FOUND, (1, 2)))
