import pickle
import warnings

import numpy as np
import pandas as pd
import pyproj
import pytest
from shapely.geometry import shape
from skimage import measure, segmentation

import dartmap

SHAPE = ["label", "area", "bbox", "centroid", "equivalent_diameter_area", "extent", "euler_number"]
SHAPE += ["inertia_tensor", "inertia_tensor_eigvals", "axis_major_length", "axis_minor_length"]
INTENSITY = ["centroid_weighted", *(f"intensity_{name}" for name in ["mean", "min", "max", "std"])]


def assert_as_scikit_image(*arguments, **keywords):
    found = dartmap.regionprops_table(*arguments, **keywords)
    expected = measure.regionprops_table(*arguments, **keywords)
    assert list(found) == list(expected)
    for name, column in expected.items():
        assert found[name].dtype == column.dtype, name
        np.testing.assert_allclose(found[name], column, rtol=1e-7, atol=1e-6, err_msg=name)


@pytest.mark.parametrize("size", [(30, 41), (9, 12, 14)])
@pytest.mark.parametrize("channels", [(), (1,), (3,)])
@pytest.mark.parametrize("spacing", [None, 2, (0.5, 3, 1.25)])
def test_regionprops_are_those_of_scikit_image(blobs, size, channels, spacing):
    labels = blobs(size, seed=len(channels)).astype(np.int32) * 3 - 3
    grey = np.random.default_rng(1).random(size + channels) + 1000
    spacing = spacing[: len(size)] if isinstance(spacing, tuple) else spacing
    flat = ["eccentricity", "orientation"] if len(size) == 2 else []
    assert_as_scikit_image(labels, grey, SHAPE + INTENSITY + flat, spacing=spacing, separator=":")


def test_regionprops_of_lines_specks_nan_and_nothing():
    labels = np.array([[1, 0, 2, 2, 2, 0, 5], [0, 1, 0, 0, 0, 5, 0], [3, 0, 4, 0, 0, 0, 0]])
    grey = np.where(labels == 3, np.nan, labels + 0.5)
    assert_as_scikit_image(labels, grey, [*SHAPE, *INTENSITY, "eccentricity", "orientation"])
    assert_as_scikit_image(labels * 0, np.ones((3, 7, 2), np.uint8), SHAPE + INTENSITY)
    assert_as_scikit_image(labels)


def test_any_other_property_is_named():
    with pytest.raises(dartmap.InputError, match="'solidity'"):
        dartmap.regionprops_table(np.ones((2, 2), int), properties=["area", "solidity"])
    with pytest.raises(dartmap.InputError, match="intensity_image"):
        dartmap.regionprops_table(np.ones((2, 2), int), properties=["intensity_mean"])


def test_the_edge_between_two_classes_is_counted_whole(root):
    land = dartmap.read(root / "testdata/landcover.tif")
    image = land.paint().astype(int)
    products = [image[1:] * image[:-1], image[:, 1:] * image[:, :-1]]
    contacts = pd.DataFrame(land.contacts()).set_index(["label_a", "label_b"])
    assert contacts["measure"][10, 30] == 30 * sum((each == 300).sum() for each in products) == 7350


def test_keywords_are_the_flags(root):
    grains = dartmap.extract([[[1, 2, 3, 1]]])
    for periodic in ["x", [2], -1]:
        objects = grains.objects(connectivity=6, periodic=periodic)
        assert objects["neighbours"].tolist() == [2, 2, 2]
        assert np.isnan(objects["pieces"]).all()
    file = root / "testdata/row.txt"
    images = [np.array([[1, 2, 4]], ">f2"), np.ma.masked_equal([[1, 2, 4]], 2), file]
    with pytest.warns(dartmap.DartmapWarning, match="NaN"):
        table = dartmap.read(file).objects(intensity=images, skip=2)
    assert [table[f"intensity_sum_{k}"].tolist() for k in range(3)] == [[3], [1], [2]]
    with pytest.raises(dartmap.InputError, match=r"\[3, 1\], but the labels \[1, 3\]"):
        dartmap.read(file).contacts(intensity=[[1], [2], [3]])


def test_labels_grow_as_in_scikit_image():
    labels = np.zeros((40, 50), int)
    labels[tuple(np.random.default_rng(0).integers(0, 40, (2, 12)))] = np.arange(1, 13)
    # No two labels are equally near a pixel at this spacing, but on a line that they share.
    spacing = (np.sqrt(2), 1)
    grown = dartmap.extract(labels, spacing, grow=4.5).paint()
    assert (grown == segmentation.expand_labels(labels, 4.5, spacing=spacing)).mean() > 0.995


@pytest.mark.parametrize("name", ["objects", "contacts", "regions", "frontiers", "junctions"])
def test_parquet_holds_the_columns(tmp_path, name):
    labels = np.array([[[1, 2], [2**64 - 1, 2**64 - 1]]] * 2, np.uint64)
    table = getattr(dartmap.extract(labels, outside=1), name)(
        smooth=True, output=tmp_path / "t.parquet"
    )
    stored = pd.read_parquet(tmp_path / "t.parquet")
    assert list(stored) == list(table)
    for column, values in table.items():
        cells = [tuple(cell) if np.ndim(cell) else cell for cell in stored[column].tolist()]
        np.testing.assert_equal(cells, values.tolist(), column)


def test_a_table_is_painted_back():
    row = dartmap.extract([[5, 0, 5, 5]])
    assert row.paint("size").tolist() == [[1, 1, 2, 2]]
    assert row.paint("pieces").tolist() == [[2, 1, 2, 2]]
    assert row.paint({5: 1.5}, fill=-1).tolist() == [[1.5, -1, 1.5, 1.5]]
    assert row.paint([[1, 2], [3, 4], [5, 6]]).shape == (1, 4, 2)
    for wrong, words in [("area", "measure"), ([1, 2], "3 regions")]:
        with pytest.raises(dartmap.InputError, match=words):
            row.paint(wrong)


