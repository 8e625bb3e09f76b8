"""trimesh, with `process=False`: each region is closed, manifold, outward and of its volume."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import trimesh
from harness import Harness, require
from volumes import volumes


def run(harness: Harness) -> None:
    for path in volumes(harness):
        regions = harness.table("regions", path)
        for extension, read in [(".ply", ply_meshes), (".obj", obj_meshes)]:
            with harness.check(f"{path.name} as {extension}"):
                meshes = dict(read(harness.export(path, extension)))
                require(len(meshes) == len(regions), f"there are {len(meshes)} meshes")
                for region in regions:
                    mesh = meshes[int(region["region"])]
                    check_manifold(mesh)
                    check_measures(mesh, region, 1e-9)
        with harness.check(f"{path.name}, smooth and simplified"):
            check_shaped(harness, path, regions)
        with harness.check(f"{path.name} as .stl"):
            largest = max(regions, key=lambda region: int(region["size"]))
            exported = harness.export(path, ".stl", "--region", largest["region"])
            check_measures(trimesh.load_mesh(exported, process=False), largest, 1e-4)


def check_shaped(harness: Harness, path: Path, regions: list[dict[str, str]]) -> None:
    staircases = dict(ply_meshes(harness.export(path, ".ply")))
    smooth = dict(ply_meshes(harness.export(path, ".ply", "--smooth")))
    thin = harness.export(path, ".glb", "--smooth", "--simplify", "1")
    named = trimesh.load_scene(thin, process=False).geometry
    for region in regions:
        number = int(region["region"])
        for mesh in smooth[number], named[f"region_{number}_label_{region['label']}"]:
            check_manifold(mesh)
            is_alike = mesh.euler_number == staircases[number].euler_number
            require(is_alike, f"region {number} has another topology")
        change = smooth[number].volume / float(region["measure"]) - 1
        limit = 0.01 if int(region["size"]) > 1000 else 0.3
        require(abs(change) < limit, f"the volume of region {number} changes by {change:.1%}")


def ply_meshes(path: Path) -> Iterator[tuple[int, Any]]:
    whole = trimesh.load_mesh(path, process=False)
    regions = whole.metadata["_ply_raw"]["face"]["data"]["region"].ravel()
    firsts = np.flatnonzero(np.diff(regions, prepend=0))
    for region, faces in zip(regions[firsts], np.split(whole.faces, firsts[1:]), strict=True):
        vertices = whole.vertices[faces.min() : faces.max() + 1]
        yield int(region), trimesh.Trimesh(vertices, faces - faces.min(), process=False)


def obj_meshes(path: Path) -> Iterator[tuple[int, Any]]:
    scene = trimesh.load_scene(path, process=False, split_objects=True, group_material=False)
    for name, mesh in scene.geometry.items():
        # trimesh names a file's only object after the file.
        yield int(name.split("_")[1]) if len(scene.geometry) > 1 else 1, mesh


def check_manifold(mesh: Any) -> None:
    require(mesh.is_watertight, "an edge does not have two faces")
    require(mesh.is_winding_consistent, "two faces look opposite ways")
    require(mesh.area_faces.min() > 0, "a triangle is flat")


def check_measures(mesh: Any, region: dict[str, str], tolerance: float) -> None:
    for found, column in [(mesh.volume, "measure"), (mesh.area, "boundary_measure")]:
        fault = f"region {region['region']} has a {column} of {found}, not {region[column]}"
        require(math.isclose(found, float(region[column]), rel_tol=tolerance), fault)
