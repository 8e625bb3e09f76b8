import pickle

import dask.array as da
import numpy as np
import pytest
from distributed import Client, LocalCluster

import dartmap


@pytest.mark.parametrize("seed", range(12))
def test_any_chunking_gives_the_map_of_numpy(assert_same, blobs, seed):
    random = np.random.default_rng(seed)
    labels = blobs(tuple(random.integers(1, 20, 2)), seed)
    options = {"outside": [None, labels[0, 0]][seed % 2], "spacing": (2, 0.5)}
    chunks = tuple(random.integers(1, 9, 2).tolist())
    found = dartmap.extract(da.from_array(labels, chunks=chunks), **options)
    assert_same(found, dartmap.extract(labels, **options))
    assert np.array_equal(pickle.loads(pickle.dumps(found)).paint(), labels)


def test_empty_chunks_and_empty_images(assert_same, blobs):
    labels = blobs((4, 3))
    chunked = da.from_array(labels, chunks=((0, 2, 0, 2), (1, 0, 2)))
    assert_same(dartmap.extract(chunked), dartmap.extract(labels))
    assert dartmap.extract(da.zeros((0, 3), dtype=int)).summary()["regions"] == 0


def test_a_label_for_masked_pixels_may_widen_some_chunks():
    masked = np.ma.masked_equal(np.array([[1, 2, 3, 9]], np.int8), 9)
    found = dartmap.extract(da.from_array(masked, chunks=2), nan_as=2**64 - 1)
    assert found.regions()["label"].tolist() == [1, 2, 3, 2**64 - 1]
    with pytest.raises(ValueError, match="64-bit"):
        dartmap.extract(da.from_array(masked - 2, chunks=2), nan_as=2**64 - 1)


def test_a_bad_value_is_placed_in_the_whole_image():
    values = np.zeros((4, 6))
    values[3, 4] = 0.5
    with pytest.raises(ValueError, match=r"\[3, 4\]"):
        dartmap.extract(da.from_array(values, chunks=2))


def test_bad_arguments_are_refused_before_any_work():
    image = da.ones((2, 2), dtype=int).map_blocks(lambda _: 1 / 0, meta=np.ones((0, 0), int))
    with pytest.raises(ValueError, match="spacing"):
        dartmap.extract(image, spacing=(1, 1, 1))


def test_on_a_cluster(assert_same, blobs):
    labels = blobs((30, 40))
    cluster = LocalCluster(n_workers=2, processes=False, dashboard_address=None)
    with cluster, Client(cluster):
        assert_same(dartmap.extract(da.from_array(labels, chunks=16)), dartmap.extract(labels))
