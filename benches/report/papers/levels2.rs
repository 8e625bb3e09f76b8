//! Damiand, Bertrand and Fiorio (2004), section 10: the photographs.

use std::path::Path;

use anyhow::Result;
use dartmap::darts::Topology;
use dartmap::map2::LevelMap2;
use dartmap_benches::{photograph, segment};
use ndarray::Array2;

use super::regular;
use crate::images::{Named, dimensions, generated};
use crate::plot::{Curve, Figure, Panel, Scale};
use crate::run::Run;
use crate::table::Value::{Bytes, Missing, Seconds, Share};
use crate::table::{Report, Table, Value, ratio, row};

/// One image of Table 1, with its figures for levels 1 to 3.
struct Scene {
    name: &'static str,
    shape: [usize; 2],
    regions: usize,
    seconds: [f64; 3],
    megabytes: [f64; 3],
}

#[rustfmt::skip]
const SCENES: [Scene; 6] = [
    Scene { name: "airplane", shape: [512, 512], regions: 6361, seconds: [0.08, 0.06, 0.05], megabytes: [3.85, 2.34, 1.6] },
    Scene { name: "baboon", shape: [512, 512], regions: 6705, seconds: [0.11, 0.08, 0.09], megabytes: [6.11, 3.9, 1.89] },
    Scene { name: "cornouaille", shape: [256, 256], regions: 5410, seconds: [0.05, 0.03, 0.04], megabytes: [2.46, 1.69, 1.3] },
    Scene { name: "goldhill", shape: [576, 720], regions: 8006, seconds: [0.14, 0.11, 0.11], megabytes: [7.97, 4.26, 2.24] },
    Scene { name: "lena", shape: [512, 512], regions: 6198, seconds: [0.08, 0.08, 0.08], megabytes: [4.36, 2.98, 1.66] },
    Scene { name: "peppers", shape: [512, 512], regions: 5765, seconds: [0.09, 0.07, 0.08], megabytes: [4.36, 2.94, 1.61] },
];

/// What the text says of Figure 26, as shares of level 1.
const PAPER_MEMORY: [f64; 3] = [1.0, 0.64, 0.42];
const PAPER_DARTS_AT_LEVEL_3: f64 = 0.3;

const SIZES: [&str; 3] = ["Memory", "Darts", "Vertices"];

/// One segmented photograph, at levels 1 to 3.
struct Measured {
    name: String,
    scene: Option<&'static Scene>,
    shape: String,
    regions: usize,
    seconds: [f64; 3],
    /// For each of [`SIZES`].
    sizes: [[usize; 3]; 3],
}

pub fn report(run: &Run) -> Result<Report> {
    let stand_in = |(seed, scene): (u64, &'static Scene)| {
        generated(&format!("stand-in for {}", scene.name), move || photograph(scene.shape, seed))
    };
    let sources = run.photographs((1..).zip(&SCENES).map(stand_in).collect());
    let images = sources.into_iter().map(|source| measure(run, source.load()?));
    let images = images.collect::<Result<Vec<_>>>()?;

    let (shares, figure_26) = figure_26(&images);
    let (tables_2_to_4, figure_28) = regular::tables_and_figure()?;
    Ok(Report {
        title: "2004: Topological Model for Two-Dimensional Image Representation: \
                Definition and Optimal Extraction Algorithm",
        tables: table_1(&images).into_iter().chain([shares]).chain(tables_2_to_4).collect(),
        figures: vec![figure_26, figure_28],
    })
}

fn measure(run: &Run, Named { name, image }: Named<Array2<u8>>) -> Result<Measured> {
    let stem = Path::new(&name).file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
    let scene = SCENES.iter().find(|scene| stem.rsplit(' ').next() == Some(scene.name));
    let total = |count: fn(&Scene) -> usize| SCENES.iter().map(count).sum();
    let density = ratio(total(|scene| scene.regions), total(|scene| scene.shape.iter().product()));
    let wanted = scene.map_or((density * image.len() as f64) as usize, |scene| scene.regions);
    let labels = segment(image.view(), wanted);

    let (mut regions, mut seconds, mut sizes) = (0, [0.0; 3], [[0; 3]; 3]);
    for k in 0..3 {
        let (map, time) = run.try_time(|| LevelMap2::extract(labels.view(), k + 1))?;
        [sizes[0][k], sizes[1][k], sizes[2][k]] =
            [map.heap_bytes(), map.dart_count(), map.cells(0).count()];
        (regions, seconds[k]) = (map.top().regions().len(), time);
    }
    Ok(Measured { name, scene, shape: dimensions(image.shape()), regions, seconds, sizes })
}

