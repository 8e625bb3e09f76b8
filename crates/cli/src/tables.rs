//! `dartmap objects`, `contacts`, `regions`, `frontiers` and `junctions`.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::Args;
use dartmap::analysis::intensity::Intensities;
use dartmap::{IntensityFile, Label, MapFile, Method, TableKind, TableOptions};

use crate::failure::{Failure, show_notes};
use crate::input::{Input, Level};
use crate::machine;
use crate::measuring::{Connection, IntensityPaths};
use crate::table_output::{TableOutput, write_tables};

/// What every table takes.
#[derive(Args)]
pub struct Tables {
    #[command(flatten)]
    input: Input,
    /// More label images; the column `file` then tells their rows apart
    #[arg(value_name = "FILE")]
    more_files: Vec<PathBuf>,
    /// Write the table to a .csv or .parquet file
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Map each time point apart, and add the column `frame`
    #[arg(long, conflicts_with = "frame")]
    frames: bool,
    /// Leave this label out of the rows and of `neighbours`; repeat it, or use commas
    #[arg(long, value_name = "LABEL", value_delimiter = ',', allow_hyphen_values = true)]
    skip: Vec<Label>,
    /// Add the lengths, areas and angles of the smooth shapes that the pixels sample
    #[arg(long, help_heading = "Measuring")]
    smooth: bool,
}

/// A table of regions or frontiers.
#[derive(Args)]
pub struct RegionTables {
    #[command(flatten)]
    tables: Tables,
    #[command(flatten)]
    intensities: IntensityPaths,
}

/// A table of objects or contacts.
#[derive(Args)]
pub struct LabelTables {
    #[command(flatten)]
    regions: RegionTables,
    #[command(flatten)]
    connection: Connection,
}

impl Tables {
    pub fn run(self, kind: TableKind, out: &mut dyn Write) -> Result<(), Failure> {
        RegionTables { tables: self, intensities: IntensityPaths::default() }.run(kind, out)
    }
}

impl RegionTables {
    pub fn run(self, kind: TableKind, out: &mut dyn Write) -> Result<(), Failure> {
        LabelTables { regions: self, connection: Connection::default() }.run(kind, out)
    }
}

impl LabelTables {
    pub fn run(self, kind: TableKind, out: &mut dyn Write) -> Result<(), Failure> {
        let Self { regions: RegionTables { tables, intensities }, connection } = self;
        machine::start_threads(tables.input.threads)?;
        let files = || [&tables.input.file].into_iter().chain(&tables.more_files);
        let inputs = files().flat_map(|file| intensities.beside(file).chain([file.clone()]));
        let job = Job { kind, tables: &tables, intensities: &intensities, connection };
        write_tables(tables.output.as_deref(), inputs, out, |output| {
            files().try_for_each(|path| job.append_file(path, output))
        })
    }
}

struct Job<'a> {
    kind: TableKind,
    tables: &'a Tables,
    intensities: &'a IntensityPaths,
    connection: Connection,
}

/// A time point of a file, or all of it, with its intensities.
struct Image<'p> {
    path: &'p Path,
    frame: Option<usize>,
    labels: MapFile,
    intensities: Vec<Box<dyn Intensities>>,
}

impl Job<'_> {
    fn append_file(&self, path: &Path, output: &mut TableOutput<'_>) -> Result<(), Failure> {
        let (labels, reading) = (self.tables.input.open(path)?, self.tables.input.read_options());
        if !self.tables.frames {
            show_notes(path, labels.notes());
            let intensities = self.intensities.open(path, labels.shape(), &reading)?;
            return self.append(Image { path, frame: None, labels, intensities }, output);
        }
        let shape = labels.shape().to_vec();
        let frames = labels.into_frames().map_err(|error| Failure::of_file(path, &error))?;
        for path in self.intensities.beside(path).filter(|_| frames.len() == shape[0]) {
            check_series_length(&path, &shape)?;
        }
        // A series of the labels' shape is read in one pass. Any other is opened for each frame.
        let in_one_pass =
            |path: &Path| IntensityFile::open(path, &shape, &reading).ok()?.into_frames().ok();
        let series = self.intensities.beside(path).map(|path| (in_one_pass(&path), path));
        let mut series: Vec<_> = series
            .map(|(series, path)| (series.filter(|all| all.len() == frames.len()), path))
            .collect();
        for (frame, labels) in frames.enumerate() {
            let reading = reading.clone().with_frame(Some(frame));
            let mut intensities = Vec::<Box<dyn Intensities>>::new();
            for (series, path) in &mut series {
                let next = series.as_mut().and_then(Iterator::next);
                let file =
                    next.map_or_else(|| IntensityFile::open(&path, labels.shape(), &reading), Ok);
                let file = file.map_err(|error| Failure::of_file(path, &error))?;
                show_notes(path, if frame == 0 { file.notes() } else { &[] });
                intensities.push(Box::new(file));
            }
            show_notes(path, if frame == 0 { labels.notes() } else { &[] });
            self.append(Image { path, frame: Some(frame), labels, intensities }, output)?;
        }
        Ok(())
    }

    fn append(&self, image: Image<'_>, output: &mut TableOutput<'_>) -> Result<(), Failure> {
        let Image { path, frame, labels, mut intensities } = image;
        let options = TableOptions::default()
            .with_objects(self.connection.options(labels.shape().len()))
            .with_skip(self.tables.skip.iter().copied())
            .with_smooth(self.tables.smooth);
        let map =
            self.tables.input.build(path, labels, Level::default(), |file, mut mapping| {
                self.kind.check(file.shape(), &options, !intensities.is_empty())?;
                let is_g_map = mapping.method == Method::Implicit && file.shape().len() <= 3;
                mapping.extract.keep_surfels =
                    is_g_map || !intensities.is_empty() || self.kind.needs_surfels(&options);
                mapping.grow = mapping
                    .grow
                    .map(|growth| growth.with_periodic(options.objects.periodic.clone()));
                file.into_map(&mapping)
            })?;
        let mut table = map
            .table(self.kind, &options, &mut intensities)
            .map_err(|error| Failure::of_file(path, &error))?;
        if let Some(frame) = frame {
            table = table.with_leading_integer("frame", frame as u64);
        }
        if !self.tables.more_files.is_empty() {
            table = table.with_leading_text("file", path.to_string_lossy());
        }
        output.append(path, frame, &table)?;
        if frame.is_none() && self.tables.more_files.is_empty() {
            // The process ends here, and freeing the map first would only take time.
            drop(table);
            std::mem::forget(map);
        }
        Ok(())
    }
}

/// Refuses a series of another length, whose frames would each fit the labels'.
fn check_series_length(path: &Path, of_labels: &[usize]) -> Result<(), Failure> {
    // A file that does not open is reported with its first frame.
    let Ok(file) = dartmap::io::open_intensity(path, &Default::default()) else { return Ok(()) };
    let shape = file.shape();
    if shape[1..] != of_labels[1..] || shape[0] == 1 || shape[0] == of_labels[0] {
        return Ok(());
    }
    let cause = format!("the intensities have shape {shape:?}, but the labels {of_labels:?}");
    let hint = "give as many frames as the labels have, or one";
    Err(Failure::new(format_args!("{}: {cause}", path.display()), Some(hint)))
}
