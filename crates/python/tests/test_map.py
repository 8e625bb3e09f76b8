import networkx as nx
import numpy as np
import pandas as pd
import pytest

import dartmap

RING = [[1, 1, 0], [1, 0, 1], [1, 1, 1]]


def test_the_summary_has_the_counts():
    summary = dartmap.extract([[1, 2], [3, 3]]).summary()
    assert summary["shape"] == [2, 2]
    assert [summary[key] for key in ("regions", "vertices", "edges", "darts")] == [3, 4, 6, 12]


@pytest.mark.parametrize("outside", [None, 0])
@pytest.mark.parametrize("labels", [RING, [RING, RING], [[0]], [[[0]]]])
def test_pandas_takes_every_table(labels, outside):
    found = dartmap.extract(labels, outside=outside)
    summary = found.summary()
    assert pd.DataFrame(found.regions())["size"].sum() <= np.size(labels)
    assert pd.DataFrame(found.frontiers())["size"].sum() == summary["boundary_size"]
    assert (pd.DataFrame(found.junctions())["kind"] == "vertex").sum() == summary["vertices"]


@pytest.mark.parametrize(("pair", "dtype"), [([2**53, 2**53 + 1], "i8"), ([1, 2**64 - 1], "u8")])
def test_large_labels_stay_exact_in_pandas(pair, dtype):
    found = dartmap.extract(np.array([pair], dtype))
    assert found.regions()["label"].dtype == dtype
    assert pd.DataFrame(found.regions())["label"].tolist() == pair
    assert pd.DataFrame(found.frontiers())["label_a"].tolist() == [None, None, pair[0]]
    assert found.region(2).label == pair[1]


def test_a_junction_has_its_regions_in_order():
    around = dartmap.extract([[1, 2], [3, 4]]).junctions()["regions"][2]
    assert np.roll(around, -around.index(1)).tolist() == [1, 2, 4, 3]


def test_a_boundary_runs_clockwise():
    across = [one.across.id for one in dartmap.extract([[1, 2], [3, 3]]).region(3).outer_boundary()]
    assert np.roll(across, -across.index(1)).tolist() == [1, 2, 0]


def test_inclusion_is_walked_both_ways(root):
    torus = dartmap.read(root / "testdata/torus.npy")
    ground, ring = torus.region_at((0, 0, 0)), torus.region_at((-2, 1, 1))
    assert (ring.parent, ground.children(), ground.parent.parent) == (ground, [ring], None)
    [[shore]] = ground.inner_boundaries()
    assert (shore.is_closed, shore.genus, shore.borders, shore.size) == (True, 1, 0, 32)
    assert {shore.opposite} == set(ring.outer_boundary()) != {shore}
    centre = dartmap.extract(RING).region(3)
    assert (centre.parent.is_infinite, centre.enclosed_by.id) == (True, 1)


@pytest.mark.parametrize("shape", [(12, 14), (5, 6, 7), (3, 4, 3, 4)])
def test_handles_agree_with_numpy_and_the_tables(blobs, shape):
    labels = blobs(shape)
    found = dartmap.extract(labels, spacing=np.arange(1, len(shape) + 1))
    found.validate()
    ids = np.reshape([found.region_at(index).id for index in np.ndindex(shape)], shape)
    for row in pd.DataFrame(found.regions()).itertuples():
        region, pixels = found.region(row.region), np.argwhere(ids == row.region)
        assert set(labels[ids == row.region].tolist()) == {region.label} == {row.label}
        assert region.size == row.size == len(pixels)
        assert region.centroid == pytest.approx(pixels.mean(axis=0) + 0.5)
        assert region.bounding_box == tuple(map(slice, pixels.min(0), pixels.max(0) + 1))
        assert len(region.neighbours()) == row.neighbours
        assert sum(one.size for one in region.frontiers()) == region.boundary_size
        for name in ("measure", "boundary_measure", "holes", "tunnels", "cavities"):
            assert getattr(region, name) == getattr(row, name, None)
    for row in pd.DataFrame(found.frontiers()).itertuples():
        one = found.frontier(row.frontier)
        assert (one.region.id, one.across.id, one.id) == (row.region_a, row.region_b, row.frontier)


def test_indices_are_in_array_order_and_the_world_is_x_first():
    labels = np.zeros((2, 3, 5), int)
    labels[0, 1, 3] = 1
    found = dartmap.extract(labels, spacing=(100, 10, 1))
    voxel = found.region_at((0, 1, 3))
    assert (found.shape, found.spacing) == ((2, 3, 5), (100, 10, 1))
    assert voxel.centroid == (0.5, 1.5, 3.5)
    assert labels[voxel.bounding_box].tolist() == [[[1]]]
    assert voxel.mesh()[0].max(axis=0).tolist() == [4, 20, 100]
    assert [found.junctions()[axis].tolist() for axis in "xyz"] == [[3], [1], [0]]


def test_what_a_map_does_not_have_is_an_error():
    ring = dartmap.extract(RING)
    for missing in (-1, 99, 2**40):
        for ask in (ring.region, ring.frontier):
            with pytest.raises(IndexError, match=str(missing)):
                ask(missing)
    for index in [(3, 0), (0, -4), (0,), (0, 0, 0), (0, 0, -1)]:
        with pytest.raises(IndexError, match="shape"):
            ring.region_at(index)
    with pytest.raises(ValueError, match="different maps"):
        ring.region(1).frontiers_with(dartmap.extract(RING).region(2))
    with pytest.raises(ValueError, match="surfels"):
        dartmap.extract([RING], keep_surfels=False).paint()
    with pytest.raises(ValueError, match="4D image lists no junctions"):
        dartmap.extract([[RING]]).junctions()
    with pytest.raises(ValueError, match="boundaries"):
        dartmap.extract([[RING]]).region(1).outer_boundary()


def test_the_graph_has_an_edge_for_each_frontier():
    graph = dartmap.extract([[1, 1, 1], [2, 3, 2], [2, 2, 2]]).to_networkx()
    assert isinstance(graph, nx.MultiGraph)
    assert dict(graph.nodes(data="size")) == {0: None, 1: 3, 2: 5, 3: 1}
    assert [edge["size"] for edge in graph[1][2].values()] == [1, 1]
    assert sorted(key for _, _, key in graph.edges) == list(range(6))