fn table_1(images: &[Measured]) -> [Table; 2] {
    let levels = "Level 1 | Paper | Level 2 | Paper | Level 3 | Paper";
    let mut memory =
        Table::new("Table 1: memory", &format!("Image | Size | Regions | Paper | {levels}"));
    let mut time = Table::new("Table 1: time", &format!("Image | {levels}"));
    for Measured { name, scene, shape, regions, seconds, sizes } in images {
        let mut bytes = row![&**name, &**shape, *regions, scene.map(|scene| scene.regions)];
        let mut times = row![&**name];
        for k in 0..3 {
            let paper = scene.map(|scene| Bytes((1e6 * scene.megabytes[k]).round() as usize));
            bytes.extend(row![Bytes(sizes[0][k]), paper]);
            let paper = scene.map(|scene| format!("{} s", scene.seconds[k]));
            times.extend(row![Seconds(seconds[k]), paper]);
        }
        memory.push(bytes);
        time.push(times);
    }
    let memory = memory.with_note(
        "The paper's segmentations are not published. A photograph named after one of its scenes is \
         segmented to about that scene's region count, and any other to the paper's mean number of \
         regions per pixel. So the boundaries differ from the paper's, and only Tables 2 to 4 \
         compare the same images. The paper's goldhill is 720 × 576.",
    );
    [
        memory,
        time.with_note("The paper's times are from a 1.5 GHz PC, and include reading the image."),
    ]
}

fn figure_26(images: &[Measured]) -> (Table, Figure) {
    let mut table = Table::new(
        "Figure 26: levels 2 and 3 as a share of level 1",
        "Image | Memory, 2 | Memory, 3 | Darts, 2 | Darts, 3 | Vertices, 2 | Vertices, 3",
    );
    let cells = |name: &str, shares: [[f64; 3]; 3]| -> Vec<Value> {
        let upper = shares.into_iter().flat_map(|[_, two, three]| [two, three].map(Share));
        [name.into()].into_iter().chain(upper).collect()
    };
    let mut means = [[0.0; 3]; 3];
    for image in images {
        let shares = image.sizes.map(|levels| levels.map(|size| ratio(size, levels[0])));
        for (mean, share) in means.as_flattened_mut().iter_mut().zip(shares.as_flattened()) {
            *mean += share / images.len() as f64;
        }
        table.push(cells(&image.name, shares));
    }
    table.push(cells("mean", means));
    let ([_, two, three], darts) = (PAPER_MEMORY.map(Share), Share(PAPER_DARTS_AT_LEVEL_3));
    table.push(row!["the paper's mean", two, three, Missing, darts, Missing, Missing]);
    let table = table.with_note(
        "The paper's row holds the figures that its text states. Its share of memory at level 3 is \
         not reproduced: its curves take about 16 bytes a corner, as its Tables 3 and 4 show, and \
         ours take two bits a linel.",
    );

    let panel = |(title, ours): (&str, [f64; 3])| {
        let paper = if title == SIZES[0] { PAPER_MEMORY.to_vec() } else { Vec::new() };
        let curves = vec![Curve { name: "mean", ours: ours.to_vec(), paper }];
        let x_values = vec![1, 2, 3];
        Panel { title: title.into(), x_name: "level", x_values, y_axis: Scale::Share, curves }
    };
    let caption = "Figure 26: memory, darts and vertices as a share of level 1";
    let panels = SIZES.into_iter().zip(means).map(panel).collect();
    (table, Figure { name: "figure-26", caption, panels })
}
