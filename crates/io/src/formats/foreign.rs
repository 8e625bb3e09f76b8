//! Formats that are not read, but are named with the way out.
//!
//! Several are text with numbers in it, and would otherwise be taken for a text grid.

use std::path::Path;

use crate::error::{Fault, fault};

const WITH_NUMPY: &str = "load it in Python, and save the labels with numpy.save";
const WITH_GDAL: &str = "convert it to GeoTIFF with gdal_translate";
const WITH_FIJI: &str = "open it in Fiji, and save the labels as TIFF";
const WITH_PARAVIEW: &str = "open it in ParaView, and save image data as .vti";
const WITH_AMIRA: &str = "export the labels from it as 3D TIFF, NIfTI or MRC";
const WITH_DREAM3D: &str = "find its grains with DREAM.3D, and give the .dream3d file";
const AS_PNG: &str = "save the labels as PNG or TIFF";
const UNPACK: &str = "unpack it first; only gzip is read in place";
const AS_PIXELS: &str = "draw its shapes into a label image first";

/// How a file starts, what it is, and the way out.
const SIGNATURES: &[(&[u8], &str, &str)] = &[
    (b"\xFF\xD8\xFF", "a JPEG picture, whose compression alters labels", AS_PNG),
    (b"\0\0\0\x0CjP  ", "a JPEG 2000 picture", AS_PNG),
    (b"GIF87a", "a GIF picture", AS_PNG),
    (b"GIF89a", "a GIF picture", AS_PNG),
    (b"version https://git-lfs", "a Git LFS pointer, without its data", "run git lfs pull"),
    (b"# AmiraMesh", "an Amira file", WITH_AMIRA),
    (b"# Avizo", "an Avizo or Amira file", WITH_AMIRA),
    (b"# HyperMesh", "an Amira file", WITH_AMIRA),
    (b"# vtk DataFile", "a legacy VTK file", WITH_PARAVIEW),
    (b"CDF\x01", "a classic netCDF file", WITH_GDAL),
    (b"CDF\x02", "a classic netCDF file", WITH_GDAL),
    (b"CDF\x05", "a classic netCDF file", WITH_GDAL),
    (b"\x0E\x03\x13\x01", "an HDF4 file", "convert it to HDF5 with h4toh5"),
    (b"EHFA_HEADER_TAG", "an ERDAS Imagine raster", WITH_GDAL),
    (b"SQLite format 3\0", "a GeoPackage or another SQLite database", WITH_GDAL),
    (b"\0\0\x27\x0A", "a shapefile", AS_PIXELS),
    (b"SIMPLE  =", "a FITS file", WITH_FIJI),
    (b"!INTERFILE", "an Interfile header", WITH_FIJI),
    (b"ZISRAWFILE", "a Zeiss CZI file", WITH_FIJI),
    (b"\xDA\xCE\xBE\x0A", "a Nikon ND2 file", WITH_FIJI),
    (b"Iout\0", "an ImageJ ROI", AS_PIXELS),
    (b"crkl", "a crackle file", WITH_NUMPY),
    (b"%%MatrixMarket", "a Matrix Market file", WITH_NUMPY),
    (b"ITEM: TIME", "a SPPARKS or LAMMPS dump", "dump it in the vtk style, as .vti"),
    (b"Channel Text File", "an EBSD scan in the CTF format", WITH_DREAM3D),
    (b"# TEM_PIXperUM", "an EBSD scan in the ANG format", WITH_DREAM3D),
    (b"$MeshFormat", "a Gmsh mesh", AS_PIXELS),
    (b"\x28\xB5\x2F\xFD", "compressed with zstd", UNPACK),
    (b"\xFD7zXZ\0", "compressed with xz", UNPACK),
    (b"7z\xBC\xAF", "a 7-Zip archive", UNPACK),
];

