//! Shards, held against the map of the whole image.

use std::ops::Range;

use dartmap_interpixel::ndarray::{Array2, Array3, ArrayD, Slice, s};
use dartmap_interpixel::{Label, Sample};
use dartmap_map2::Map2;
use dartmap_map3::Map3;
use dartmap_map3::shards::{Chunk, ClosedFrontier, ClosedRegion, FirstPixels, OpenMap, Waiting};
use dartmap_regions::{ExtractOptions, Frontier, Region, RegionMap};
use dartmap_testkit::nested;
use dartmap_testkit::strategies::{dynamic_images, outsides, seeded};
use proptest::prelude::*;

/// A scan, or a merge of its parts.
struct Step {
    waiting: Waiting,
    parts: Vec<Step>,
}

struct Job<'a, T> {
    labels: &'a ArrayD<T>,
    outside: Option<Label>,
    choices: std::slice::Iter<'a, usize>,
    regions: Vec<ClosedRegion>,
    frontiers: Vec<ClosedFrontier>,
}

impl<T: Sample> Job<'_, T> {
    /// Cuts the box across some of its axes for as long as there are choices.
    fn parts_of(&mut self, pixels: &[Range<usize>]) -> Vec<Vec<Range<usize>>> {
        let mut parts = vec![pixels.to_vec()];
        for (axis, span) in pixels.iter().enumerate().filter(|(_, span)| span.len() > 1) {
            let Some(choice) = self.choices.next().filter(|&choice| choice % 3 > 0) else {
                continue;
            };
            let cut = span.start + 1 + choice / 3 % (span.len() - 1);
            let mut later = parts.clone();
            parts.iter_mut().for_each(|part| part[axis].end = cut);
            later.iter_mut().for_each(|part| part[axis].start = cut);
            parts.extend(later);
            let count = parts.len();
            parts.rotate_left(choice % count);
        }
        parts
    }

    fn close(&mut self, pixels: &[Range<usize>]) -> (OpenMap, Step) {
        let (boxes, mut parts) = (self.parts_of(pixels), Vec::new());
        let (open, shard) = if boxes.len() == 1 {
            let chunk = Chunk::new(self.labels.shape(), pixels).unwrap();
            let window = chunk.with_margin();
            let labels = self.labels.slice_each_axis(|k| Slice::from(window[k.axis.0].clone()));
            OpenMap::scan(&chunk, labels, self.outside).unwrap()
        } else {
            let open;
            (open, parts) = boxes.iter().map(|part| self.close(part)).unzip();
            OpenMap::merge(open).unwrap()
        };
        self.regions.extend_from_slice(shard.regions());
        self.frontiers.extend_from_slice(shard.frontiers());
        (open, Step { waiting: shard.into_waiting(), parts })
    }

    fn resolve(&mut self, step: Step, known: &FirstPixels) {
        let (frontiers, of_parts) = step.waiting.resolve(known).unwrap();
        self.frontiers.extend(frontiers);
        step.parts.into_iter().zip(&of_parts).for_each(|(part, known)| self.resolve(part, known));
    }
}

#[track_caller]
fn check<T: Sample>(labels: &ArrayD<T>, outside: Option<Label>, choices: &[usize]) {
    let (regions, frontiers) = (Vec::new(), Vec::new());
    let mut job = Job { labels, outside, choices: choices.iter(), regions, frontiers };
    let whole: Vec<_> = labels.shape().iter().map(|&length| 0..length).collect();
    let (_, last) = job.close(&whole);
    job.resolve(last, &FirstPixels::default());
    job.regions.sort_by_key(ClosedRegion::first_pixel);
    job.frontiers.sort_by_key(ClosedFrontier::first_facet);

    let options = ExtractOptions::default().with_outside(outside);
    let map: Box<dyn RegionMap> = match labels.view().into_dimensionality() {
        Ok(plane) => Box::new(Map2::extract_with(plane, &options).unwrap()),
        Err(_) => {
            let volume = labels.view().into_dimensionality().unwrap();
            Box::new(Map3::extract_with(volume, &options).unwrap())
        }
    };
    let first_pixels = first_pixels(&*map);
    assert_eq!(job.regions.len(), map.partition().region_count());
    for (found, region) in job.regions.iter().zip(Region::all(&*map)) {
        assert_eq!(Some(found.first_pixel()), first_pixels[region.id().index()]);
        assert_eq!((Some(found.label()), found.size()), (region.label(), region.size()));
        let spans: Vec<_> = map.measures().spread(region.id()).map(|(span, _)| span).collect();
        assert_eq!(found.bounding_box(), spans);
        assert_eq!(found.centroid(), region.centroid().unwrap().as_slice());
        assert_eq!(found.facets().iter().sum::<u64>(), region.boundary_size());
        let counts = [region.holes(), region.cavities()].map(|count| count.map(|n| n as u64));
        assert_eq!([found.holes(), found.cavities()], counts);
    }
    assert_eq!(job.frontiers.len(), map.partition().frontier_count());
    for (found, frontier) in job.frontiers.iter().zip(Frontier::all(&*map)) {
        let regions = [frontier.region(), frontier.across()];
        assert_eq!(found.regions(), regions.map(|region| first_pixels[region.id().index()]));
        assert_eq!(found.labels(), regions.map(|region| region.label().or(outside)));
        assert_eq!(found.facets(), map.measures().facets(frontier.id()));
        assert_eq!(found.touches_junction(), !frontier.is_closed());
    }
}

