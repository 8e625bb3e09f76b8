//! The Python package and the `dartmap` binary beside other programs, turn by turn on the same files.

use std::fs::{self, File};
use std::io::Read;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use dartmap::ndarray::ArrayD;
use dartmap::{LabelArray, Placement};
use dartmap_benches::land_cover;
use serde::Deserialize;

use crate::growth::stand_ins;
use crate::images::{Named, SEED, dimensions, file, generated, has_extension};
use crate::npy::{self, Order};
use crate::process::{Info, dartmap, info, measure, race};
use crate::run::Run;
use crate::table::Value::{Bytes, Missing, Seconds, TimeRatio};
use crate::table::{Report, Table, row};

/// What the peers' script prints. Its times leave out the start of Python and the imports.
#[derive(Deserialize)]
struct Peer {
    version: String,
    regions: usize,
    /// Until the regions are known, and until all is done.
    first_seconds: f64,
    seconds: f64,
}

/// The seconds of each Python package on one array.
#[derive(Deserialize)]
struct InMemory {
    /// Of cc3d and of bioimage-cpp.
    versions: [String; 2],
    regions: usize,
    cc3d: f64,
    bioimage_cpp: f64,
    one_thread: f64,
    two_threads: f64,
}

pub fn report(run: &Run) -> Result<Report> {
    let folder = tempfile::tempdir()?;
    let tables = [python, cc3d, rasterio].into_iter().map(|table| table(run, folder.path()));
    let tables = tables.collect::<Result<_>>()?;
    Ok(Report { title: "Beside other programs", tables, figures: Vec::new() })
}

fn peer(name: &str, paths: &[&Path]) -> Result<Command> {
    let python = std::env::var_os("DARTMAP_PEERS_PYTHON")
        .context("DARTMAP_PEERS_PYTHON is not set: run `cargo xtask bench peers`")?;
    let mut command = Command::new(python);
    command.args(["-c", include_str!("../peers/peers.py"), name]).args(paths);
    Ok(command)
}

/// Saves an image with labels from 1, since the peers leave label 0 out.
fn save_without_zero(path: &Path, image: &mut ArrayD<u32>) -> Result<()> {
    *image += u32::from(image.iter().any(|&label| label == 0));
    npy::write(path, image.view(), npy::least_width(image.view()), Order::C)?;
    Ok(())
}

fn geometric_mean(ratios: &[f64]) -> f64 {
    ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64)
}

fn python(run: &Run, folder: &Path) -> Result<Table> {
    let mut table = Table::new(
        "From Python, with default options and both tables",
        "Image | Size | Regions | cc3d | bioimage-cpp | dartmap | dartmap, 2 threads | \
         Speed-up, cc3d | Speed-up, bioimage-cpp | Second thread",
    );
    let (path, mut versions) = (folder.join("labels.npy"), <[String; 2]>::default());
    let mut all_ratios: [Vec<f64>; 3] = Default::default();
    for source in run.label_images(stand_ins(run)) {
        let Named { name, mut image } = source.load()?;
        save_without_zero(&path, &mut image)?;
        let mut command = peer("in-memory", &[&path])?;
        let found: InMemory = measure(command.arg(run.rounds().to_string()))?.json()?;
        let InMemory { cc3d, bioimage_cpp, one_thread, two_threads, .. } = found;
        let ratios = [cc3d / one_thread, bioimage_cpp / one_thread, one_thread / two_threads];
        let times = [cc3d, bioimage_cpp, one_thread, two_threads].map(Seconds);
        let about = row![name, dimensions(image.shape()), found.regions];
        table.push([about, times.into(), ratios.map(TimeRatio).into()].concat());
        all_ratios.iter_mut().zip(ratios).for_each(|(all, ratio)| all.push(ratio));
        versions = found.versions;
    }
    let means = all_ratios.map(|ratios| TimeRatio(geometric_mean(&ratios)));
    table.push([row!["geometric mean"], vec![Missing; 6], means.into()].concat());
    let [cc3d, bioimage_cpp] = versions;
    Ok(table.with_note(&format!(
        "All take the same array in memory, and must find the same number of regions. dartmap runs \
         `extract`, which keeps the geometry, and then `regions()` and `frontiers()`. cc3d {cc3d} \
         labels the regions and lists their contacts. bioimage-cpp {bioimage_cpp} labels them and \
         builds their adjacency graph, which has no sizes. A *speed-up* is the other's time over \
         dartmap's, both on one thread."
    )))
}

