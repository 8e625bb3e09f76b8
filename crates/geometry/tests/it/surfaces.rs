use std::f64::consts::PI;

use dartmap_geometry::{GeometryError, Mesh, Shaping, Surfaces};
use dartmap_interpixel::{Label, Placement};
use dartmap_map3::Map3;
use dartmap_regions::RegionId;
use dartmap_testkit::{all_images, framed_by, strategies, volume, windows};
use glam::{DVec3, I64Vec3};
use ndarray::Array3;
use proptest::prelude::*;

use crate::manifold::{
    VOXEL, assert_fit, assert_manifold, assert_no_crossing, finite_regions, shaped, topology,
    triangles, volume_and_area, winding,
};

pub const BODY: RegionId = RegionId::new(2);

pub fn smooth() -> Shaping {
    Shaping::default().with_smooth(true)
}

pub fn map_of(labels: &Array3<u8>, outside: Option<Label>) -> Map3 {
    Map3::extract_with(labels.view(), &framed_by(outside)).unwrap()
}

/// Takes the label at each voxel's centre.
pub fn volume_of(size: usize, label: impl Fn(DVec3) -> u8) -> Array3<u8> {
    Array3::from_shape_fn([size; 3], |(z, y, x)| {
        label(DVec3::new(x as f64, y as f64, z as f64) + 0.5)
    })
}

/// Cells around a few seeds, with winding walls and some specks.
pub fn foams(size: usize) -> impl Strategy<Value = Array3<u8>> {
    let point = move || prop::array::uniform3(0.0..size as f64).prop_map(DVec3::from);
    let points = move |counts| prop::collection::vec(point(), counts);
    (points(2..7), points(0..8), 0.0..1.5).prop_map(move |(seeds, specks, wave): (_, _, f64)| {
        volume_of(size, |at| {
            let bent = at + wave * DVec3::new(at.y.sin(), at.z.sin(), at.x.sin());
            let nearest =
                (0..).zip(&seeds).min_by_key(|(_, seed)| (1e3 * seed.distance(bent)) as u32);
            nearest.unwrap().0 + u8::from(specks.iter().any(|speck| speck.distance(at) < 0.8))
        })
    })
}

/// Holds the smooth surfaces to every promise.
fn check(labels: &Array3<u8>, outside: Option<Label>) -> Surfaces {
    let map = map_of(labels, outside);
    let surfaces = shaped(&map, &smooth());
    assert_fit(&map, &surfaces);
    assert_no_crossing(&map, &surfaces);

    for region in map.regions() {
        let mesh = surfaces.mesh(region.id()).unwrap();
        let ratio = volume_and_area(&mesh).0 / region.size() as f64;
        assert!((0.95..1.05).contains(&ratio), "{ratio} for {region:?}");
        assert!(region.size() < 200 || (ratio - 1.0).abs() < 0.02, "{ratio} for {region:?}");
        let triangles = triangles(&mesh);
        for ((z, y, x), _) in labels.indexed_iter() {
            let centre = I64Vec3::new(x as i64, y as i64, z as i64) * VOXEL + VOXEL / 2;
            let is_its = map.region_at(&[z, y, x]).unwrap().unwrap().id() == region.id();
            assert_eq!(winding(&triangles, centre), i64::from(is_its), "at {centre}");
        }
    }
    surfaces
}

fn ball(centre: DVec3, radius: f64, spacing: DVec3) -> Map3 {
    let labels = volume_of(2 * radius as usize + 14, |at| {
        u8::from((at * spacing).distance(centre) < radius)
    });
    let mut map = map_of(&labels, None);
    map.set_placement(Placement::from_spacing(&[spacing.z, spacing.y, spacing.x]).unwrap());
    map
}

#[test]
fn every_window_keeps_the_promises() {
    assert_eq!(windows().inspect(|labels| drop(check(labels, None))).count(), 4140);
}

#[test]
fn every_pair_of_windows_around_a_linel_keeps_them() {
    assert_eq!(all_images((3, 2, 2), 2).inspect(|labels| drop(check(labels, None))).count(), 4096);
}

#[test]
fn noise_keeps_them() {
    let volumes = strategies::images([1..=7, 1..=7, 1..=7]);
    proptest!(strategies::seeded(120), |(labels in volumes, outside in strategies::outsides())| {
        check(&labels, outside);
    });
}

