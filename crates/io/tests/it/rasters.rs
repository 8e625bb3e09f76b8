//! Masks, control points, and the files that a GIS keeps beside a raster.

use dartmap_io::{LabelImage, ReadError, ReadOptions};

use crate::build::tiff::{PLAIN, Page, Tiff, Value, short};
use crate::build::*;
use crate::intensity::check_values;
use crate::{check, options, read, read_with, said};

const NORTH_UP: [[f64; 4]; 3] =
    [[30.0, 0.0, 0.0, 500.0], [0.0, -20.0, 0.0, 900.0], [0.0, 0.0, 1.0, 0.0]];

/// Two rows of three pixels, of which the first and the last two have no data.
pub fn masked(descr: &'static str, values: &[i128]) -> Vec<u8> {
    let page = |values: &[i128], fields| Page { shape: [2, 3], values: values.to_vec(), fields };
    let mask = page(&[0, 1, 1, 1, 0, 0], vec![short(254, 4), short(262, 4)]);
    Tiff { descr, ..PLAIN }.file(&[page(values, Vec::new()), mask], 2)
}

fn with_sidecars(
    sidecars: &[(&str, &[u8])],
    options: &ReadOptions,
) -> Result<LabelImage, ReadError> {
    let folder = tempfile::tempdir().unwrap();
    let raster = png(0, 8, false, [1, 2], &[1, 2]);
    for (name, content) in [("map.png", &raster[..])].iter().chain(sidecars) {
        std::fs::write(folder.path().join(name), content).unwrap();
    }
    dartmap_io::read(folder.path().join("map.png"), options)
}

#[test]
fn masked_pixels_keep_their_labels_or_get_one() {
    let file = masked("<u1", &[1, 2, 3, 4, 5, 6]);
    check(read(&file[..]), &[2, 3], &[1, 2, 3, 4, 5, 6]);
    assert!(said(read(&file[..])).contains("3 pixels have no data"));
    let lenient = options(|o| o.nan_as = Some((-1).into()));
    check(read_with(&file[..], &lenient), &[2, 3], &[-1, 2, 3, 4, -1, -1]);
    assert_eq!(read_with(&file[..], &lenient).unwrap().placement.nodata(), Some((-1).into()));
    check_values(&file, &[f64::NAN, 2.0, 3.0, 4.0, f64::NAN, f64::NAN]);
    let beside = PLAIN.stack(&[1, 2], &[255, 0], &[]);
    check(with_sidecars(&[("map.png.msk", &beside)], &lenient), &[1, 2], &[1, -1]);
}

#[test]
fn control_points_place_a_raster_only_if_an_affine_fits() {
    let tied = |bend: f64| {
        let corners = [[0.0, 0.0], [8.0, 0.0], [0.0, 6.0], [8.0, 6.0]];
        let points = corners
            .map(|[i, j]| [i, j, 0.0, 500.0 + 30.0 * i + bend * i * j, 900.0 - 20.0 * j, 0.0]);
        let keys = Value::Shorts(vec![1, 1, 0, 2, 1024, 0, 1, 1, 3072, 0, 1, 32633]);
        read(PLAIN.stack(&[1, 1], &[0], &[(33922, Value::Doubles(points.concat())), (34735, keys)]))
    };
    let placement = tied(0.0).unwrap().placement;
    assert_eq!((placement.affine(), placement.epsg()), (NORTH_UP, Some(32633)));
    assert_eq!(tied(1.0).unwrap().placement, Default::default());
    assert!(said(tied(1.0)).contains("control points"));
}

#[test]
fn a_world_file_places_the_centre_of_the_first_pixel() {
    let plain = ReadOptions::default();
    for name in ["map.pgw", "map.pngw", "map.WLD"] {
        let image = with_sidecars(&[(name, b"30\r\n0\r\n0\r\n-20,0\r\n515\r\n890\r\n")], &plain);
        assert_eq!(image.unwrap().placement.affine(), NORTH_UP);
    }
    assert!(
        said(with_sidecars(&[("map.pgw", b"30 0 0")], &plain))
            .contains("map.pgw beside it is not used")
    );
}

#[test]
fn an_auxiliary_file_has_the_transform_system_and_nodata() {
    let xml = br#"<PAMDataset><SRS dataAxisToSRSAxisMapping="1,2">PROJCS["x",GEOGCS["y",AUTHORITY["EPSG","4326"]],
        UNIT["metre",1],AUTHORITY["EPSG","32633"]]</SRS><GeoTransform> 5e2, 30, 0, 900, 0, -20</GeoTransform>
        <PAMRasterBand band="1"><NoDataValue>2.0E+00</NoDataValue></PAMRasterBand></PAMDataset>"#;
    let found =
        with_sidecars(&[("map.png.aux.xml", xml)], &ReadOptions::default()).unwrap().placement;
    assert_eq!((found.affine(), found.epsg()), (NORTH_UP, Some(32633)));
    assert_eq!((found.unit(), found.nodata()), (Some("m"), Some(2.into())));
}

#[test]
fn a_system_in_text_is_kept_if_it_is_understood() {
    let placed = |name: &str, datum: &str, method: &str| {
        let text = format!(
            r#"PROJCS["{name}",GEOGCS["g",DATUM["{datum}",SPHEROID["s",6378137.0,298.25]],PRIMEM["Greenwich",0.0],
            UNIT["Degree",0.0174532925199433]],PROJECTION["{method}"],PARAMETER["False_Easting",10.0],
            PARAMETER["Central_Meridian",7.5],UNIT["Foot",0.3048]]"#
        );
        with_sidecars(
            &[("map.wld", b"1 0 0 -1 0 0"), ("map.prj", text.as_bytes())],
            &ReadOptions::default(),
        )
    };
    assert_eq!(placed("WGS_1984_UTM_Zone_7S", "", "").unwrap().placement.epsg(), Some(32707));
    assert_eq!(
        placed("World", "D_WGS_1984", "Mollweide").unwrap().placement.proj(),
        Some("+proj=moll +x_0=3.048 +lon_0=7.5 +units=ft +datum=WGS84")
    );
    for (datum, method) in [("D_Tokyo", "Mollweide"), ("D_WGS_1984", "Bonne")] {
        assert!(said(placed("World", datum, method)).contains("not understood"));
    }
}

#[test]
fn the_nodata_of_colours_is_a_colour() {
    let fields = [short(262, 2), (42113, Value::Text("255".into()))];
    let file = Tiff { components: 3, ..PLAIN }.stack(&[1, 2], &[255, 0, 0, 255, 255, 255], &fields);
    assert_eq!(read(file).unwrap().placement.nodata(), Some(0xFF_FF_FF.into()));
}
