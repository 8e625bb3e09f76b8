//! Expected matrices are worked out from the specifications, and place the corners of pixels.

use dartmap_interpixel::Placement;

use crate::build::tiff::{PLAIN, Value, description};
use crate::build::*;
use crate::read;

fn placed(file: Vec<u8>) -> Placement {
    read(file).unwrap().placement
}

/// x goes 2 towards the front, y goes 3 to the left and z goes 4 down; the first centre is (10, 20, 30).
const TURNED: [[f64; 4]; 3] =
    [[0.0, -3.0, 0.0, 11.5], [2.0, 0.0, 0.0, 19.0], [0.0, 0.0, -4.0, 32.0]];

#[test]
fn one_volume_lies_in_one_place_in_nifti_nrrd_and_mgh() {
    let (shape, data) = ([2, 2, 2], [0; 8]);
    let sform = [0.0, -3.0, 0.0, 10.0, 2.0, 0.0, 0.0, 20.0, 0.0, 0.0, -4.0, 30.0];
    let directions = [0.0, 1.0, 0.0, -1.0, 0.0, 0.0, 0.0, 0.0, -1.0];
    let space = |name, vectors| {
        format!("encoding: raw\nspace: {name}\nspace units: \"mm\" \"mm\" \"mm\"\n{vectors}\n")
    };
    let mut files = vec![
        nrrd(
            "uchar",
            &shape,
            &space("RAS", "space directions: (0,2,0) (-3,0,0) (0,0,-4)\nspace origin: (10,20,30)"),
            &data,
        ),
        nrrd(
            "uchar",
            &shape,
            &space(
                "left-posterior-superior",
                "space directions: (0, -2, 0) (3, 0, 0) (0,0,-4)\nspace origin: (-10,-20,30)",
            ),
            &data,
        ),
        mgh(
            0,
            [1, 2, 2, 2],
            &[&[2.0, 3.0, 4.0], &directions[..], &[7.0, 22.0, 26.0]].concat(),
            &data,
        ),
    ];
    for version in [1, 2] {
        let header = || Nifti::new(version, ">u1", &shape).set(UNITS, &[10.0]);
        let quarter_turn = [0.0, 0.0, 0.5_f64.sqrt(), 10.0, 20.0, 30.0];
        files.push(header().set(FORM_CODES, &[1.0, 2.0]).set(SFORM, &sform).then(&data));
        // The sform is flagged but blank.
        files.push(
            header()
                .set(FORM_CODES, &[1.0, 1.0])
                .set(QFORM, &quarter_turn)
                .set(PIXDIM, &[-1.0, 2.0, 3.0, 4.0])
                .then(&data),
        );
    }
    for placement in files.into_iter().map(placed) {
        let mut pairs = placement.affine().into_iter().flatten().zip(TURNED.into_iter().flatten());
        assert!(pairs.all(|(found, right)| (found - right).abs() < 1e-6), "{placement:?}");
        assert_eq!(placement.unit(), Some("mm"));
    }
}

#[test]
fn bare_spacings_are_in_array_order_and_blanks_are_1() {
    let nifti = |shape: &[usize], pixdim: &[f64]| {
        placed(Nifti::new(1, "<u1", shape).set(PIXDIM, pixdim).then(&[0; 16]))
    };
    assert_eq!(
        nifti(&[2, 2, 2], &[0.0, -2.0, f64::NAN, 4.0]),
        Placement::from_spacing(&[4.0, 1.0, 2.0]).unwrap()
    );
    assert_eq!(nifti(&[2, 2], &[0.0; 4]), Placement::default());
    assert_eq!(nifti(&[2, 2, 2, 2], &[0.0, 2.0, 3.0, 4.0, 5.0]).spacing(4), [5.0, 4.0, 3.0, 2.0]);
    assert_eq!(nifti(&[2, 1, 2, 2], &[0.0, 2.0, 3.0, 4.0, 5.0]).spacing(3), [5.0, 3.0, 2.0]);
    let fields =
        "encoding: raw\nkinds: list domain domain\nspacings: nan 2 3\nunits: \"\" \"um\" \"um\"\n";
    let spaced = Placement::from_spacing(&[3.0, 2.0]).unwrap().with_unit("µm");
    assert_eq!(placed(nrrd("uchar", &[2, 2, 1], fields, &[0; 4])), spaced);
}

#[test]
fn a_flat_image_may_stand_upright_in_space() {
    let fields = "encoding: raw\nspace: RAS\nspace directions: (2,0,0) (0,0,3)\n";
    let placement = placed(nrrd("uchar", &[2, 2], fields, &[0; 4]));
    assert_eq!(
        (placement.to_world(&[1.0, 1.0]), placement.pixel_measure(2)),
        ([1.0, 0.0, 1.5], 6.0)
    );
}

