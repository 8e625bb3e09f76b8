import json
import pickle
import re
import sqlite3
from contextlib import closing

import numpy as np
import pytest
import shapely
from shapely.geometry import shape

import dartmap

RING = [[1, 1, 0], [1, 0, 1], [1, 1, 1]]


def test_a_ring_is_a_shell_and_a_hole_that_touch():
    [ring] = dartmap.extract(RING).polygons(skip=0)
    assert (ring.region, ring.label, [len(points) for points in ring.rings]) == (1, 1, [7, 5])
    assert (shape(ring).is_valid, shape(ring).area) == (True, 7)


@pytest.mark.parametrize("simplify", [0, 2.5])
def test_polygons_tile_the_image(blobs, simplify):
    polygons = dartmap.extract(blobs((20, 30)), spacing=(2, 0.5)).polygons(simplify=simplify)
    shapes = [shape(polygon) for polygon in polygons]
    assert all(one.is_valid for one in shapes)
    assert sum(one.area for one in shapes) == pytest.approx(600)
    assert shapely.union_all(shapes).equals(shapely.box(0, 0, 15, 40))


def test_polygons_are_a_sequence_and_a_feature_collection(tmp_path):
    cells = dartmap.extract([[5, 6, 7, 8]])
    polygons = cells.polygons(skip=np.array([6, 8]))
    assert (len(polygons), polygons[0].label, polygons[-1].label, polygons.crs) == (2, 5, 7, None)
    for missing in (2, -3):
        with pytest.raises(IndexError):
            polygons[missing]
    cells.export(tmp_path / "cells.geojson", skip={6, 8})
    written = json.loads((tmp_path / "cells.geojson").read_text())
    assert json.loads(json.dumps(polygons.__geo_interface__)) == written
    assert [polygon.label for polygon in cells.polygons(region=2)] == [6]


def test_polygons_carry_their_rows(blobs):
    labels = blobs((12, 14))
    found = dartmap.extract(labels)
    options = {"skip": labels[0, 0], "smooth": True, "intensity": labels * 0.5}
    polygons, table = found.polygons(**options), found.regions(**options)
    assert list(polygons[0].properties) == list(table)
    for name, column in table.items():
        assert [polygon.properties[name] for polygon in polygons] == column.tolist()


def test_only_the_labels_that_are_named_are_kept(tmp_path):
    cells = dartmap.extract([[5, 6, 5, 7]])
    assert [polygon.region for polygon in cells.polygons(label=5)] == [1, 3]
    assert len(cells.polygons(label=[])) == 0
    cells.export(tmp_path / "{label}.gpkg", label=[5, 7])
    assert sorted(path.name for path in tmp_path.iterdir()) == ["5.gpkg", "7.gpkg"]
    with closing(sqlite3.connect(tmp_path / "5.gpkg")) as package:
        assert package.execute("SELECT region, label FROM regions").fetchall() == [(1, 5), (3, 5)]
    cells.export(tmp_path / "numbers.npy", numbers=True, skip=6)
    assert np.load(tmp_path / "numbers.npy").tolist() == [[1, 0, 3, 4]]


def test_a_picture_is_coloured_by_a_column_or_by_values(tmp_path):
    cells, path = dartmap.extract([[5, 6, 6, 7]]), tmp_path / "cells.svg"

    def titles(colour_by, **options):
        cells.export(path, colour_by=colour_by, **options)
        return re.findall(r"label \d(?:, (.*))?</title>", path.read_text())

    assert titles("size") == ["size 1", "size 2", "size 1"]
    assert titles("intensity_max", intensity=np.array([[1, 2, 3, 4]]))[1] == "intensity_max 3"
    assert titles(np.ma.masked_equal([3, 0, 8], 0)) == ["value 3", "", "value 8"]
    for wrong, words in [("area", "columns are"), ([1, 2], "3 regions"), ([[1, 2, 3]], "shape")]:
        with pytest.raises(dartmap.InputError, match=words):
            titles(wrong)


def test_masked_pixels_are_left_out_where_a_format_can(tmp_path):
    cells = dartmap.extract(np.ma.masked_equal([[1, 9, 2]], 9))
    cells.export(tmp_path / "cells.json")
    assert len(json.loads((tmp_path / "cells.json").read_text())["features"]) == 2
    cells.export(tmp_path / "cells.graphml")


def test_a_mesh_has_the_volume_of_its_region(blobs):
    found = dartmap.extract(blobs((5, 6, 7)), spacing=(3, 2, 0.5))
    for region in map(found.region, found.regions()["region"]):
        vertices, triangles = region.mesh()
        assert np.linalg.det(vertices[triangles]).sum() / 6 == pytest.approx(region.measure)


