"""VTK: the conforming mesh has every frontier and curve, and closes around every region."""

from pathlib import Path
from typing import Any

import numpy as np
from harness import Harness, require
from volumes import volumes
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLPolyDataReader


def run(harness: Harness) -> None:
    for path in volumes(harness):
        with harness.check(f"{path.name} as .vtp"):
            check(harness, path)
        with harness.check(f"{path.name} as smooth .vtp"):
            check_smooth(harness, path)


def read(path: Path) -> Any:
    reader = vtkXMLPolyDataReader()
    reader.SetFileName(str(path))
    reader.Update()
    mesh = reader.GetOutput()
    require(mesh.GetNumberOfPolys() > 0, "no face was read")
    return mesh


def check_smooth(harness: Harness, path: Path) -> None:
    mesh = read(harness.export(path, ".vtp", "--smooth"))
    space = mesh.GetFieldData().GetAbstractArray("SPACE")
    if path.name == "mirrored.nrrd":
        require(space is not None and space.GetValue(0) == "RAS", "it names no space")
    points = vtk_to_numpy(mesh.GetPoints().GetData()).astype(float)
    corners = points[vtk_to_numpy(mesh.GetPolys().GetConnectivityArray()).reshape(-1, 3)]
    cones = np.linalg.det(corners) / 6
    regions, lines = harness.table("regions", path), mesh.GetNumberOfLines()
    sides = (vtk_to_numpy(mesh.GetCellData().GetArray(k)) for k in ["region_a", "region_b"])
    a, b = (np.bincount(side[lines:], cones, len(regions) + 1) for side in sides)
    changes = (a - b)[1:] / [float(region["measure"]) for region in regions] - 1
    limits = [0.01 if int(region["size"]) > 1000 else 0.3 for region in regions]
    require(bool((abs(changes) < limits).all()), "the faces do not enclose the regions' volumes")


def check(harness: Harness, path: Path) -> None:
    mesh = read(harness.export(path, ".vtp"))
    points = vtk_to_numpy(mesh.GetPoints().GetData())
    require(len(np.unique(points, axis=0)) == len(points), "two points lie at one place")
    data, lines = mesh.GetCellData(), mesh.GetNumberOfLines()
    arrays = [data.GetArray(k) for k in range(data.GetNumberOfArrays())]
    of_lines = {array.GetName(): vtk_to_numpy(array)[:lines] for array in arrays}
    of_faces = {array.GetName(): vtk_to_numpy(array)[lines:] for array in arrays}

    frontiers = harness.table("frontiers", path)
    sizes = [int(frontier["size"]) for frontier in frontiers]
    for name in ["frontier", "region_a", "region_b", "label_a", "label_b"]:
        expected = np.repeat([int(frontier[name] or 0) for frontier in frontiers], sizes)
        require(np.array_equal(of_faces[name], expected), f"the faces have a wrong {name}")

    edges = [row for row in harness.table("junctions", path) if row["kind"] == "edge"]
    lengths = np.diff(vtk_to_numpy(mesh.GetLines().GetOffsetsArray())) - 1
    found = list(zip(of_lines["edge"], lengths, of_lines["degree"], strict=True))
    listed = [(int(edge["id"]), int(edge["size"]), len(edge["regions"].split())) for edge in edges]
    require(found == listed, "the lines are not the junction curves")

    quads = points[vtk_to_numpy(mesh.GetPolys().GetConnectivityArray()).reshape(-1, 4)]
    normals = np.cross(quads[:, 1] - quads[:, 0], quads[:, 3] - quads[:, 0])
    cones = (quads[:, 0] * normals).sum(axis=1) / 3
    measures = [float(region["measure"]) for region in harness.table("regions", path)]
    a, b = (np.bincount(of_faces[k], cones, len(measures) + 1) for k in ["region_a", "region_b"])
    require(np.allclose((a - b)[1:], measures), "the faces do not enclose the regions' volumes")