#[test]
fn microscopy_tiffs_give_their_spacing_in_one_unit() {
    let resolution = [(282, Value::Rational(10, 3)), (283, Value::Rational(2, 1))];
    let stack = |text| {
        placed(PLAIN.stack(&[2, 1, 1], &[0, 0], &[&resolution[..], &[description(text)]].concat()))
    };
    let right = Placement::from_spacing(&[2.0, 0.5, 0.3]).unwrap().with_unit("µm");
    assert_eq!(stack("ImageJ=1.54f\nimages=2\nunit=\\u00B5m\nspacing=2"), right);
    assert_eq!(stack("ImageJ=1.54f\nimages=2\nunit=micron\nzunit=nm\nspacing=2000"), right);
    let ome = "<OME><Image><Pixels DimensionOrder='XYZCT' SizeZ='2' SizeC='1' SizeT='1' PhysicalSizeX='0.3' \
               PhysicalSizeY='0.5' PhysicalSizeZ='2000' PhysicalSizeZUnit='nm'/></Image></OME>";
    assert_eq!(stack(ome), right);
    assert_eq!(stack("dots per inch are for printing"), Placement::default());
}

#[test]
fn a_system_without_a_code_is_kept_if_it_is_understood() {
    let proj = |codes: &[[u64; 2]], reals: &[(u64, f64)]| {
        let codes = codes.iter().flat_map(|&[key, value]| [key, 0, 1, value]);
        let offsets = reals.iter().zip(0..).flat_map(|(&(key, _), at)| [key, 34736, 1, at]);
        let keys = Value::Shorts([1, 1, 0, 9].into_iter().chain(codes).chain(offsets).collect());
        let reals = Value::Doubles(reals.iter().map(|&(_, value)| value).collect());
        let [scale, tie] = [3, 6].map(|count| Value::Doubles(vec![1.0; count]));
        let file = PLAIN.stack(
            &[1, 1],
            &[0],
            &[(33550, scale), (33922, tie), (34735, keys), (34736, reals)],
        );
        placed(file).proj().map(str::to_owned)
    };
    let reals = [(3078, 5.5), (3080, 140.0), (3082, 1e4), (3083, 0.0), (2057, 6e6), (2059, 300.0)];
    let cylinder = |datum, method| [[1024, 1], [2048, datum], [3075, method], [3076, 9002]];
    assert_eq!(
        proj(&cylinder(32767, 28), &reals).unwrap(),
        "+proj=cea +lat_ts=5.5 +lon_0=140 +x_0=3048 +y_0=0 +units=ft +a=6000000 +rf=300"
    );
    assert_eq!(
        proj(&[[1024, 1], [2048, 4326], [3074, 16133], [3076, 9001]], &reals).unwrap(),
        "+proj=utm +zone=33 +south +units=m +datum=WGS84"
    );
    // A datum that needs a shift, a method that is not known, and a missing parameter.
    assert_eq!(proj(&cylinder(4150, 28), &reals), None);
    assert_eq!(proj(&cylinder(4326, 3), &reals), None);
    assert_eq!(proj(&cylinder(4326, 28), &reals[1..]), None);
}

#[test]
fn geotiffs_give_their_transform_system_and_nodata() {
    let raster = |keys: &[[u64; 2]], transform: &[(u64, Value)]| {
        let keys = keys.iter().flat_map(|&[key, value]| [key, 0, 1, value]);
        let keys = (34735, Value::Shorts([1, 1, 0, 3].into_iter().chain(keys).collect()));
        placed(PLAIN.stack(
            &[1, 1],
            &[0],
            &[transform, &[keys, (42113, Value::Text("255".into()))]].concat(),
        ))
    };
    let tied = [
        (33550, Value::Doubles(vec![30.0, 20.0, 0.0])),
        (33922, Value::Doubles(vec![1.0, 2.0, 0.0, 530.0, 860.0, 0.0])),
    ];
    let north_up = [[30.0, 0.0, 0.0, 500.0], [0.0, -20.0, 0.0, 900.0], [0.0, 0.0, 1.0, 0.0]];
    let right = Placement::from_affine(north_up).unwrap().with_nodata(255.into());
    assert_eq!(
        raster(&[[1024, 1], [3072, 2056], [3076, 9001]], &tied),
        right.clone().with_epsg(2056).with_unit("m")
    );
    assert_eq!(
        raster(&[[1024, 2], [2048, 4326]], &tied),
        right.clone().with_epsg(4326).with_unit("degree")
    );
    // A projection of the user's own has no code, though its datum has.
    assert_eq!(raster(&[[1024, 1], [2048, 4326], [3072, 32767]], &tied), right);
    assert_eq!(raster(&[[1025, 2]], &tied).to_world(&[0.5, 0.5]), [500.0, 900.0, 0.0]);

    let matrix = [[3.0, -4.0, 0.0, 7.0], [4.0, 3.0, 0.0, 8.0], [0.0; 4], [0.0, 0.0, 0.0, 1.0]];
    let turned = raster(&[], &[(34264, Value::Doubles(matrix.concat()))]);
    assert_eq!((turned.to_world(&[1.0, 1.0]), turned.pixel_measure(2)), ([6.0, 15.0, 0.0], 25.0));
}
