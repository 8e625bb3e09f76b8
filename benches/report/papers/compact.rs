//! Damiand, Brandel and Rossignac (2017), section 6.

use anyhow::{Result, ensure};
use dartmap::compact::{CompactMap, Encoding, Matrix, Rows};
use dartmap::darts::Map;
use dartmap::map2::{Direction, PlaneMap};
use dartmap::regions::{Bounded, Side};
use dartmap::{Map2, RegionId, RegionMap};
use dartmap_benches::{photograph, segment};
use ndarray::{Array2, ArrayView2};

use crate::images::{Named, generated};
use crate::run::Run;
use crate::table::Value::{Bytes, Seconds, Share};
use crate::table::{Report, Table, Value, ratio, row};

const PAPER_SHAPE: [usize; 2] = [504, 756];

/// The paper gives no count, but its two region trees are 19 and 20 times this many bytes.
const PAPER_REGIONS: usize = 10_127;

/// These are for the classical map, the matrix and the rows.
const PAPER_MAP: [usize; 3] = [680_161, 195_288, 112_401];
const PAPER_TREE: [usize; 3] = [192_409, 202_536, 202_536];
const PAPER_TIMES: [(&str, [&str; 3]); 3] = [
    ("extraction + tree", ["91.6 + 0.5 ms", "10.2 + 38.9 ms", "66.7 + 637.1 ms"]),
    ("all regions traversal", ["2.1 ms", "1.7 ms", "20.3 ms"]),
    ("segmentation", ["0.3 ms", "3.9 ms", "40.0 ms"]),
];

/// Regions whose mean greys differ by less are counted as alike.
const THRESHOLD: f64 = 20.0;

/// One encoding of one image.
struct Measured {
    bytes: usize,
    /// The part of those that is the map proper, where it is apart from the regions.
    map_bytes: Option<usize>,
    /// For each of [`PAPER_TIMES`].
    seconds: [f64; 3],
    /// What the traversal and the segmentation counted.
    answers: [usize; 2],
}

pub fn report(run: &Run) -> Result<Report> {
    let stand_in = |seed| generated("photograph", move || photograph(PAPER_SHAPE, seed));
    let sources = run.photographs((1..=run.choose(12, 2)).map(stand_in).collect());
    let mut names: Vec<_> = sources.iter().map(|source| source.name.clone()).collect();
    names.dedup();

    let (mut images, mut pixels, mut regions) = (Vec::new(), 0, 0);
    for source in sources {
        let Named { name, image } = source.load()?;
        let wanted = PAPER_REGIONS * image.len() / PAPER_SHAPE.iter().product::<usize>();
        let labels = segment(image.view(), wanted);
        let greys = mean_greys(&labels, &image);
        let alike =
            |a: RegionId, b: RegionId| (greys[a.index()] - greys[b.index()]).abs() < THRESHOLD;
        let all = [
            classical(run, labels.view(), alike)?,
            compact::<Matrix>(run, labels.view(), alike)?,
            compact::<Rows>(run, labels.view(), alike)?,
        ];
        ensure!(all.iter().all(|one| one.answers == all[0].answers), "the maps of {name} differ");
        images.push(all);
        (pixels, regions) = (pixels + image.len(), regions + greys.len() - 1);
    }

    let count = images.len();
    let mut inputs = Table::new("Images", "Source | Images | Mean pixels | Mean regions");
    inputs.push(row![names.join(", "), count, pixels / count, regions / count]);
    inputs.push(row!["the paper's", 224, PAPER_SHAPE.iter().product::<usize>(), PAPER_REGIONS]);
    let inputs = inputs.with_note(
        "The paper's images are not published, and it states no region count. Its two region trees \
         take 19 and 20 times 10,127 bytes, so photographs are segmented to that many regions per \
         756 × 504 pixels.",
    );
    Ok(Report {
        title: "2017: Compact Topological Map",
        tables: vec![inputs, table_1(&images), table_2(&images)],
        figures: Vec::new(),
    })
}

/// For each region from 0. The segmenter's label `k` is region `k + 1`, and region 0 is like none.
fn mean_greys(labels: &Array2<u32>, grey: &Array2<u8>) -> Vec<f64> {
    let mut totals = vec![(0.0, 0.0); labels.iter().max().map_or(0, |&last| last as usize + 1)];
    for (&label, &value) in labels.iter().zip(grey) {
        let (sum, size) = &mut totals[label as usize];
        (*sum, *size) = (*sum + f64::from(value), *size + 1.0);
    }
    [f64::INFINITY].into_iter().chain(totals.iter().map(|(sum, size)| sum / size)).collect()
}