@pytest.mark.parametrize("labels", [RING, [RING, RING]])
@pytest.mark.parametrize("name", ["map.dmap", "labels.nii.gz", "labels.npy"])
def test_an_export_is_read_back(tmp_path, labels, name):
    dartmap.extract(labels).export(tmp_path / name)
    assert dartmap.read(tmp_path / name).paint().tolist() == labels


def test_refused_outputs_are_ordinary_errors(tmp_path):
    flat, deep = dartmap.extract(RING), dartmap.extract([RING])
    for error, words, call in [
        (ValueError, "3D image", deep.polygons),
        (ValueError, "2D image", flat.region(1).mesh),
        (ValueError, "no region 0", deep.region(0).mesh),
        (ValueError, "from 0 up", lambda: flat.polygons(simplify=-1)),
        (TypeError, "integer", lambda: flat.polygons(skip="0")),
        (ValueError, "extension", lambda: flat.export(tmp_path / "map.doc")),
        (ValueError, "`simplify` does not", lambda: flat.export(tmp_path / "a.npy", simplify=1)),
        (ValueError, "no slice", lambda: deep.export(tmp_path / "a.svg", slice="w")),
        (FileNotFoundError, "absent", lambda: flat.export(tmp_path / "absent/a.svg")),
    ]:
        with pytest.raises(error, match=words):
            call()
    assert not list(tmp_path.iterdir())


def test_jupyter_gets_a_picture_where_there_is_one():
    for labels in (RING, [RING]):
        assert dartmap.extract(labels)._repr_png_().startswith(b"\x89PNG")
    assert dartmap.extract([[RING]])._repr_png_() is None
    assert dartmap.extract([RING], keep_surfels=False)._repr_png_() is None
    assert dartmap.extract(np.arange(90_000).reshape(300, 300))._repr_png_() is None


@pytest.mark.parametrize("size", [(9, 8), (4, 5, 6), (3, 3, 4, 3), (0, 2), (2, 0, 2)])
def test_a_map_pickles(assert_same, size):
    labels = np.random.default_rng(0).integers(-1, 2, size, np.int8)
    found = dartmap.extract(labels, spacing=np.linspace(0.1, 2, len(size)), outside=0)
    again = pickle.loads(pickle.dumps(found))
    assert_same(again, found)
    assert again.paint().dtype == labels.dtype
    assert np.array_equal(again.paint(), labels)


@pytest.mark.parametrize("size", [(2, 3, 4), (2, 2, 3, 4)])
def test_a_pickle_keeps_the_placement_of_a_file(assert_same, blobs, tmp_path, size):
    dartmap.extract(blobs(size), spacing=(0.3, 0.7, 1.1)).export(tmp_path / "placed.nii")
    found = dartmap.read(tmp_path / "placed.nii")
    assert found.spacing[-1] == pytest.approx(1.1)
    assert_same(pickle.loads(pickle.dumps(found)), found)


def test_an_array_mapped_without_surfels_does_not_pickle():
    with pytest.raises(TypeError, match="surfels"):
        pickle.dumps(dartmap.extract([RING], keep_surfels=False))


def test_what_an_export_lacks_is_a_warning(tmp_path):
    spaced = dartmap.extract(RING, spacing=(2, 1))
    with pytest.warns(dartmap.DartmapWarning, match=r"a\.npy: .* without the spacing") as caught:
        spaced.export(tmp_path / "a.npy")
    assert caught[0].filename == __file__
    with pytest.warns(dartmap.DartmapWarning, match="no region"):
        spaced.export(tmp_path / "a.geojson", skip=[0, 1])


def test_a_dump_is_of_any_level_and_method():
    row = dartmap.extract([[1, 1, 2]])
    for method in ("scan", "removal"):
        titles = [row.dump(level=level, method=method).splitlines()[0] for level in range(4)]
        assert titles == [f"2-map regions=2 darts={darts}" for darts in (20, 18, 14, 6)]
    assert row.dump() == row.dump(level=3)
    assert row.dump(method="implicit").startswith("2-G-map regions=2")
    assert dartmap.extract([[1, 1, 2]], outside=1).dump(level=2).startswith("2-map regions=1")
    with pytest.raises(dartmap.InputError, match=r"no level 4(.|\n)*level="):
        row.dump(level=4)
    with pytest.raises(dartmap.InputError, match="scan, removal"):
        row.dump(method="fast")


@pytest.mark.parametrize(
    ("kind", "name"),
    [("archive", "grains.npy"), ("partial", "grains.npy"), ("labels", "series.npy")],
)
def test_a_pickle_of_the_first_release_opens(root, assert_same, kind, name):
    labels = np.load(root / "testdata" / name)
    stored = pickle.loads((root / f"testdata/version-1-{kind}.pickle").read_bytes())
    assert_same(stored, dartmap.extract(labels, (2, 1, 0.5, 3)[: labels.ndim], labels.flat[1]))
