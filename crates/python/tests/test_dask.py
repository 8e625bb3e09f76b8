import contextlib
import os
import pickle
from pathlib import Path

import dask
import dask.array as da
import numpy as np
import pyarrow.parquet as pq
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


def assert_shards_equal(folder, labels, **options):
    """The shards have the rows of the whole array's tables, and their columns but for a few."""
    whole = dartmap.extract(labels, **options)
    numbers, firsts = np.unique(whole.paint("region"), True)
    first_pixels = dict(zip(numbers.tolist(), firsts.tolist(), strict=True)) | {0: None}
    renamed = {"region": "first_pixel", "region_a": "first_pixel_a", "region_b": "first_pixel_b"}
    left_out = {"parent", "enclosed_by", "neighbours", "tunnels", "frontier", "borders", "genus"}
    assert sorted(os.listdir(folder)) == ["_SUCCESS", "frontiers", "regions"]
    for name, key in (("regions", "first_pixel"), ("frontiers", "first_facet")):
        found = pq.read_table(Path(folder, name)).sort_by(key).to_pydict()
        found.pop("first_facet", None)
        expected = {
            renamed.get(column, column): [
                first_pixels[value] if column in renamed else value for value in values.tolist()
            ]
            for column, values in getattr(whole, name)().items()
            if column not in left_out
        }
        assert list(found.items()) == list(expected.items())


def assert_tables_equal(found, expected):
    assert list(found) == list(expected)
    for column, values in expected.items():
        assert found[column].dtype == values.dtype, column
        if column.startswith("intensity"):
            np.testing.assert_allclose(found[column], values, rtol=1e-9, atol=1e-9, err_msg=column)
        else:
            np.testing.assert_array_equal(found[column], values, err_msg=column)


def random_image(blobs, seed):
    random = np.random.default_rng(seed)
    labels = blobs(tuple(random.integers(1, [20, 9][seed % 2], 2 + seed % 2)), seed)
    return labels, da.from_array(labels, chunks=random_chunks(labels.shape, random)), random