/// Reads every step, as drawing the boundaries would.
fn eastward(steps: impl Iterator<Item = Direction>) -> usize {
    steps.filter(|&step| step == Direction::East).count()
}

fn classical(
    run: &Run,
    labels: ArrayView2<'_, u32>,
    alike: impl Fn(RegionId, RegionId) -> bool,
) -> Result<Measured> {
    let (map, extraction) = run.try_time(|| Map2::extract(labels))?;
    let sides = || {
        (0..=map.regions().len() as u32).map(RegionId::new).flat_map(|region| {
            let sides = map.outer_sides(region).chain(map.inner_sides(region).flatten());
            sides.map(move |side| (region, side))
        })
    };
    let across = |side: Side| map.partition().region_on(side.opposite());
    let (steps, traversal) = run.time(|| eastward(sides().flat_map(|(_, s)| map.curve(s).steps())));
    let (pairs, growing) = run.time(|| sides().filter(|&(r, side)| alike(r, across(side))).count());
    let seconds = [extraction, traversal, growing];
    Ok(Measured { bytes: map.heap_bytes(), map_bytes: None, seconds, answers: [steps, pairs] })
}

fn compact<E: Encoding>(
    run: &Run,
    labels: ArrayView2<'_, u32>,
    alike: impl Fn(RegionId, RegionId) -> bool,
) -> Result<Measured> {
    let (map, extraction) = run.try_time(|| CompactMap::<E>::extract(labels))?;
    let (linels, edges) = (map.linel_layer(), map.minimal_layer());
    let (steps, traversal) = run.time(|| {
        eastward(map.boundaries().flat_map(|(_, first)| linels.face(first)).map(|d| d.heading()))
    });
    let (pairs, growing) = run.time(|| {
        let mut walk = map.walk();
        let mut across = |dart| walk.region_of(linels.beta(2, dart)?);
        let darts = map.boundaries().flat_map(|(r, first)| edges.face(first).map(move |d| (r, d)));
        darts.filter(|&(region, dart)| across(dart).is_some_and(|r| alike(region, r))).count()
    });
    Ok(Measured {
        bytes: map.heap_bytes(),
        map_bytes: Some(map.encoding_bytes()),
        seconds: [extraction, traversal, growing],
        answers: [steps, pairs],
    })
}

/// A row with ours and the paper's for each encoding.
fn side_by_side(name: &str, cells: impl Fn(usize) -> Vec<Value>) -> Vec<Value> {
    [name.into()].into_iter().chain((0..3).flat_map(cells)).collect()
}

const COLUMNS: &str = "Classical | Paper | Matrix | Paper | Rows | Paper";

fn table_1(images: &[[Measured; 3]]) -> Table {
    let mut table = Table::new("Table 1: mean memory", &format!("Storage | {COLUMNS}"));
    let all = |k: usize| images.iter().map(|image| image[k].bytes).sum::<usize>() / images.len();
    let map = |k: usize| {
        Some(images.iter().map(|image| image[k].map_bytes).sum::<Option<usize>>()? / images.len())
    };
    let tree = |k: usize| Some(all(k) - map(k)?);
    let paper = |k: usize| PAPER_MAP[k] + PAPER_TREE[k];
    table.push(side_by_side("map", |k| row![map(k).map(Bytes), Bytes(PAPER_MAP[k])]));
    table.push(side_by_side("region tree", |k| row![tree(k).map(Bytes), Bytes(PAPER_TREE[k])]));
    table.push(side_by_side("both", |k| row![Bytes(all(k)), Bytes(paper(k))]));
    table.push(side_by_side("both, as a share of classical", |k| {
        row![Share(ratio(all(k), all(0))), Share(ratio(paper(k), paper(0)))]
    }));
    table.with_note(
        "Our classical map is `Map2`, which is counted whole. Our *region tree* includes the labels \
         and, for the rows, the anchors. The paper's rows have none, and so cannot place an island.",
    )
}

fn table_2(images: &[[Measured; 3]]) -> Table {
    let mut table = Table::new("Table 2: mean time", &format!("Step | {COLUMNS}"));
    for (step, (name, paper)) in PAPER_TIMES.into_iter().enumerate() {
        let total = |k: usize| images.iter().map(|image| image[k].seconds[step]).sum::<f64>();
        table.push(side_by_side(name, |k| row![Seconds(total(k) / images.len() as f64), paper[k]]));
    }
    table.with_note(
        "One pass builds the map and its tree here, so they have one time. The traversal reads \
         every linel of every boundary. The segmentation compares the mean greys on the two sides \
         of every edge. The three maps must give the same counts. The paper's times are from a \
         3.6 GHz Core i7-4790.",
    )
}
