"""Writes the files of this folder, each with the library that users write its format with.

It needs h5py, hdf5plugin, mrcfile, numpy, pillow, rasterio, SimpleITK, vtk and zarr.
Voxel (x, y, z) has the label `x // 3 + 20 * (y // 2) + 7 * z`, unless a line says otherwise.
"""

import json
import os
import shutil
from pathlib import Path
from typing import Any

import h5py
import hdf5plugin
import mrcfile
import numcodecs
import numpy as np
import rasterio
import SimpleITK as sitk
import vtk
import zarr
from PIL import Image
from vtk.util.numpy_support import numpy_to_vtk
from zarr import codecs


def pattern(*shape: int) -> np.ndarray:
    z, y, x = np.indices(shape)
    return x // 3 + 20 * (y // 2) + 7 * z


SMALL = pattern(3, 5, 7)
# Large enough for Blosc to cut into blocks, and to split those.
WIDE = pattern(9, 40, 51)


def zarr_2(name: str, labels: np.ndarray, chunks: Any, compressor: Any, **options: Any) -> None:
    zarr.create_array(
        f"{name}.zarr", data=labels, chunks=chunks, compressors=compressor, zarr_format=2, **options
    )


def zarr_arrays() -> None:
    zarr_2("small/2-raw", SMALL.astype(">i2"), (2, 3, 7), None)
    nested = {"name": "v2", "separator": "/"}
    zarr_2(
        "small/2-zlib-nested",
        SMALL.astype("u1"),
        (3, 4, 4),
        numcodecs.Zlib(),
        chunk_key_encoding=nested,
    )
    zarr_2("small/2-gzip-fortran", SMALL.astype("f4"), (2, 6, 8), numcodecs.GZip(), order="F")
    filters = [numcodecs.Delta("<u8"), numcodecs.Shuffle(8)]
    zarr_2("small/2-lz4-filters", SMALL.astype("<u8"), (3, 5, 4), numcodecs.LZ4(), filters=filters)
    for inner, dtype, shuffle in (
        ("blosclz", "u2", 0),
        ("lz4", "u4", 1),
        ("lz4hc", "u8", 1),
        ("zlib", "u2", 1),
        ("zstd", "u4", 2),
    ):
        blosc = numcodecs.Blosc(inner, 1, shuffle, 4096 if inner == "zstd" else 0)
        zarr_2(f"wide/2-blosc-{inner}", WIDE.astype(dtype), WIDE.shape, blosc)
    zarr_2("small/2-blosc-stored", SMALL.astype("u1"), SMALL.shape, numcodecs.Blosc(clevel=0))

    def zarr_3(name: str, **options: Any) -> None:
        zarr.create_array(f"small/3-{name}.zarr", data=SMALL.astype("i4"), **options)

    zarr_3("zstd", chunks=(2, 5, 4), compressors=codecs.ZstdCodec(checksum=True))
    zarr_3(
        "transposed",
        chunks=(2, 5, 8),
        filters=codecs.TransposeCodec(order=(2, 0, 1)),
        serializer=codecs.BytesCodec(endian="big"),
        compressors=codecs.Crc32cCodec(),
        chunk_key_encoding={"name": "default", "separator": "."},
    )
    # The chunks that hold only the fill value are not stored.
    zarr_3("shards", chunks=(1, 2, 3), shards=(2, 6, 9), fill_value=21)
    zarr_3(
        "shards-index-first",
        chunks=(2, 2, 2),
        shards={"shape": (4, 6, 4), "index_location": "start"},
    )
    inner = codecs.ShardingCodec(chunk_shape=(1, 2, 3))
    outer = codecs.ShardingCodec(chunk_shape=(2, 4, 9), codecs=[inner])
    zarr_3(
        "shards-nested",
        chunks=(4, 8, 9),
        serializer=outer,
        compressors=codecs.GzipCodec(),
        fill_value=21,
    )