@pytest.mark.parametrize("seed", range(16))
def test_shards_equal_the_whole_tables_for_any_chunking(blobs, tmp_path, seed):
    labels, chunked, _ = random_image(blobs, seed)
    options = {"outside": [None, 0][seed // 2 % 2], "spacing": (3, 2, 0.1)[-labels.ndim :]}
    dartmap.write_tables(chunked, tmp_path, **options)
    assert_shards_equal(tmp_path, labels, **options)


@pytest.mark.parametrize("seed", range(16))
def test_objects_and_contacts_equal_the_whole_tables_for_any_chunking(blobs, seed):
    labels, chunked, random = random_image(blobs, seed)
    grey, colours = random.normal(size=labels.shape), random.integers(9, size=(*labels.shape, 2))
    lazy = [da.from_array(grey, chunks=3), colours]
    spacing, skip = (3, 2, 0.1)[-labels.ndim :], labels.flat[: seed // 2 % 2]
    whole = dartmap.extract(labels, spacing)
    for name in ("objects", "contacts"):
        found = getattr(dartmap, name)(chunked, intensity=lazy, skip=skip, spacing=spacing)
        assert_tables_equal(found, getattr(whole, name)(intensity=[grey, colours], skip=skip))


def test_tunnels_and_cavities_are_counted_across_chunks():
    labels = (np.random.default_rng(0).random((12, 12, 12)) < 0.85).astype(int)
    expected = dartmap.extract(labels).objects()
    assert min(expected["tunnels"][1], expected["cavities"][1]) > 2
    assert_tables_equal(dartmap.objects(da.from_array(labels, chunks=5)), expected)


@pytest.mark.parametrize("shape", [(6, 7), (5, 6, 7)])
def test_extra_axes_of_length_one_are_dropped(blobs, tmp_path, shape):
    labels = blobs(shape)
    grey, extra = labels**2 + np.arange(7), (None,) * (5 - len(shape))
    chunked, whole = da.from_array(labels, chunks=3)[extra], dartmap.extract(labels)
    for intensity in (grey, da.from_array(grey, chunks=4)[extra], grey[None, None]):
        found = dartmap.contacts(chunked, intensity=intensity)
        assert_tables_equal(found, whole.contacts(intensity=grey))
    dartmap.write_tables(chunked, tmp_path)
    assert_shards_equal(tmp_path, labels)


def test_a_map_without_surfels_reads_its_dask_array_again(blobs):
    labels = blobs((5, 6, 7))
    grey, whole = labels + np.arange(7), dartmap.extract(labels, (3, 2, 1))
    found = dartmap.extract(da.from_array(labels, chunks=3)[None, None], (3, 2, 1))
    lazy = da.from_array(grey, chunks=4)
    assert_tables_equal(found.objects(skip=0), whole.objects(skip=0))
    assert_tables_equal(found.contacts(intensity=lazy), whole.contacts(intensity=grey))
    with pytest.raises(ValueError, match="keep_surfels"):
        found.objects(connectivity=26)


def test_all_shards_have_one_type_for_vast_labels(blobs, tmp_path):
    labels = blobs((8, 8)).astype(np.uint64)
    labels[7, 7] = 2**64 - 1
    dartmap.write_tables(da.from_array(labels, chunks=3), tmp_path)
    assert_shards_equal(tmp_path, labels)


def test_an_empty_array_has_tables_without_rows(tmp_path):
    dartmap.write_tables(da.zeros((4, 0), dtype=int, chunks=2), tmp_path)
    assert pq.read_table(tmp_path / "regions").num_rows == 0
    assert len(dartmap.objects(da.zeros((4, 0, 2), dtype=int, chunks=2))["size"]) == 0


def test_a_folder_is_complete_or_as_it_was(blobs, tmp_path):
    labels = blobs((6, 6))
    spoilt = labels + 0.0
    spoilt[5, 5] = 0.5

    def fail():
        with pytest.raises(ValueError, match=r"\[5, 5\] holds 0.5"):
            dartmap.write_tables(da.from_array(spoilt, chunks=2), tmp_path, outside=9)

    with dask.config.set(scheduler="synchronous"):
        fail()
        assert os.listdir(tmp_path) == []
        for chunks in (2, 4):
            dartmap.write_tables(da.from_array(labels, chunks=chunks), tmp_path)
        fail()
    assert_shards_equal(tmp_path, labels)
    (tmp_path / "regions" / "notes.txt").write_text("mine")
    with pytest.raises(FileExistsError, match=r"notes\.txt is no shard"):
        dartmap.write_tables(labels, tmp_path)


def test_bad_requests_for_tables_are_refused_before_any_work(tmp_path):
    image = da.ones((2, 2), dtype=int).map_blocks(lambda _: 1 / 0, meta=np.ones((0, 0), int))
    for cause, request in {
        "spacing": lambda: dartmap.write_tables(image, tmp_path / "new", spacing=(1, 1, 1, 1)),
        "URL": lambda: dartmap.write_tables(image, "memory://tables"),
        "2 or 3 axes": lambda: dartmap.objects(da.ones((2, 2, 2, 2), dtype=int)),
        "shape": lambda: dartmap.objects(image, intensity=np.ones((2, 3))),
        "parquet": lambda: dartmap.contacts(image, output=tmp_path / "table.xls"),
    }.items():
        with pytest.raises(ValueError, match=cause):
            request()
    assert os.listdir(tmp_path) == []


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


def test_shards_are_whole_though_a_worker_dies_after_writing_some(client, store, tmp_path):
    labels, path = store
    grave, folder = str(tmp_path / "grave"), tmp_path / "tables"

    def die_once(chunk):
        if len(list(folder.glob("*/waiting/*"))) >= 12:
            with contextlib.suppress(FileExistsError):
                os.mkdir(grave)
                os._exit(1)
        return chunk

    client.wait_for_workers(2)
    doomed = da.from_zarr(path).rechunk(5).map_blocks(die_once, meta=np.empty((0, 0, 0), "u2"))
    dartmap.write_tables(doomed, folder)
    assert os.path.exists(grave)
    assert_shards_equal(folder, labels)
    found = dartmap.objects(da.from_zarr(path), intensity=da.from_zarr(path))
    assert_tables_equal(found, dartmap.extract(labels).objects(intensity=labels))
