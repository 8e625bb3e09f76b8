import multiprocessing
import sys
import threading
import tracemalloc

import numpy as np
import pytest

import dartmap

INTEGERS = ["u1", "u2", "u4", "u8", "i1", "i2", "i4", "i8", "ulonglong", "longlong", "intc"]


@pytest.mark.parametrize("shape", [(9, 70), (4, 5, 6), (3, 3, 4, 3)])
@pytest.mark.parametrize("dtype", [*INTEGERS, ">u2", ">i8", "f2", "f4", ">f8"])
def test_any_type_gives_the_same_map(assert_same, blobs, shape, dtype):
    labels = blobs(shape)
    found = dartmap.extract(labels.astype(dtype))
    assert_same(found, dartmap.extract(labels))
    assert np.array_equal(found.paint(), labels)


@pytest.mark.parametrize("shape", [(9, 70), (4, 5, 6), (3, 3, 4, 3)])
def test_any_layout_gives_the_same_map(assert_same, blobs, shape):
    labels = blobs(shape)
    unaligned = np.frombuffer(b"\0" + labels.tobytes(), labels.dtype, offset=1).reshape(shape)
    records = np.zeros(shape, [("flag", "u1"), ("label", "u2")])
    records["label"] = labels
    strided = labels.repeat(2, axis=-1)[..., ::2]
    backwards = np.flip(np.flip(labels).copy())
    for layout in [np.asfortranarray(labels), strided, backwards, unaligned, records["label"]]:
        assert_same(dartmap.extract(layout, threads=3), dartmap.extract(labels.tolist()))
    repeated = np.broadcast_to(labels[:1], shape)
    assert_same(dartmap.extract(repeated), dartmap.extract(repeated.copy()))


def test_booleans_are_labels_0_and_1():
    assert dartmap.extract([[True, False]]).regions()["label"].tolist() == [1, 0]


def test_a_flat_volume_stays_3d():
    summary = dartmap.extract(np.ones((1, 2, 2), int)).summary()
    assert (summary["dimension"], summary["regions"], summary["boundary_size"]) == (3, 1, 16)


@pytest.mark.parametrize("shape", [(0, 3), (2, 0, 2), (1, 1, 1, 0)])
def test_an_empty_array_has_no_regions(shape):
    assert len(dartmap.extract(np.zeros(shape, int)).regions()["label"]) == 0


def test_the_spacing_is_in_array_order():
    pair = dartmap.extract([[1, 2]], spacing=np.array([3, 2]))
    assert pair.region(1).frontiers_with(pair.region(2))[0].measure == 3
    assert (pair.spacing, pair.summary()["spacing_xyz"]) == ((3, 2), [2, 3])


def test_the_outside_label_can_be_a_numpy_integer():
    labels = np.array([[2**64 - 1, 5]], np.uint64)
    assert dartmap.extract(labels, outside=labels[0, 0]).regions()["label"].tolist() == [5]


@pytest.mark.parametrize(
    ("arguments", "error", "words"),
    [
        ({"array": [[7014.9999, 7015]]}, ValueError, r"\[0, 0\] holds 7014.9999"),
        ({"array": [[1, np.nan]]}, ValueError, r"\[0, 1\] holds nan"),
        ({"array": np.array([[-np.inf]], "f2")}, ValueError, "holds -inf"),
        ({"array": np.array([[2.0**63]])}, ValueError, "not a label"),
        ({"array": [[2**63, 2**63 + 1, -1]]}, ValueError, "became floats"),
        ({"array": [[2**70]]}, TypeError, "64 bits"),
        ({"array": [["a"]]}, TypeError, "U1"),
        ({"array": [1, 2]}, ValueError, "two or more axes"),
        ({"spacing": (1, 1, 1)}, ValueError, "2 axes(.|\n)*array order"),
        ({"spacing": (1, 0)}, ValueError, "positive"),
        ({"outside": 2**64}, ValueError, "not a label"),
        ({"outside": 0.5}, TypeError, "integer"),
        ({"threads": 0}, ValueError, "from 1"),
    ],
)
def test_bad_arguments_are_ordinary_errors(arguments, error, words):
    with pytest.raises(error, match=words):
        dartmap.extract(**{"array": [[1, 2]]} | arguments)


@pytest.mark.parametrize("order", "CF")
def test_python_makes_no_copy_of_a_contiguous_array(order):
    labels = np.zeros((64, 128, 128), np.uint32, order=order)
    labels.flags.writeable = False
    tracemalloc.start()
    dartmap.extract(labels)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < labels.nbytes / 20


def test_other_threads_run_during_extraction():
    labels = np.random.default_rng(0).integers(3, size=(600, 600))
    dartmap.extract(labels[:2])
    go, seen, state = threading.Event(), [], ["extracting"]
    watcher = threading.Thread(target=lambda: go.wait() and seen.append(state[0]))
    interval = sys.getswitchinterval()
    # With no forced switches, the watcher can run only while the GIL is released.
    sys.setswitchinterval(1000)
    try:
        watcher.start()
        go.set()
        for _ in range(200):
            if not seen:
                dartmap.extract(labels)
        state[0] = "done"
        watcher.join()
    finally:
        sys.setswitchinterval(interval)
    assert seen == ["extracting"]


def count_regions(labels):
    return dartmap.extract(labels).summary()["regions"]


@pytest.mark.skipif(sys.platform != "linux", reason="fork is Linux's way")
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_forked_child_does_not_wait_for_its_parents_threads(blobs):
    labels = blobs((20, 20, 20))
    expected = count_regions(labels)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(count_regions, [labels]).get(timeout=120) == expected