#[test]
fn foam_keeps_them() {
    proptest!(strategies::seeded(12), |(labels in foams(12), outside in strategies::outsides())| {
        check(&labels, outside);
    });
}

#[test]
fn voxels_that_touch_at_a_corner_within_one_frontier_get_a_vertex_each() {
    let is_in_pair =
        |at: DVec3| at.cmplt(DVec3::splat(4.0)).all() || at.cmpgt(DVec3::splat(4.0)).all();
    // The frame's side of the two cubes joins them into one frontier.
    let mesh =
        check(&volume_of(8, |at| u8::from(is_in_pair(at))), Some(1.into())).mesh(RegionId::new(1));
    let tips = mesh
        .unwrap()
        .into_arrays()
        .0
        .into_iter()
        .filter(|&at| DVec3::from(at).distance(DVec3::splat(4.0)) < 0.9);
    assert_eq!(tips.count(), 2);
}

#[test]
fn balls_are_round_and_keep_their_volume() {
    let shifts = prop::array::uniform3(0.0..1.0).prop_map(DVec3::from);
    proptest!(strategies::seeded(8), |(shift in shifts)| {
        for (radius, thickness, area_error) in [(3.0, 1.0, 0.02), (5.0, 1.0, 0.008), (12.0, 1.0, 0.002), (12.0, 3.0, 0.008)] {
            let map = ball(shift + radius + 5.0, radius, DVec3::new(1.0, 1.0, thickness));
            let (volume, area) = volume_and_area(&shaped(&map, &smooth()).mesh(BODY).unwrap());
            assert!((volume / map.region(BODY).unwrap().measure() - 1.0).abs() < 0.0021, "{volume}");
            let excess = area / (36.0 * PI * volume * volume).cbrt() - 1.0;
            assert!(excess < area_error, "{excess} at radius {radius}");
        }
    });
}

#[test]
fn the_rim_of_a_halved_ball_keeps_its_radius() {
    for radius in [4.0, 6.0, 11.0] {
        let half = |at: DVec3| u8::from(at.length() < radius) << u8::from(at.x + at.y / 3.0 > 0.0);
        let map = map_of(&volume_of(26, |at| half(at - 12.8)), None);
        let surfaces = shaped(&map, &smooth());
        let shared = surfaces.shared_mesh(&[BODY]).unwrap();
        let radii: Vec<_> = shared.vertices().map(|at| (DVec3::from(at) - 12.8).length()).collect();
        let rim = shared.curves().flat_map(|(_, curve)| curve);
        let errors: Vec<_> = rim.map(|vertex| radii[vertex as usize] - radius).collect();
        assert!((errors.iter().sum::<f64>() / errors.len() as f64).abs() < 0.2, "{errors:?}");
        assert!(errors.iter().all(|error| error.abs() < 0.5), "{errors:?}");
    }
}

#[test]
fn a_thread_one_voxel_thick_keeps_its_width() {
    let is_in_pin = |at: DVec3| at.z < 6.0 || (at.x == 15.5 && at.y == 15.5 && at.z < 28.0);
    let map = map_of(&volume_of(30, |at| u8::from(is_in_pin(at))), None);
    let mesh = shaped(&map, &smooth()).mesh(RegionId::new(1)).unwrap();
    let thread = mesh.vertices().iter().filter(|&&[.., z]| (13.5..21.5).contains(&z));
    assert_eq!(thread.filter(|&&[x, ..]| (x - 15.5).abs() > 0.4).count(), 32);
}

#[test]
fn a_frontier_that_is_shaped_in_slabs_is_whole_and_even() {
    const PERIOD: usize = 56;
    let (radius, centre) = (6.3, DVec3::new(8.2, 7.9, 0.0));
    let off_axis = |at: DVec3| (at - centre).truncate().length();
    let is_in_rod = |(z, y, x): (usize, usize, usize)| {
        let at = DVec3::new(x as f64, y as f64, z as f64) + 0.5;
        off_axis(at) < radius + (2.0 * PI * (z % PERIOD) as f64 / PERIOD as f64).sin()
            && (2..10_998).contains(&z)
    };
    let map = map_of(&Array3::from_shape_fn([11_000, 16, 17], |at| u8::from(is_in_rod(at))), None);
    let rod = map.region(BODY).unwrap();
    assert!(rod.boundary_size() > 1 << 19);
    let mesh = Surfaces::of(&map, &[BODY], &smooth()).unwrap().mesh(BODY).unwrap();
    assert_manifold(&mesh);
    assert_eq!(topology(&mesh), [2]);
    assert!((volume_and_area(&mesh).0 / rod.measure() - 1.0).abs() < 0.0021);

    // A slice at a seam is within a tenth of a voxel of the one a wave before.
    let mut slices = vec![DVec3::ZERO; 11_000];
    for &at in mesh.vertices() {
        slices[at[2].round() as usize] +=
            DVec3::new(off_axis(at.into()), at[2] - at[2].round(), 1.0);
    }
    for z in 2 * PERIOD..10_900 {
        let [here, before] = [z, z - PERIOD].map(|z| slices[z] / slices[z].z);
        assert!(here.distance(before) < 0.1, "{here} at {z} is not {before}");
    }
}