/// Formats whose first line is one word.
const FIRST_LINES: &[(&[u8], &str, &str)] = &[
    (b"ENVI", "an ENVI header", WITH_GDAL),
    (b"DSAA", "a Surfer grid", WITH_GDAL),
    (b"ply", "a PLY mesh", AS_PIXELS),
    (b"OFF", "an OFF mesh", AS_PIXELS),
];

fn named(name: &str, way_out: &str) -> Fault {
    fault!(UnknownFormat, "its format is not supported: it is {name}").with_hint(way_out)
}

/// From the first bytes of a file.
pub(super) fn file(head: &[u8]) -> Option<Fault> {
    let holds = |at: usize, word: &[u8]| head.get(at..).is_some_and(|rest| rest.starts_with(word));
    let first_line = head.split(|byte| b"\r\n".contains(byte)).next()?.trim_ascii_end();
    let listed = SIGNATURES.iter().find(|(signature, ..)| head.starts_with(signature));
    if let Some((_, name, way_out)) =
        listed.or(FIRST_LINES.iter().find(|(line, ..)| *line == first_line))
    {
        return Some(named(name, way_out));
    }
    let text = String::from_utf8_lossy(head);
    Some(match head {
        [0x89, b'D', b'M', b'A', b'P', ..] => {
            fault!(UnknownFormat, "it is a saved map, which opens only as a plain file")
                .with_hint("gunzip it, or copy it from its pipe, to a .dmap file")
        }
        _ if text.starts_with("MATLAB ") && holds(11, b"MAT-file") => named(
            "a MATLAB file",
            "save the labels from MATLAB with h5write or niftiwrite, or from Python with numpy.save",
        ),
        [b'P', b'1'..=b'7', b'\n' | b'\r', ..]
        | [b'P', b'1'..=b'6', b' ', b'1'..=b'9' | b'#', ..] => named("a Netpbm picture", AS_PNG),
        [0x80, 2..=5, ..] => named("a Python pickle, which could run code", WITH_NUMPY),
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', ..] => named("compressed with bzip2", UNPACK),
        _ if holds(0, b"RIFF") && holds(8, b"WEBP") => named("a WebP picture", AS_PNG),
        _ if holds(128, b"DICM") => dicom("a DICOM file"),
        _ if holds(257, b"ustar") => named("a tar archive", UNPACK),
        _ if text.contains("<VTKFile") => named("a VTK file that is not image data", WITH_PARAVIEW),
        _ if text.starts_with("<?xml") => named("XML", "give the image file that it describes"),
        _ if text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"')) => {
            named("JSON", "give the folder if it describes one, or draw its shapes into an image")
        }
        _ if is_damask_geometry(&text) => named(
            "a DAMASK .geom file",
            "load it with damask.GeomGrid.load_ASCII, and save as .vti",
        ),
        _ => return None,
    })
}

fn is_damask_geometry(text: &str) -> bool {
    let mut words = text.split_whitespace();
    words.next().is_some_and(|count| count.parse::<u32>().is_ok())
        && matches!(words.next(), Some("header" | "head"))
}

fn dicom(name: &str) -> Fault {
    named(name, "convert it to NIfTI or NRRD, with dcmqi for a segmentation or with dcm2niix")
}

/// From the files in a folder that holds neither a Zarr store nor slices.
pub(super) fn folder(path: &Path) -> Option<Fault> {
    let has = |name: &str| path.join(name).is_file();
    let ends_in = |path: &Path, ending: &str| {
        path.extension().is_some_and(|found| found.eq_ignore_ascii_case(ending))
    };
    let mut files = path.read_dir().ok()?.flatten();
    Some(match () {
        () if has("attributes.json") || ends_in(path, "n5") => {
            named("an N5 container", "convert it to Zarr, with TensorStore or n5-utils")
        }
        () if has("info") => named(
            "a Neuroglancer precomputed volume",
            "convert it to Zarr, with TensorStore or CloudVolume",
        ),
        () if has("hdr.adf") => named("an ESRI binary grid", WITH_GDAL),
        () if files.any(|file| ends_in(&file.path(), "dcm")) => dicom("a DICOM series"),
        () => return None,
    })
}