fn cc3d(run: &Run, folder: &Path) -> Result<Table> {
    let mut table = Table::new(
        "The command, beside cc3d's regions and contacts",
        "Image | Size | Regions | Reading | cc3d, regions | cc3d, with contacts | dartmap | \
         dartmap, 2 threads | Speed-up | Peak, cc3d | Peak, dartmap",
    );
    let (path, mut speed_ups, mut version) = (folder.join("labels.npy"), Vec::new(), String::new());
    for source in run.label_images(stand_ins(run)) {
        let Named { name, mut image } = source.load()?;
        save_without_zero(&path, &mut image)?;
        let commands = [peer("cc3d", &[&path])?, info(&path, 1)?, info(&path, 2)?];
        let [process, one, two] = race(commands, run.rounds())?;
        let (theirs, ours): (Peer, Info) = (process.json()?, one.json()?);
        ensure!(theirs.regions == ours.regions, "cc3d finds other regions in {name}");
        speed_ups.push(theirs.seconds / one.seconds);
        table.push(row![
            name,
            dimensions(image.shape()),
            ours.regions,
            Seconds(run.try_time(|| read_through(&path))?.1),
            Seconds(theirs.first_seconds),
            Seconds(theirs.seconds),
            Seconds(one.seconds),
            Seconds(two.seconds),
            TimeRatio(theirs.seconds / one.seconds),
            Bytes(process.peak_bytes),
            Bytes(one.peak_bytes),
        ]);
        version = theirs.version;
    }
    let last = row![TimeRatio(geometric_mean(&speed_ups)), Missing, Missing];
    table.push([row!["geometric mean"], vec![Missing; 7], last].concat());
    Ok(table.with_note(&format!(
        "Both read the same uncompressed NPY file, and must find the same number of regions. \
         *Reading* is the floor: the file is read and nothing is done with it. cc3d {version} loads \
         the file, labels its regions and lists their contacts, on one thread. Its time leaves out \
         the start of Python, and its peak includes Python. dartmap is the whole process \
         `dartmap info`. *Speed-up* is cc3d with contacts over dartmap on one thread."
    )))
}

fn read_through(path: &Path) -> Result<()> {
    let (mut file, mut buffer) = (File::open(path)?, vec![0; 1 << 18]);
    while file.read(&mut buffer)? > 0 {}
    Ok(())
}

fn rasterio(run: &Run, folder: &Path) -> Result<Table> {
    let mut table = Table::new(
        "Land cover to GeoJSON, beside rasterio",
        "Image | Polygons | rasterio, shapes | rasterio, with JSON | dartmap | dartmap, 2 threads | \
         Speed-up | File, rasterio | File, dartmap",
    );
    let side = run.choose(2000, 500);
    let stand_in = generated(&format!("land cover, {}", dimensions(&[side; 2])), || {
        let (path, labels) = (folder.join("cover.tif"), land_cover([side; 2], SEED));
        dartmap::io::write(&path, &LabelArray::from(labels), &Placement::default())?;
        anyhow::Ok(path)
    });
    let tiffs = run.label_files(&[2]).filter(|path| has_extension(path, &["tif", "tiff"]));
    let tiffs = tiffs.map(|path| file(path, |path| Ok(Ok(path.to_owned()))));
    let outputs = ["rasterio.geojson", "dartmap.geojson"].map(|name| folder.join(name));
    let mut version = String::new();
    for source in run.or_stand_ins("2D TIFF file", tiffs, vec![stand_in]) {
        let Named { name, image } = source.load()?;
        let path = image?;
        let export = |threads| {
            let mut command = dartmap("export", &path, threads)?;
            command.arg("-o").arg(&outputs[1]);
            anyhow::Ok(command)
        };
        let commands = [peer("rasterio", &[&path, &outputs[0]])?, export(1)?, export(2)?];
        let [process, one, two] = race(commands, run.rounds())?;
        let theirs: Peer = process.json()?;
        let polygons = fs::read_to_string(&outputs[1])?.matches("\"Polygon\"").count();
        ensure!(theirs.regions == polygons, "rasterio finds other polygons in {name}");
        table.push(row![
            name,
            polygons,
            Seconds(theirs.first_seconds),
            Seconds(theirs.seconds),
            Seconds(one.seconds),
            Seconds(two.seconds),
            TimeRatio(theirs.seconds / one.seconds),
            Bytes(outputs[0].metadata()?.len() as usize),
            Bytes(outputs[1].metadata()?.len() as usize),
        ]);
        version = theirs.version;
    }
    Ok(table.with_note(&format!(
        "Both read the same TIFF file, and must write the same number of polygons. rasterio \
         {version} runs `features.shapes` with 4-connectivity, and Python's `json.dumps` writes \
         the result. dartmap is the whole process `dartmap export`. *Speed-up* is rasterio with \
         JSON over dartmap on one thread."
    )))
}
