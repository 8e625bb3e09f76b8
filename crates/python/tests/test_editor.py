import numpy as np
import pytest

import dartmap


def test_edits_and_undos_equal_fresh_extractions(blobs, assert_same):
    for shape in [(12, 14), (5, 6, 7)]:
        labels = blobs(shape).astype(np.int64)
        editor = dartmap.extract(labels).edit()
        random, history = np.random.default_rng(1), []
        for step in range(12):
            history.append(labels.copy())
            regions = editor.regions()
            region = max(regions, key=editor.size) if step % 3 == 0 else random.choice(regions)
            pixels = editor.pixels(region)
            if step % 3 == 0:
                moved = np.arange(len(pixels[0])) % 5 == 0
                editor.split(region, 10 + step, lambda *_, moved=moved: moved)
                labels[tuple(axis[moved] for axis in pixels)] = 10 + step
            elif step % 3 == 1:
                into = editor.neighbours(region)[-1]
                labels[pixels] = editor.label(into)
                assert editor.merge(region, into) == editor.find(region) == into
            else:
                labels[pixels] = -step
                editor.relabel(region, -step)
            assert np.array_equal(editor.to_map().paint(), labels)
        assert_same(editor.to_map(), dartmap.extract(labels))
        for earlier in reversed(history):
            assert editor.undo()
            assert np.array_equal(editor.to_map().paint(), earlier)
        assert not editor.undo()
        assert sum(iter(editor.redo, False)) == 12
        assert np.array_equal(editor.to_map().paint(), labels)


@pytest.mark.parametrize(
    "how",
    [
        {"where": lambda z, y, x: x >= 2},
        {"where": np.indices((2, 2, 3))[2] >= 2},
        {"where": np.ones((5, 5, 5), bool), "origin": (0, 0, 2)},
        {"plane": ((0, 0, 2), (0, 0, 1))},
    ],
)
def test_a_volume_is_split_in_each_way(how):
    editor = dartmap.extract(np.ones((2, 2, 3), np.uint8), spacing=(2, 1, 1)).edit()
    assert editor.split(1, 7, **how) == [1, 2]
    assert (editor.size(2), editor.label(2), editor.contacts(2)) == (4, 7, {0: 12, 1: 4})
    assert editor.to_map().paint().tolist() == [[[1, 1, 7]] * 2] * 2
    assert editor.to_map().spacing == (2, 1, 1)


@pytest.mark.parametrize(
    ("edit", "error", "cause"),
    [
        (lambda editor: editor.merge(1, 3), dartmap.InputError, "share no frontier"),
        (lambda editor: editor.merge(-1, 3), dartmap.InputError, "no region -1"),
        (lambda editor: editor.relabel(1, 2**64), dartmap.InputError, "not a label"),
        (lambda editor: editor.split(1, 9, [[True]]), dartmap.InputError, "shape"),
        (lambda editor: editor.split(1, 9, [[0, 1, 0, 0]]), TypeError, "booleans"),
        (lambda editor: editor.split(1, 9, lambda y, x: True), dartmap.InputError, "each pixel"),
        (lambda editor: editor.split(1, 9, lambda y, x: 1 / 0), ZeroDivisionError, "zero"),
        (lambda editor: editor.split(1, 9), TypeError, "a mask"),
    ],
)
def test_a_refused_edit_changes_nothing(edit, error, cause):
    editor = dartmap.extract([[1, 1, 2, 3]]).edit()
    with pytest.raises(error, match=cause):
        edit(editor)
    assert not editor.undo()
    assert editor.to_map().paint().tolist() == [[1, 1, 2, 3]]


def test_the_topology_can_be_kept():
    editor = dartmap.extract([[1, 1, 1], [1, 2, 1], [1, 3, 1]]).edit(keep_topology=True)
    assert editor.betti_change(3, 1) == (1,)
    with pytest.raises(dartmap.InputError, match="new hole"):
        editor.merge(3, 1)
    editor.merge(2, 1)
    editor.merge(3, 1)
    assert editor.hierarchy().cut(regions=2).paint().tolist() == [[1, 1, 1], [1, 1, 1], [1, 3, 1]]


def test_the_flags_of_merge_are_keywords():
    def merged(labels, **rules):
        return dartmap.extract(labels, spacing=(3, 3)).merge(**rules).paint().tolist()

    assert merged([[1, 1, 2]], smaller_than=2, into=0) == [[1, 1, 0]]
    assert merged([[9, 9, 2, 1, 1]], measure_below=10, keep=9) == [[9, 9, 1, 1, 1]]
    assert merged([[1, 0], [0, 1]], smaller_than=2, connectivity=8) == [[1, 0], [0, 1]]
    assert merged(np.pad([[0]], 1, constant_values=1), fill=[0]) == [[1] * 3] * 3
    grey = np.array([[0, 2, -2, 9]], np.float32)
    assert merged([[1, 2, 3, 4]], intensity=grey, below=1) == [[1, 2, 2, 4]]
    assert merged([[1, 2, 3, 4]], intensity=grey, by="mean", regions=3) == [[1, 1, 3, 4]]
    with pytest.raises(dartmap.InputError, match="at which to stop"):
        merged([[1, 2, 3, 4]], intensity=grey)


def test_a_hierarchy_gives_its_levels_and_scipys_linkage():
    hierarchy = dartmap.extract([[1, 2, 3, 4]]).hierarchy([[0, 2, -2, 9]])
    assert hierarchy.heights().tolist() == [0, 1, 3.5]
    assert hierarchy.linkage().tolist() == [[1, 2, 0, 2], [0, 4, 1, 3], [3, 5, 3.5, 4]]
    assert hierarchy.cut(below=2).paint().tolist() == [[2, 2, 2, 4]]
    assert dartmap.extract([[1]]).hierarchy().linkage().shape == (0, 4)