def test_regions_are_found_by_label_and_at_many_points():
    row = dartmap.extract([[10, 2, 1, 2]])
    assert [region.id for region in row.regions_with_label(2)] == [2, 4]
    assert row.regions_with_label(3) == []
    assert row.region_at(np.array([[0, 2], [0, -1]], np.int16)).tolist() == [3, 4]
    with pytest.raises(IndexError, match=r"\[0, 4\]"):
        row.region_at([[0, 0], [0, 4]])
    with pytest.raises(TypeError):
        row.region_at([[0, 0.5]])


def test_frontiers_and_junctions_have_their_points():
    flat = dartmap.extract([[1, 1, 2], [1, 2, 2]])
    (line,) = flat.region(1).frontiers_with(flat.region(2))
    assert line.points().tolist() == [[0, 2], [1, 2], [1, 1], [2, 1]]
    assert [vertex.pointel for vertex in flat.region(1).junctions()] == [(0, 2), (2, 1)]
    deep = dartmap.extract([[[1, 2], [3, 3]]] * 2)
    inner = [one for one in deep.region(3).junctions() if one not in deep.region(0).junctions()]
    assert [(one.kind, one.points().tolist()) for one in inner] == [
        ("edge", [[0, 1, 1], [1, 1, 1], [2, 1, 1]])
    ]
    assert sorted(region.id for region in inner[0].regions()) == [1, 2, 3]
    assert len(deep.region(1).frontiers_with(deep.region(2))[0].points()) == 6
    assert deep.junction(0).kind == "vertex"


def test_an_array_has_a_place_on_earth():
    field = dartmap.extract([[1, 2]], affine=[[30, 0, 500], [0, -30, 90], [0, 0, 1]], crs=32633)
    assert shape(field.polygons()[1]).bounds == (530, 60, 560, 90)
    assert field.polygons().crs == "EPSG:32633"
    cell = dartmap.extract([[1]], affine=[[1, 0, 10], [0, -1, 60]], crs=pyproj.CRS(4326))
    east = np.linspace(10, 11, 200)
    geod = pyproj.Geod(ellps="WGS84")
    area, perimeter = geod.polygon_area_perimeter(np.r_[east, east[::-1]], np.repeat([59, 60], 200))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        found = cell.objects()["ground_measure"][0], cell.frontiers()["ground_measure"][0]
    assert found == pytest.approx((area, perimeter), rel=1e-6)


@pytest.mark.parametrize("dtype", [np.uint8, np.int64, np.float32])
def test_masked_pixels_are_left_out(dtype):
    array = np.ma.masked_array(np.array([[1, 1, 255]], dtype), [[0, 1, 0]])
    for row in dartmap.extract(array), pickle.loads(pickle.dumps(dartmap.extract(array))):
        assert [polygon.label for polygon in row.polygons()] == [1, 255]
        assert row.objects()["neighbours"].tolist() == [0, 0]
    assert dartmap.extract(array, nan_as=-1).objects()["label"].tolist() == [-1, 1, 255]


def test_extract_takes_the_options_of_read():
    array = np.arange(24).reshape(2, 3, 1, 4)
    picked = dartmap.extract(array, axes="xczy", channel=1).paint()
    assert picked.tolist() == array[:, 1, 0].T.tolist()
    assert dartmap.extract(array, frame=1).shape == (3, 1, 4)
    assert dartmap.extract([[0.9, np.nan]], round=True, nan_as=2**60 + 1).paint().tolist() == [
        [1, 2**60 + 1]
    ]
    with pytest.raises(dartmap.InputError, match="3 channels"):
        dartmap.extract(array, axes="xczy")
    with pytest.warns(dartmap.DartmapWarning, match="outside label 99"):
        dartmap.extract([[1]], outside=99)


def test_a_series_by_label_is_painted_by_label():
    row = dartmap.extract([[3, 1, 2]])
    table = pd.DataFrame(row.objects()).set_index("label")
    assert row.paint(table["object"]).tolist() == [[3, 1, 2]]


def test_masked_pixels_neither_grow_nor_merge():
    labels = np.ma.masked_equal([[1, 0, 0, 9]], 9)
    assert dartmap.extract(labels, grow=2).objects()["size"].tolist() == [3]
    labels = np.ma.masked_equal([[9, 9, 9, 1, 2, 2, 9]], 9)
    merged = dartmap.extract(labels).merge(smaller_than=2).objects()
    assert (merged["label"].tolist(), merged["size"].tolist()) == ([2], [3])


def test_labels_grow_across_the_ends_of_a_periodic_axis():
    row = [[0, 0, 0, 0, 7]]
    assert dartmap.extract(row, grow=1).paint().tolist() == [[0, 0, 0, 7, 7]]
    assert dartmap.extract(row, grow=1, grow_periodic="x").paint()[0, 0] == 7
    with pytest.raises(dartmap.InputError, match="needs grow"):
        dartmap.extract(row, grow_periodic="x")


def test_booleans_say_for_each_axis_whether_it_wraps():
    grid = dartmap.extract(np.arange(12).reshape(3, 4))
    flags = [(False, False), (True, False), (False, True), np.array([True, True])]
    assert [len(grid.contacts(periodic=wraps)["size"]) for wraps in flags] == [17, 21, 20, 24]
    with pytest.raises(dartmap.InputError, match="2 booleans"):
        grid.contacts(periodic=(True, 1))
