//! Bertrand, Fiorio and Pennaneach (1999), sections 4 to 7.

use std::collections::BTreeSet;

use anyhow::Result;
use dartmap::ExtractOptions;
use dartmap::implicit::{BorderMap, BorderMethod};
use dartmap::interpixel::Precode;
use dartmap::map2::LevelMap2;
use dartmap::map3::LevelMap3;
use dartmap_benches::{Tissue, organ, photograph, segment};
use ndarray::{ArrayView3, ArrayViewD};

use super::Cost;
use crate::images::{Named, SEED, dimensions, generated};
use crate::run::{Run, limited_memory};
use crate::table::Value::{Count, Missing, TimeRatio};
use crate::table::{Report, Table, row};

const PAPER_BY_COLOURS: [usize; 8] = [1, 127, 966, 1701, 1050, 266, 28, 1];

pub fn report(run: &Run) -> Result<Report> {
    Ok(Report {
        title: "1999: Border Map: A Topological Representation for nD Image Analysis",
        tables: vec![precodes()?, optimisations(run)?, scanner_image(run)?],
        figures: Vec::new(),
    })
}

fn precodes() -> Result<Table> {
    let mut table = Table::new("Precodes", "Windows | Ours | Paper");
    table.push(row!["2D", Precode::all(2)?.count(), 15]);
    table.push(row!["2D, manifold", Precode::all(2)?.filter(Precode::is_manifold).count(), 12]);
    let cubes: Vec<_> = Precode::all(3)?.collect();
    for (colours, paper) in (1..).zip(PAPER_BY_COLOURS) {
        let ours = cubes.iter().filter(|precode| precode.colour_count() == colours).count();
        let plural = if colours == 1 { "" } else { "s" };
        table.push(row![format!("3D, {colours} label{plural}"), ours, paper]);
    }
    table.push(row!["3D", cubes.len(), 4140]);
    let boundaries: BTreeSet<Vec<_>> = cubes.iter().map(|cube| cube.boundary().collect()).collect();
    table.push(row!["3D, different sets of surfels", boundaries.len(), Missing]);
    table.push(row!["4D", Count(partitions(16)), "over 10,000 million"]);
    Ok(table
        .with_note("The 2D and 3D windows are enumerated. The 4D count is the Bell number of 16."))
}

/// The ways to part a set, by Bell's triangle.
fn partitions(elements: usize) -> u64 {
    let mut line = vec![1];
    for length in 1..=elements {
        let mut next = vec![line[length - 1]];
        for (k, above) in line.iter().enumerate() {
            next.push(next[k] + above);
        }
        line = next;
    }
    line[0]
}

fn by_method(
    run: &Run,
    labels: ArrayViewD<'_, u32>,
    options: &ExtractOptions,
    method: BorderMethod,
) -> Result<Cost> {
    let build = || BorderMap::extract_by(labels.view(), options, method);
    Cost::of(run, build, |map| (map.dart_count(), map.heap_bytes()))
}

fn level_3(run: &Run, labels: ArrayView3<'_, u32>, options: &ExtractOptions) -> Result<Cost> {
    let build = || LevelMap3::extract_with(labels, 3, options);
    Cost::of(run, build, |map| (map.dart_count(), map.heap_bytes()))
}

fn optimisations(run: &Run) -> Result<Table> {
    let mut table = Table::new(
        "The naive algorithm against its optimisations",
        "Image | Algorithm | Darts | Memory | Time | Speed-up",
    );
    let options = limited_memory();
    let (wide, deep) = run.choose((512, 64), (128, 24));
    let flat = segment(photograph([wide; 2], SEED).view(), wide * wide / 40);
    let solid = Tissue::new([deep; 3], 10, SEED).into_array();
    let level_2 = || LevelMap2::extract(flat.view(), 2);
    let level_2 = Cost::of(run, level_2, |map| (map.dart_count(), map.heap_bytes()))?;
    let images = [
        ("photograph", flat.view().into_dyn(), level_2),
        ("tissue", solid.view().into_dyn(), level_3(run, solid.view(), &options)?),
    ];
    for (kind, labels, by_windows) in images {
        let name = format!("generated {kind}, {}", dimensions(labels.shape()));
        let by = |method| by_method(run, labels.view(), &options, method);
        let costs = [
            ("naive: build every pixel, then merge", by(BorderMethod::Naive)?),
            ("first: merge each pixel at once", by(BorderMethod::Incremental)?),
            ("second: 2ⁿ precodes", by(BorderMethod::Precodes)?),
            ("third: whole windows", by_windows),
        ];
        for (algorithm, cost) in &costs {
            let speed_up = costs[0].1.seconds.zip(cost.seconds).map(|(a, b)| TimeRatio(a / b));
            table.push([row![&*name, *algorithm], cost.cells(), row![speed_up]].concat());
        }
    }
    Ok(table.with_note(
        "The first three rows of each image are `BorderMap`, a G-map. The fourth is the scan of \
         level 2 in 2D and of level 3 in 3D, whose combinatorial map has half the darts. The \
         speed-up is over our naive algorithm. The paper gives no time for each stage: its final \
         program takes 0.71 s on a 2D image whose size it does not state. Its 36 precodes for 3D \
         are only sketched there, and are not built here.",
    ))
}

fn scanner_image(run: &Run) -> Result<Table> {
    let mut table =
        Table::new("The border map of a volume", "Volume | Size | Map | Darts | Memory | Time");
    for (name, darts, time) in [("stomach", 22_576, "496 s"), ("lungs", 135_466, "538 s")] {
        let name = format!("the paper's {name}");
        table.push(row![name, "512 × 512 × 192", "the paper's", darts, Missing, time]);
    }
    let options = limited_memory().with_outside(Some(0.into()));
    let shape = run.choose([192, 512, 512], [48, 128, 128]);
    for source in run.volumes(vec![generated("organ", move || organ(shape, SEED).mapv(u32::from))])
    {
        let Named { name, image } = source.load()?;
        let general = by_method(run, image.view().into_dyn(), &options, BorderMethod::Precodes)?;
        let scanned = level_3(run, image.view(), &options)?;
        for (map, cost) in [("BorderMap", general), ("LevelMap3, level 3", scanned)] {
            table.push([row![&*name, dimensions(image.shape()), map], cost.cells()].concat());
        }
    }
    Ok(table.with_note(
        "The paper's scans are not published, so its dart counts are not reproduced: they follow \
         the size and the roughness of the surface. Label 0 is taken as the outside.",
    ))
}