/// For each region from 0.
fn first_pixels(map: &dyn RegionMap) -> Vec<Option<u64>> {
    let (runs, width) = (map.runs().unwrap(), *map.partition().shape().last().unwrap());
    let mut firsts = vec![None; map.partition().region_count() + 1];
    for row in 0..runs.row_count() {
        for (xs, region) in runs.row(row) {
            firsts[region.index()].get_or_insert((row * width + xs.start) as u64);
        }
    }
    firsts
}

fn choices() -> impl Strategy<Value = Vec<usize>> {
    prop::collection::vec(0..3000_usize, 0..200)
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_chunks_of_a_volume_give_its_regions_and_frontiers(
        labels in prop_oneof![
            9 => dynamic_images(vec![1..=9; 3]),
            1 => Just(nested([9, 9, 11]).into_dyn()),
        ],
        outside in outsides(),
        choices in choices(),
    ) {
        check(&labels, outside, &choices);
    }

    #[test]
    fn any_chunks_of_a_plane_give_its_regions_and_frontiers(
        labels in dynamic_images(vec![1..=20; 2]),
        outside in outsides(),
        choices in choices(),
    ) {
        check(&labels, outside, &choices);
    }
}

#[test]
fn chunks_of_several_tiles_find_the_hosts_of_specks() {
    let speck = |(z, y, x): (usize, usize, usize)| u8::from((z * 31 + y * 17 + x * 7) % 499 == 0);
    let labels = Array3::from_shape_fn([40, 130, 300], speck).into_dyn();
    check(&labels, None, &[0, 0, 3 * 140 + 1]);
    check(&labels.reversed_axes(), Some(0.into()), &[0, 0, 3 * 35 + 1]);
}

#[test]
fn a_plane_may_have_every_label_of_its_type_on_its_frame() {
    let labels = Array2::from_shape_fn([2, 256], |(y, x)| (x + y) as u8).into_dyn();
    check(&labels, None, &[]);
}

#[test]
fn an_image_without_pixels_has_no_rows() {
    check(&Array2::<u8>::zeros([0, 3]).into_dyn(), None, &[]);
    check(&Array3::<u8>::zeros([2, 0, 3]).into_dyn(), None, &[]);
}

#[test]
fn first_pixels_and_centroids_are_exact_far_into_a_vast_volume() {
    let chunk = Chunk::new(&[100_000; 3], &[99_990..99_994, 99_990..99_994, 50_000..50_004]);
    let mut labels = Array3::<u8>::zeros([5; 3]);
    labels.slice_mut(s![2..4, 2, 2]).fill(1);
    let (_, shard) = OpenMap::scan(&chunk.unwrap(), labels.view().into_dyn(), None).unwrap();
    let [speck] = shard.regions() else { panic!("{shard:?}") };
    assert_eq!(speck.first_pixel(), (99_991 * 100_000 + 99_991) * 100_000 + 50_001);
    assert_eq!(speck.centroid(), [99_992.0, 99_991.5, 50_001.5]);
}

#[test]
fn parts_that_do_not_fit_are_refused() {
    let scan = |xs: Range<usize>, row: &[u8]| {
        let labels = ArrayD::from_shape_vec(vec![1, 1, row.len()], row.to_vec()).unwrap();
        let chunk = Chunk::new(&[1, 1, 3], &[0..1, 0..1, xs]).unwrap();
        OpenMap::scan(&chunk, labels.view(), Some(0.into())).unwrap().0
    };
    let cause = |parts| OpenMap::merge(parts).unwrap_err().to_string();
    assert!(cause(vec![]).contains("no part"));
    assert!(cause(vec![scan(0..1, &[1]), scan(2..3, &[1, 1])]).contains("fill a box"));
    assert!(cause(vec![scan(0..2, &[1, 1]), scan(1..3, &[1, 1, 1])]).contains("overlap"));
    assert!(cause(vec![scan(0..1, &[1]), scan(1..3, &[0, 0, 0])]).contains("margin"));
}
