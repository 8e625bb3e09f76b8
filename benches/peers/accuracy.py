"""Measures contacts with ITK and with SurfaceNets, and prints the results as JSON.

The argument is a JSON file that lists the images, each with `path`, `spacing` and `contact`.
"""

import json
import sys
from importlib.metadata import version
from pathlib import Path

import numpy as np
import SimpleITK
from numpy.typing import NDArray
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy
from vtkmodules.vtkCommonDataModel import vtkImageData
from vtkmodules.vtkFiltersCore import vtkSurfaceNets2D, vtkSurfaceNets3D
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter

Labels = NDArray[np.uint8]


def by_itk(labels: Labels, spacing: list[float], contact: list[int]) -> float:
    """ITK measures whole objects. A contact is half of what two lose by being joined."""

    def boundary(members: list[int]) -> float:
        image = SimpleITK.GetImageFromArray(np.pad(np.isin(labels, members), 1).astype(np.uint8))
        image.SetSpacing(spacing[::-1])
        shapes = SimpleITK.LabelShapeStatisticsImageFilter()
        shapes.Execute(image)
        return float(shapes.GetPerimeter(1))

    return (boundary(contact[:1]) + boundary(contact[1:]) - boundary(contact)) / 2


def by_surface_nets(labels: Labels, spacing: list[float], contact: list[int]) -> float:
    is_flat = labels.ndim == 2
    image = vtkImageData()
    image.SetDimensions([*labels.shape[::-1], 1][:3])
    image.SetSpacing([*spacing[::-1], 1.0][:3])
    image.GetPointData().SetScalars(numpy_to_vtk(labels.ravel()))
    nets = vtkSurfaceNets2D() if is_flat else vtkSurfaceNets3D()
    if is_flat:
        # By default a point may hardly move in 2D. This gives it its pixel, and the steps of 3D.
        smoother, usual = nets.GetSmoother(), vtkSurfaceNets3D()
        smoother.SetConstraintDistance(float(np.linalg.norm(spacing)) / 2)
        smoother.SetNumberOfIterations(usual.GetNumberOfIterations())
        smoother.SetRelaxationFactor(usual.GetRelaxationFactor())
    nets.SetInputData(image)
    nets.GenerateLabels(int(labels.max()), 1, int(labels.max()))
    sizes = vtkCellSizeFilter()
    sizes.SetInputConnection(nets.GetOutputPort())
    sizes.Update()
    cells = sizes.GetOutput().GetCellData()
    between = np.sort(vtk_to_numpy(cells.GetArray("BoundaryLabels")), axis=1)
    measures = vtk_to_numpy(cells.GetArray("Length" if is_flat else "Area"))
    return float(measures[(between == contact).all(axis=1)].sum())


def main(listing: str) -> None:
    measures = []
    for job in json.loads(Path(listing).read_text()):
        arguments = np.load(job["path"]), job["spacing"], job["contact"]
        measures.append([by_itk(*arguments), by_surface_nets(*arguments)])
    print(json.dumps({"itk": version("SimpleITK"), "vtk": version("vtk"), "measures": measures}))


if __name__ == "__main__":
    main(sys.argv[1])