def ome_zarr() -> None:
    axes = [{"name": name, "type": "space", "unit": "micrometer"} for name in "zyx"]
    steps = [
        {"type": "scale", "scale": [2, 0.25, 0.5]},
        {"type": "translation", "translation": [31, 20.125, 10.25]},
    ]
    level = {"path": "0", "coordinateTransformations": steps}
    pyramid = {"ome": {"version": "0.5", "multiscales": [{"axes": axes, "datasets": [level]}]}}
    image = zarr.create_group("small/cells.ome.zarr", attributes=pyramid)
    image.create_array("0", data=SMALL / 2)
    labels = image.create_group("labels", attributes={"ome": {"labels": ["cells"]}})
    labels.create_group("cells", attributes=pyramid).create_array("0", data=SMALL.astype("u1"))


def hdf5_arrays() -> None:
    for libver in ("earliest", "latest"):
        with h5py.File(f"layouts-{libver}.h5", "w", libver=libver, userblock_size=512) as file:
            chunks = {"chunks": (2, 3, 4)}
            for name, options in {
                "contiguous": {"dtype": ">u2"},
                "enumeration": {"dtype": h5py.enum_dtype({"none": 0, "last": 56}, "i2")},
                "floats": {"dtype": "f2", **chunks},
                "one-chunk": {"chunks": SMALL.shape, "compression": "gzip"},
                "gzip": {"compression": "gzip", "shuffle": True, "fletcher32": True, **chunks},
                "lzf": {"compression": "lzf", **chunks},
                "scale-offset": {"scaleoffset": 0, **chunks},
                "zstd": {**hdf5plugin.Zstd(), **chunks},
                "lz4": {**hdf5plugin.LZ4(), **chunks},
                "may-grow": {"maxshape": (9, 9, 19), **chunks},
                "grows-along-one": {"maxshape": (3, None, 7), **chunks},
                "grows-along-all": {
                    "maxshape": (None, None, None),
                    "compression": "gzip",
                    **chunks,
                },
            }.items():
                file.create_dataset(f"small/{name}", data=SMALL, **{"dtype": "i4", **options})
            compact = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
            compact.set_layout(h5py.h5d.COMPACT)
            file.create_dataset("small/compact", data=SMALL.astype("u1"), dcpl=compact)
            file.create_dataset(
                "snappy", data=WIDE.astype("u2"), chunks=WIDE.shape, **hdf5plugin.Blosc("snappy")
            )
            file["odd"] = SMALL % 2 == 1
            file.create_dataset("half-written", (2, 4), "i2", chunks=(2, 2), fillvalue=-3)[
                :, 2:
            ] = 5
            file.create_dataset("never-written", (2, 2), "u1", fillvalue=9)
            file.create_dataset("bzip2", data=SMALL, **hdf5plugin.BZip2())


def hdf5_conventions() -> None:
    labels = SMALL.astype("u1")
    with h5py.File("ilastik.h5", "w") as file:
        steps = {"x": 0.5, "y": 0.25, "z": 2, "c": 0}
        tags = [{"key": key, "resolution": step} for key, step in steps.items()]
        file["exported_data"] = np.stack([labels.T * 0, labels.T], axis=-1)
        file["exported_data"].attrs["axistags"] = json.dumps({"axes": tags})
    with h5py.File("linked.h5", "w") as file:
        file["label"], file["raw"] = h5py.ExternalLink("plantseg.h5", "label"), labels
    with h5py.File("plantseg.h5", "w") as file:
        for name, data in (("label", labels), ("raw", labels / 2)):
            file.create_dataset(name, data=data, dtype=data.dtype).attrs["element_size_um"] = [
                2,
                0.25,
                0.5,
            ]
    with h5py.File("cremi.h5", "w", libver="latest") as file:
        file["volumes/labels/neuron_ids"] = labels
        file["volumes/labels/neuron_ids"].attrs.update(
            resolution=[2, 0.25, 0.5], offset=[30, 20, 10]
        )
        file["annotations/comments"] = ["text", "is", "no", "image"]
    grid = {"SPACING": np.float32([0.5, 0.25, 2]), "ORIGIN": np.float32([10, 20, 30])}
    for version, root in ((7, "DataContainers"), (8, "DataStructure")):
        with h5py.File(f"version-{version}.dream3d", "w", libver="latest") as file:
            container = file.create_group(f"{root}/Volume")
            container["CellData/FeatureIds"] = labels[..., None]
            container["CellData/Phases"] = labels[..., None] * 0
            for name, value in grid.items():
                if version == 7:
                    container[f"_SIMPL_GEOMETRY/{name}"] = value
                else:
                    container.attrs[f"_{name}"] = value


