//! How `dartmap info` follows the size of the image, the number of threads and the memory order.

use std::path::Path;

use anyhow::{Result, ensure};
use dartmap_benches::{Tissue, land_cover, noise};
use ndarray::ArrayD;

use crate::images::{Named, SEED, Source, dimensions, generated, tissue};
use crate::npy::{self, Order};
use crate::process::{Info, info, race};
use crate::run::Run;
use crate::table::Value::{Bytes, Ratio, Seconds, TimeRatio};
use crate::table::{Report, Table, ratio, row};

/// A cell of the tissues has about as many pixels as a square or a cube with this side.
const CELL_SIDE: usize = 30;

pub fn report(run: &Run) -> Result<Report> {
    let folder = tempfile::tempdir()?;
    let tables = vec![tenfold(run, folder.path())?, threads_and_order(run, folder.path())?];
    Ok(Report { title: "Size, threads and memory order", tables, figures: Vec::new() })
}

fn tenfold(run: &Run, folder: &Path) -> Result<Table> {
    let mut table = Table::new(
        "Ten times the pixels",
        "Image | Small | Large | Boundary grows | Frontiers grow | Time, small | Time, large | \
         Time grows | Peak, small | Peak, large | Peak grows | Map grows",
    );
    let files = ["small.npy", "large.npy"].map(|name| folder.join(name));
    let cases = [("tissue", 2, 3000), ("noise", 2, 1000), ("tissue", 3, 200), ("noise", 3, 70)];
    for (kind, dimension, side) in cases {
        let side = f64::from(side) / run.choose(1.0, 3.0);
        let sides = [side, side * 10_f64.powf(1.0 / dimension as f64)];
        let shapes = sides.map(|side| vec![side.round() as usize; dimension]);
        for (shape, file) in shapes.iter().zip(&files) {
            if kind == "tissue" {
                let cells = shape.iter().product::<usize>() / CELL_SIDE.pow(dimension as u32);
                npy::write_stream(file, Tissue::new(&shape[..], cells, SEED))?;
            } else {
                npy::write(file, noise(&shape[..], 4, SEED).mapv(u32::from).view(), 1, Order::C)?;
            }
        }
        let [small, large] = race([info(&files[0], 1)?, info(&files[1], 1)?], run.rounds())?;
        let (few, many): (Info, Info) = (small.json()?, large.json()?);
        table.push(row![
            format!("generated {kind}"),
            dimensions(&shapes[0]),
            dimensions(&shapes[1]),
            Ratio(ratio(many.boundary_size, few.boundary_size)),
            Ratio(ratio(many.frontiers, few.frontiers)),
            Seconds(small.seconds),
            Seconds(large.seconds),
            TimeRatio(large.seconds / small.seconds),
            Bytes(small.peak_bytes),
            Bytes(large.peak_bytes),
            Ratio(ratio(large.peak_bytes, small.peak_bytes)),
            Ratio(ratio(many.bytes, few.bytes)),
        ]);
    }
    Ok(table.with_note(&format!(
        "Each figure is of the whole process `dartmap info --threads 1` on an NPY file. \
         The tissues have 4-byte labels, and cells about {CELL_SIDE} pixels wide at both sizes. \
         Their frontiers grow faster than their pixels, since cells at the frame have fewer. \
         The noise has four labels. *Map* is the map's own `bytes`."
    )))
}

/// Large images of several kinds, for the comparisons that the user gives no files to.
pub fn stand_ins(run: &Run) -> Vec<Source<'_, ArrayD<u32>>> {
    let (wide, deep, few, many) = run.choose((4000, 400, 125, 8000), (1000, 100, 8, 125));
    let cover = generated("land cover", move || land_cover([wide; 2], SEED).mapv(u32::from));
    let cells = |count| tissue(vec![deep; 3], count);
    vec![cover.map(ndarray::Array::into_dyn), cells(few), cells(many)]
}

fn threads_and_order(run: &Run, folder: &Path) -> Result<Table> {
    let mut table = Table::new(
        "Two threads, and Fortran order",
        "Image | Size | 1 thread | 2 threads | Speed-up | Fortran order | Cost",
    );
    let [c, fortran] = ["c.npy", "fortran.npy"].map(|name| folder.join(name));
    for source in run.label_images(stand_ins(run)) {
        let Named { name, image } = source.load()?;
        let width = npy::least_width(image.view());
        npy::write(&c, image.view(), width, Order::C)?;
        npy::write(&fortran, image.view(), width, Order::Fortran)?;
        let [one, two, turned] =
            race([info(&c, 1)?, info(&c, 2)?, info(&fortran, 1)?], run.rounds())?;
        let frontiers = one.json::<Info>()?.frontiers;
        for other in [&two, &turned] {
            ensure!(other.json::<Info>()?.frontiers == frontiers, "the maps of {name} differ");
        }
        table.push(row![
            name,
            dimensions(image.shape()),
            Seconds(one.seconds),
            Seconds(two.seconds),
            TimeRatio(one.seconds / two.seconds),
            Seconds(turned.seconds),
            TimeRatio(turned.seconds / one.seconds),
        ]);
    }
    Ok(table.with_note(
        "Each image is written as NPY in both orders, with the narrowest labels that hold it. \
         *Cost* is Fortran order over C order, both on one thread.",
    ))
}