#[test]
fn boxes_stay_boxes() {
    let is_in_box =
        |at: DVec3| at.cmpgt(DVec3::splat(2.0)).all() && at.cmplt(DVec3::new(12.0, 7.0, 9.0)).all();
    let surfaces =
        check(&volume_of(14, |at| u8::from(is_in_box(at)) * (1 + u8::from(at.x > 7.0))), None);
    for region in [2, 3].map(RegionId::new) {
        let mesh = surfaces.mesh(region).unwrap();
        assert!(mesh.vertices().as_flattened().iter().all(|part| part.fract() == 0.0));
    }
}

#[test]
fn a_mirror_keeps_the_normals_outwards() {
    let mut map = ball(DVec3::splat(8.0), 4.0, DVec3::ONE);
    let mirror = [[0., 2., 1., 5.], [1., 0., 0., 0.], [0., 0., 4., -3.]];
    map.set_placement(Placement::from_affine(mirror).unwrap());
    let (surfaces, expected) = (shaped(&map, &smooth()), map.region(BODY).unwrap().measure());
    assert!((volume_and_area(&surfaces.mesh(BODY).unwrap()).0 / expected - 1.0).abs() < 0.0021);
    let shared = surfaces.shared_mesh(&[BODY]).unwrap();
    let vertices: Vec<_> = shared.vertices().collect();
    let inwards: f64 =
        shared.triangles().map(|it| crate::manifold::measures(&vertices, it).0).sum();
    assert!((inwards / expected + 1.0).abs() < 0.0021);
}

#[test]
fn neither_the_choice_of_regions_nor_the_threads_change_a_shape() {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    proptest!(strategies::seeded(4), |(labels in foams(12))| {
        let map = map_of(&labels, None);
        for shaping in [smooth(), smooth().with_simplify(0.5)] {
            let all = shaped(&map, &shaping);
            for region in finite_regions(&map).into_iter().take(3) {
                let alone = pool.install(|| Surfaces::of(&map, &[region], &shaping)).unwrap();
                assert_eq!(alone.mesh(region).unwrap(), all.mesh(region).unwrap());
            }
        }
    });
}

#[test]
fn without_shaping_they_are_the_staircase() {
    proptest!(strategies::seeded(30), |(labels in strategies::images([1..=6, 1..=6, 1..=6]))| {
        let map = map_of(&labels, None);
        let surfaces = shaped(&map, &Shaping::default());
        assert_fit(&map, &surfaces);
        for region in finite_regions(&map) {
            let [(volume, area), exact] = [surfaces.mesh(region), Mesh::of_region(&map, region)].map(|it| volume_and_area(&it.unwrap()));
            assert!((volume - exact.0).abs() < 1e-9 && (area - exact.1).abs() < 1e-9);
        }
    });
}

#[test]
fn what_cannot_be_shaped_is_refused() {
    let map = map_of(&volume([["12"]]), None);
    let first = Surfaces::of(&map, &[RegionId::new(1)], &smooth()).unwrap();
    assert!(matches!(first.mesh(BODY), Err(GeometryError::NotShaped { .. })));
    assert!(matches!(
        first.shared_mesh(&[RegionId::new(3)]),
        Err(GeometryError::NoSuchRegion { .. })
    ));
    let refused = Surfaces::of(&map, &[], &smooth().with_simplify(f64::NAN));
    assert!(matches!(refused, Err(GeometryError::Simplify { .. })));

    let long = map_of(&Array3::zeros((1, 1, 1 << 23)), Some(0.into()));
    assert!(matches!(Surfaces::of(&long, &[], &smooth()), Err(GeometryError::TooLong { .. })));
}