def other_formats() -> None:
    np.savez("small/stored.npz", labels=SMALL.astype("i2"), name=["text"], row=[1, 2])
    np.savez_compressed("small/deflated.npz", np.asfortranarray(SMALL))

    image = sitk.GetImageFromArray(SMALL.astype("u2"))
    image.SetSpacing([0.5, 0.25, 2])
    image.SetOrigin([10, 20, 30])
    image.SetDirection([0, 0, 1, 1, 0, 0, 0, 1, 0])
    sitk.WriteImage(image, "small/raw.mha")
    sitk.WriteImage(image, "small/zlib.mha", useCompression=True)
    sitk.WriteImage(image, "detached.mhd", useCompression=True)
    sitk.WriteImage(image, "same-as-mha.nii")

    for name, dtype in (("bytes", "i1"), ("big-endian", ">u2")):
        with mrcfile.new(f"small/{name}.mrc", SMALL.astype(dtype)) as file:
            file.voxel_size = (0.5, 0.25, 2)
            file.header.origin = (10, 20, 30)
            file.header.label[0] = ""
            file.set_extended_header(np.zeros(24, "V1"))

    for name in ("ascii", "base64", "base64-zlib", "appended", "appended-lz4", "raw", "raw-zlib"):
        grid, is_of_points = vtk.vtkImageData(), name.startswith("raw")
        grid.SetExtent(2, 9 - is_of_points, 0, 5 - is_of_points, 0, 3 - is_of_points)
        grid.SetSpacing(0.5, 0.25, 2)
        grid.SetOrigin(9, 20, 30)
        array = numpy_to_vtk(SMALL.astype("i2").ravel(), deep=True)
        array.SetName("a > b")
        (grid.GetPointData() if is_of_points else grid.GetCellData()).AddArray(array)
        writer = vtk.vtkXMLImageDataWriter()
        writer.SetDataMode({"ascii": 0, "base64": 1}.get(name.split("-")[0], 2))
        writer.SetEncodeAppendedData(not is_of_points)
        writer.SetCompressorType({"zlib": 1, "lz4": 2}.get(name.split("-")[-1], 0))
        writer.SetHeaderType(64 if "zlib" in name else 32)
        writer.SetByteOrder(int(name != "raw-zlib"))
        writer.SetBlockSize(64)
        writer.SetInputData(grid)
        writer.SetFileName(f"small/{name}.vti")
        writer.Write()

    plane = SMALL[0].astype("u1")
    Image.fromarray(plane).save("grey.bmp")
    Image.fromarray(plane % 2 == 1).save("odd.bmp")
    Image.fromarray(np.dstack([plane, plane * 0, plane * 0 + 1])).save("blue-1.bmp")
    place = rasterio.transform.from_origin(500, 4000, 30, 30)
    with rasterio.open(
        "gdal.asc", "w", "AAIGrid", 7, 5, 1, None, place, "int16", nodata=-9999
    ) as file:
        file.write(plane, 1)


if __name__ == "__main__":
    os.chdir(Path(__file__).parent)
    for folder in ("small", "wide"):
        shutil.rmtree(folder, ignore_errors=True)
        os.mkdir(folder)
    zarr_arrays()
    ome_zarr()
    hdf5_arrays()
    hdf5_conventions()
    other_formats()
    for attributes in Path().rglob(".zattrs"):
        attributes.unlink()
