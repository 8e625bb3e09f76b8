import numpy as np
import pytest

import dartmap

SHAPINGS = [{}, {"smooth": True}, {"simplify": 0.5}, {"smooth": True, "simplify": 0.5}]


def cones(vertices, triangles):
    a, b, c = vertices[triangles].transpose(1, 0, 2)
    return (a * np.cross(b, c)).sum(axis=1) / 6


def halved_ball():
    z, y, x = np.indices((16, 16, 16)) - 7.3
    return np.where(x**2 + y**2 + z**2 < 36, np.where(x + y / 3 > 0, -5, 7), 0).astype(np.int16)


def test_a_smooth_ball_keeps_its_volume_and_loses_its_steps():
    ball = dartmap.extract(halved_ball() != 0, spacing=(2, 2, 2)).region(2)
    vertices, triangles = ball.mesh(smooth=True)
    a, b, c = vertices[triangles].transpose(1, 0, 2)
    area = np.linalg.norm(np.cross(b - a, c - a), axis=1).sum() / 2
    assert cones(vertices, triangles).sum() == pytest.approx(ball.measure, rel=0.003)
    assert area == pytest.approx(4 * np.pi * 12**2, rel=0.02)
    assert len(ball.mesh(smooth=True, simplify=0.5)[1]) < len(triangles) / 5
    assert np.array_equal(ball.mesh(smooth=True)[0], vertices)


@pytest.mark.parametrize("shaping", SHAPINGS)
def test_the_conforming_mesh_encloses_what_each_regions_mesh_does(blobs, shaping):
    volume = dartmap.extract(blobs((7, 8, 9)))
    mesh, count = volume.mesh(**shaping), volume.summary()["regions"] + 1
    parts = cones(mesh["vertices"], mesh["triangles"])
    a, b = (np.bincount(mesh[side], parts, count) for side in ["region_a", "region_b"])
    each = [cones(*volume.region(k).mesh(**shaping)).sum() for k in range(1, count)]
    assert (a - b)[1:] == pytest.approx(each)
    assert np.array_equal(volume.frontiers()["region_b"][mesh["frontier"]], mesh["region_b"])


def test_the_conforming_mesh_has_labels_and_curves():
    mesh = dartmap.extract(halved_ball()).mesh(skip=0, smooth=True)
    assert mesh["label_a"].dtype == np.int16
    pairs = {frozenset(pair) for pair in zip(mesh["label_a"], mesh["label_b"], strict=True)}
    assert pairs == {frozenset(pair) for pair in [(0, 7), (0, -5), (7, -5)]}
    (curve,) = mesh["curves"]
    assert curve[0] == curve[-1]
    assert mesh["edge"].tolist() == [0]
    assert mesh["lines"].tolist() == [len(curve), *curve]
    assert np.linalg.norm(mesh["vertices"][curve] - 7.8, axis=1) == pytest.approx(6, abs=0.5)


def test_what_has_no_mesh_is_refused():
    flat, deep = dartmap.extract(np.eye(2, dtype=int)), dartmap.extract(halved_ball())
    with pytest.raises(ValueError, match="2D image"):
        flat.mesh()
    with pytest.raises(ValueError, match="no region 0"):
        deep.region(0).mesh(smooth=True)
    with pytest.raises(ValueError, match="cannot simplify"):
        deep.mesh(simplify=-1)


def test_a_label_picks_the_frontiers_of_its_regions():
    cubes = dartmap.extract([[[7, 9, 7]]])
    assert len(cubes.mesh(label=9)["triangles"]) == 6 * 2
