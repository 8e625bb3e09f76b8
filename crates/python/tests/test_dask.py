import os
import pickle
from pathlib import Path

import dask.array as da
import numpy as np
import pytest
import zarr
from distributed import Client, LocalCluster

import dartmap


def random_chunks(shape, random):
    def cut(length):
        places = np.flatnonzero(random.random(length - 1) < random.random()) + 1
        return tuple(np.diff([0, *places, length]).tolist())

    return tuple(map(cut, shape))


@pytest.mark.parametrize("seed", range(24))
def test_any_chunking_gives_the_tables_of_numpy(assert_same, blobs, seed):
    random = np.random.default_rng(seed)
    labels = blobs(tuple(random.integers(1, 10, 3)), seed)
    options = {"outside": [None, 0][seed % 2], "spacing": (3, 2, 0.5)}
    chunked = da.from_array(labels, chunks=random_chunks(labels.shape, random))
    found = dartmap.extract(chunked, keep_surfels=True, **options)
    assert_same(found, dartmap.extract(labels, **options))
    assert np.array_equal(found.paint(), labels)


def test_chunks_of_one_voxel(assert_same, blobs):
    for labels in (np.array([[[1, 0], [0, 1]]]), blobs((4, 5, 5))):
        assert_same(dartmap.extract(da.from_array(labels, chunks=1)), dartmap.extract(labels))


def test_empty_chunks_and_empty_volumes(assert_same, blobs):
    labels = blobs((4, 3, 3))
    chunked = da.from_array(labels, chunks=((0, 2, 0, 2), (3, 0), (1, 2)))
    assert_same(dartmap.extract(chunked), dartmap.extract(labels))
    assert_same(dartmap.extract(chunked[:, :0]), dartmap.extract(labels[:, :0]))


def test_a_lazy_computation_is_mapped(assert_same, blobs):
    labels = blobs((6, 6, 6))
    chunked = da.from_array(labels, chunks=4)
    for derive in (lambda array: array.T > 1, lambda array: array[::-1] * 2.0):
        assert_same(dartmap.extract(derive(chunked)), dartmap.extract(derive(labels)))


def test_surfels_are_dropped_unless_asked_for():
    with pytest.raises(ValueError, match="surfels"):
        dartmap.extract(da.ones((2, 2, 2), dtype=int)).paint()


@pytest.mark.parametrize("keep_surfels", [False, True])
def test_the_map_of_a_dask_array_pickles(assert_same, blobs, keep_surfels):
    chunked = da.from_array(blobs((5, 6, 7)), chunks=3)
    found = dartmap.extract(chunked, (3, 2, 0.1), outside=0, keep_surfels=keep_surfels)
    assert_same(pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(found)))), found)


def test_errors_name_a_place_in_the_whole_volume():
    labels = np.zeros((4, 4, 4))
    labels[3, 2, 3] = 0.5
    with pytest.raises(ValueError, match=r"\[3, 2, 3\] holds 0.5"):
        dartmap.extract(da.from_array(labels, chunks=2))


def test_bad_arguments_are_refused_before_any_work():
    volume = da.ones((2, 2, 2), dtype=int).map_blocks(lambda _: 1 / 0, meta=np.ones((0, 0, 0), int))
    with pytest.raises(ValueError, match="spacing"):
        dartmap.extract(volume, spacing=(1, 1))
    with pytest.raises(ValueError, match="3 axes"):
        dartmap.extract(da.stack([volume, volume]))
    with pytest.raises(ValueError, match="compute_chunk_sizes"):
        dartmap.extract(volume[volume[:, 0, 0] > 0])
    with pytest.raises(TypeError, match="complex"):
        dartmap.extract(volume * 1j)


@pytest.fixture(scope="module")
def client():
    loopback = {"dashboard_address": "127.0.0.1:0", "worker_dashboard_address": "127.0.0.1:0"}
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", **loopback) as cluster,
        Client(cluster, timeout=120) as client,
    ):
        yield client


@pytest.fixture
def store(blobs, tmp_path):
    labels = blobs((20, 18, 22))
    path = str(tmp_path / "labels.zarr")
    zarr.open(path, mode="w", shape=labels.shape, chunks=(6, 7, 8), dtype="u2")[:] = labels
    return labels, path


def test_a_cluster_of_processes_reads_zarr(assert_same, client, store):
    labels, path = store
    assert_same(dartmap.extract(da.from_zarr(path)), dartmap.extract(labels))
    done = client.run(lambda dask_worker: dask_worker.state.executed_count)
    assert len(done) == 2
    assert min(done.values()) > 0
    for seed in range(3):
        chunks = random_chunks((6, 6, 6), np.random.default_rng(seed))
        corner = da.from_zarr(path)[3:9, 3:9, 3:9].rechunk(chunks, method="tasks")
        assert_same(dartmap.extract(corner), dartmap.extract(labels[3:9, 3:9, 3:9]))


def test_a_worker_may_die_midway(assert_same, client, store, tmp_path):
    labels, path = store
    grave = str(tmp_path / "grave")

    def die_once(chunk, block_id=None):
        if block_id == (2, 1, 1) and not os.path.exists(grave):
            Path(grave).write_text(str(os.getpid()))
            os._exit(1)
        return chunk

    workers = set(client.run(os.getpid).values())
    doomed = da.from_zarr(path).map_blocks(die_once, meta=np.empty((0, 0, 0), "u2"))
    assert_same(dartmap.extract(doomed), dartmap.extract(labels))
    assert int(Path(grave).read_text()) in workers
