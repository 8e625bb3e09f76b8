//! The forms that no writer at hand makes, and formats that are only named.

use dartmap_io::{ErrorKind, ReadOptions};

use crate::support::*;

fn meta_image(fields: &str, samples: &[u8]) -> Vec<u8> {
    [
        format!("NDims = 2\r\nDimSize = 2 1\r\n{fields}\r\nElementDataFile = LOCAL\r\n").as_bytes(),
        samples,
    ]
    .concat()
}

#[test]
fn meta_images_in_other_forms() {
    let big = meta_image(
        "ElementType = MET_SHORT\nElementByteOrderMSB = True\nElementSize = 2 3",
        &[1, 0, 255, 255],
    );
    let placement = check(read_bytes(big), &[1, 2], &[256, -1]).placement;
    assert_eq!((placement.spacing(2), placement.has_affine()), (vec![3.0, 2.0], false));
    check(
        read_bytes(meta_image("ElementType = MET_FLOAT\nBinaryData = False", b"4 5.0\n")),
        &[1, 2],
        &[4, 5],
    );
    check(
        read_bytes(meta_image("ElementType = MET_UCHAR\nHeaderSize = -1", &[0, 0, 0, 4, 5])),
        &[1, 2],
        &[4, 5],
    );
    let layers = meta_image("ElementType = MET_UCHAR\nElementNumberOfChannels = 2", &[1, 2, 3, 4]);
    let second =
        dartmap_io::open_bytes("sample", layers, &ReadOptions::default().with_channel(Some(1)));
    check(second.unwrap().into_image(), &[1, 2], &[2, 4]);
    refused(
        read_bytes(meta_image("ElementType = MET_UINT", &[0; 7])),
        ErrorKind::Damaged,
        &["8 bytes"],
    );
    refused(
        read_bytes("ObjectType = Scene\nNDims = 3\n1 2 3\n"),
        ErrorKind::Unsupported,
        &["`Scene`"],
    );
}

/// The little-endian file of signed bytes, with some words of its header changed.
fn mrc(changes: &[(usize, u32)]) -> Outcome {
    let mut bytes = std::fs::read(data("small/bytes.mrc")).unwrap();
    changes
        .iter()
        .for_each(|&(word, value)| bytes[4 * word..][..4].copy_from_slice(&value.to_le_bytes()));
    *bytes.last_mut().unwrap() = 200;
    read_bytes(bytes)
}

#[test]
fn mrc_headers_in_other_forms() {
    let last = |changes| values(&mrc(changes).unwrap()).pop().unwrap();
    let imod = (38, u32::from_le_bytes(*b"IMOD"));
    let forms =
        [&[][..], &[imod], &[imod, (39, 1)], &[(20, 200_f32.to_bits())], &[(52, 0), (53, 0)]];
    assert_eq!(forms.map(last), [-56, 200, -56, 200, -56]);

    // Columns run along Y and rows along X. With no origin, the first column is number 4.
    let swapped = mrc(&[(16, 2), (17, 1), (4, 4), (49, 0), (50, 0), (51, 0)]).unwrap();
    assert_eq!(swapped.placement.affine()[..2], [[0.0, 0.5, 0.0, -0.25], [0.25, 0.0, 0.0, 0.875]]);
    let leaning = mrc(&[(15, 30_f32.to_bits())]).unwrap();
    assert!((leaning.placement.affine()[1][1] - 0.125).abs() < 1e-9);
    assert!(notes(&mrc(&[(22, 401), (9, 1)]).unwrap()).contains("time axis"));
    refused(mrc(&[(3, 4)]), ErrorKind::NotLabels, &["complex"]);
    // A width of 348 is how NIfTI starts.
    refused(mrc(&[(0, 348)]), ErrorKind::Damaged, &["promises 5220 bytes"]);
}

#[test]
fn ascii_grids_in_other_forms() {
    let corner = |image: dartmap_io::LabelImage| image.placement.affine()[..2].to_vec();
    let expected = [[2.0, 0.0, 0.0, 10.0], [0.0, -0.5, 0.0, 21.0]];
    for header in [
        "NCOLS 3\r\nNROWS 2\r\nXLLCENTER 11\r\nYLLCENTER 20,25\r\nDX 2\r\nDY 0,5\r\n",
        "north: 21\nsouth: 20\neast: 16\nwest: 10\nrows: 2\ncols: 3\n",
    ] {
        let wrapped = read_bytes(format!("{header}1 2\n3 4 5\n9007199254740993"));
        assert_eq!(corner(check(wrapped, &[2, 3], &[1, 2, 3, 4, 5, (1 << 53) + 1])), expected);
        refused(
            read_bytes(format!("{header}10 20 30\n40 50\n")),
            ErrorKind::Damaged,
            &["truncated"],
        );
        refused(
            read_bytes(format!("{header}1 2 3\n4 5 6\n7\n")),
            ErrorKind::Damaged,
            &["more numbers"],
        );
    }
    let floats = "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\nNODATA_value -3.4e+38\n2.0 -3.4e+38\n";
    refused(read_bytes(floats), ErrorKind::NotLabels, &["nodata", "[nan_as]"]);
    let filled = dartmap_io::open_bytes(
        "sample",
        floats.into(),
        &ReadOptions::default().with_nan_as(Some(7.into())),
    );
    assert_eq!(
        check(filled.unwrap().into_image(), &[1, 2], &[2, 7]).placement.nodata(),
        Some(7.into())
    );
    refused(
        read_bytes("ncols 2\nnrows 1\nxllcorner 0\n1 2\n"),
        ErrorKind::Damaged,
        &["`cellsize`"],
    );
}

