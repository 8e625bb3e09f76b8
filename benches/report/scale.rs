//! Volumes that are never held in memory: a generated stream, and a large file.

use std::process::Command;
use std::time::Instant;

use anyhow::Result;
use dartmap::interpixel::{LabelStream, SampleType, StreamError};
use dartmap::{ExtractOptions, Map3};
use dartmap_benches::Tissue;
use serde::{Deserialize, Serialize};

use crate::images::{SEED, dimensions};
use crate::npy;
use crate::process::{Info, info, measure};
use crate::run::{Run, use_threads};
use crate::table::Value::{Bytes, Seconds};
use crate::table::{Report, Table, row};

const THREADS: [usize; 2] = [1, 2];

#[derive(Serialize, Deserialize)]
struct Streamed {
    regions: usize,
    frontiers: usize,
    bytes: usize,
    generating: f64,
}

pub fn report(run: &Run) -> Result<Report> {
    let tables = vec![streamed(run)?, from_file(run)?];
    Ok(Report { title: "Volumes that are never held in memory", tables, figures: Vec::new() })
}

fn streamed(run: &Run) -> Result<Table> {
    let (side, cells) = run.choose((2000, 50_000), (400, 400));
    let mut table = Table::new(
        "A generated tissue through `Map3::from_stream`, without surfels",
        "Size | Cells | Regions | Faces | Map | Threads | Time | Generating | Mapping | Peak",
    );
    for threads in THREADS {
        let mut command = Command::new(std::env::current_exe()?);
        command.arg("stream").args([side, cells, threads].map(|number| number.to_string()));
        let process = measure(&command)?;
        let map: Streamed = process.json()?;
        table.push(row![
            dimensions(&[side; 3]),
            cells,
            map.regions,
            map.frontiers,
            Bytes(map.bytes),
            threads,
            Seconds(process.seconds),
            Seconds(map.generating),
            (threads == 1).then_some(Seconds(process.seconds - map.generating)),
            Bytes(process.peak_bytes),
        ]);
    }
    Ok(table.with_note(
        "*Time* and *Peak* are of the whole process. On two threads one can map while the other \
         generates, so the time does not split. A cell's thin tip can fall apart into voxels, \
         each a region of its own.",
    ))
}

fn from_file(run: &Run) -> Result<Table> {
    let (side, cells) = run.choose((1000, 3000), (200, 24));
    let folder = tempfile::tempdir()?;
    let file = folder.path().join("tissue.npy");
    npy::write_stream(&file, Tissue::new([side; 3], cells, SEED))?;
    let mut table = Table::new(
        "`dartmap info` on an NPY file of a generated tissue, with 4-byte labels",
        "Size | File | Cells | Regions | Faces | Map | Threads | Time | Peak",
    );
    for threads in THREADS {
        let process = measure(&info(&file, threads)?)?;
        let map: Info = process.json()?;
        table.push(row![
            dimensions(&[side; 3]),
            Bytes(file.metadata()?.len() as usize),
            cells,
            map.regions,
            map.frontiers,
            Bytes(map.bytes),
            threads,
            Seconds(process.seconds),
            Bytes(process.peak_bytes),
        ]);
    }
    Ok(table)
}

/// The process that [`streamed`] measures.
pub fn stream(side: usize, cells: usize, threads: usize) -> Result<()> {
    use_threads(threads)?;
    let mut tissue = Timed { stream: Tissue::new([side; 3], cells, SEED), seconds: 0.0 };
    let map = Map3::from_stream(&mut tissue, &ExtractOptions::default().with_keep_surfels(false))?;
    let summary = map.summary();
    let streamed = Streamed {
        regions: summary.regions,
        frontiers: summary.frontiers,
        bytes: summary.bytes,
        generating: tissue.seconds,
    };
    Ok(serde_json::to_writer(std::io::stdout(), &streamed)?)
}

/// Adds up the time that reading a stream takes.
struct Timed<S> {
    stream: S,
    seconds: f64,
}

impl<S: LabelStream> LabelStream for Timed<S> {
    fn shape(&self) -> &[usize] {
        self.stream.shape()
    }

    fn sample_type(&self) -> SampleType {
        self.stream.sample_type()
    }

    fn read_slices(&mut self, samples: &mut [u8]) -> Result<(), StreamError> {
        let start = Instant::now();
        self.stream.read_slices(samples)?;
        self.seconds += start.elapsed().as_secs_f64();
        Ok(())
    }
}