fn bitmap(height: i32, bits: i32, compression: i32, masks: &[i32], pixels: &[u8]) -> Vec<u8> {
    let start = 54 + 4 * masks.len() as i32;
    let words = [0, 0, start, 40, 3, height, bits << 16 | 1, compression, 0, 0, 0, 0, 0];
    let words = words.iter().chain(masks).flat_map(|word| word.to_le_bytes());
    b"BM".iter().copied().chain(words).chain(pixels.iter().copied()).collect()
}

#[test]
fn bitmaps_in_other_forms() {
    let nibbles = [0x12, 0x30, 0, 0, 0x45, 0x60, 0, 0];
    check(read_bytes(bitmap(2, 4, 0, &[], &nibbles)), &[2, 3], &[4, 5, 6, 1, 2, 3]);
    check(read_bytes(bitmap(-2, 4, 0, &[], &nibbles)), &[2, 3], &[1, 2, 3, 4, 5, 6]);
    let runs = [0, 3, 1, 2, 3, 0, 0, 0, 0, 2, 1, 0, 2, 9, 0, 1];
    check(read_bytes(bitmap(2, 8, 1, &[], &runs)), &[2, 3], &[0, 9, 9, 1, 2, 3]);
    let runs = [3, 0x12, 0, 0, 0, 3, 0x45, 0x60, 0, 1];
    check(read_bytes(bitmap(2, 4, 2, &[], &runs)), &[2, 3], &[4, 5, 6, 1, 2, 1]);
    refused(read_bytes(bitmap(2, 4, 2, &[], &runs[..4])), ErrorKind::Damaged, &["runs"]);
    let colours = bitmap(1, 16, 3, &[0xF800, 0x7E0, 0x1F], &[0, 0x08, 0x20, 0, 1, 0]);
    check(read_bytes(colours), &[1, 3], &[1, 256, 65536]);
    refused(read_bytes(bitmap(1 << 30, 8, 1, &[], &runs)), ErrorKind::Damaged, &["too short"]);
}

#[test]
fn several_vtk_arrays_are_listed() {
    let array = |name, text| {
        format!("<DataArray type='UInt8' Name='{name}' format='ascii'>{text}</DataArray>")
    };
    let file = format!(
        "<VTKFile type='ImageData'><!-- it's > --><ImageData><Piece Extent='0 1 0 0 0 0'>\
         <PointData>{}</PointData><CellData>{}{}</CellData></Piece></ImageData></VTKFile>",
        array("id", "<InformationKey><Value>0</Value></InformationKey> 4 5"),
        array("id", "6"),
        array("phase", "7"),
    );
    let named =
        |name| dartmap_io::open_bytes("sample", file.clone().into(), &dataset(name))?.into_image();
    refused(named("id"), ErrorKind::Choice, &["CellData/id", "PointData/id"]);
    check(named("PointData/id"), &[1, 2], &[4, 5]);
    check(named("phase"), &[1, 1], &[7]);
}

#[test]
fn no_header_is_taken_for_a_text_grid() {
    for (header, name, way_out) in [
        ("# AmiraMesh 3D ASCII 2.0", "Amira", "TIFF"),
        ("# vtk DataFile Version 3.0", "legacy VTK", ".vti"),
        ("<VTKFile type=\"RectilinearGrid\">", "not image data", "ParaView"),
        ("MATLAB 5.0 MAT-file", "MATLAB", "h5write"),
        ("MATLAB 7.3 MAT-file", "MATLAB", "h5write"),
        ("P2 3 2 255", "Netpbm", "PNG"),
        ("ENVI", "ENVI", "gdal_translate"),
        ("DSAA", "Surfer", "gdal_translate"),
        ("%%MatrixMarket matrix coordinate integer general", "Matrix Market", "numpy.save"),
        ("4 header", "DAMASK", ".vti"),
    ] {
        refused(
            read_bytes(format!("{header}\n1 2 3\n4 5 6\n")),
            ErrorKind::UnknownFormat,
            &[name, way_out],
        );
    }
    for title in ["ENVIRONMENT", "BMI classes", "P2 cells"] {
        check(read_bytes(format!("{title}\n1 2 3\n")), &[1, 3], &[1, 2, 3]);
    }
    for (file, name) in [("attributes.json", "N5"), ("info", "Neuroglancer"), ("1.dcm", "DICOM")] {
        let folder = tempfile::tempdir().unwrap();
        put(folder.path().join(file), "{}");
        refused(read(folder.path()), ErrorKind::UnknownFormat, &[name, "convert"]);
    }
}
