//! The user's images, or stand-ins for them.

use std::collections::HashMap;
use std::path::Path;

use anyhow::{Context, Result};
use dartmap::interpixel::{LabelStream, with_labels};
use dartmap::io::ReadOptions;
use dartmap::{Label, LabelArray};
use dartmap_benches::Tissue;
use ndarray::{Array2, Array3, ArrayD, Dimension, IntoDimension};

use crate::run::Run;
use crate::table::grouped;

pub const SEED: u64 = 1;

pub struct Named<T> {
    pub name: String,
    pub image: T,
}

/// Makes or reads an image when it is asked for, so that only one is held at a time.
pub type Source<'r, T> = Named<Box<dyn FnOnce() -> Result<T> + 'r>>;

pub fn generated<'r, T>(name: &str, make: impl FnOnce() -> T + 'r) -> Source<'r, T> {
    Named { name: format!("generated {name}"), image: Box::new(|| Ok(make())) }
}

pub fn tissue<'r, D: Dimension + 'r>(
    shape: impl IntoDimension<Dim = D> + 'r,
    cells: usize,
) -> Source<'r, ndarray::Array<u32, D>> {
    let name = format!("tissue of {} cells", grouped(cells as u64));
    generated(&name, move || Tissue::new(shape, cells, SEED).into_array())
}

impl<'r, T: 'r> Source<'r, T> {
    pub fn load(self) -> Result<Named<T>> {
        Ok(Named { image: (self.image)()?, name: self.name })
    }

    pub fn map<U>(self, change: impl FnOnce(T) -> U + 'r) -> Source<'r, U> {
        Named { name: self.name, image: Box::new(|| (self.image)().map(change)) }
    }
}

impl Run {
    /// The user's photographs in grey, or else the stand-ins.
    pub fn photographs<'r>(
        &'r self,
        stand_ins: Vec<Source<'r, Array2<u8>>>,
    ) -> Vec<Source<'r, Array2<u8>>> {
        let files = self.files.iter().filter(|path| has_extension(path, &["png", "jpg", "jpeg"]));
        self.or_stand_ins("photograph", files.map(|path| file(path, read_grey)), stand_ins)
    }

    /// The user's 3D label images, or else the stand-ins.
    pub fn volumes<'r>(
        &'r self,
        stand_ins: Vec<Source<'r, Array3<u32>>>,
    ) -> Vec<Source<'r, Array3<u32>>> {
        let read = |path: &Path| Ok(read_labels(path)?.into_dimensionality()?);
        let files = self.label_files(&[3]).map(|path| file(path, read));
        self.or_stand_ins("3D label file", files, stand_ins)
    }

    /// The user's 2D and 3D label images, or else the stand-ins.
    pub fn label_images<'r>(
        &'r self,
        stand_ins: Vec<Source<'r, ArrayD<u32>>>,
    ) -> Vec<Source<'r, ArrayD<u32>>> {
        let files = self.label_files(&[2, 3]).map(|path| file(path, read_labels));
        self.or_stand_ins("2D or 3D label file", files, stand_ins)
    }

    pub fn label_files<'r>(&'r self, dimensions: &[usize]) -> impl Iterator<Item = &'r Path> {
        self.files.iter().map(AsRef::as_ref).filter(move |path: &&Path| {
            let reader = dartmap::io::open(path, &ReadOptions::default());
            let reader = reader.inspect_err(|error| eprintln!("skipped: {error}"));
            reader.is_ok_and(|reader| dimensions.contains(&reader.shape().len()))
        })
    }

    pub fn or_stand_ins<T>(
        &self,
        kind: &str,
        files: impl Iterator<Item = T>,
        stand_ins: Vec<T>,
    ) -> Vec<T> {
        let found: Vec<T> = files.collect();
        if found.is_empty() && !self.files.is_empty() {
            eprintln!("--images names no {kind}, so generated images stand in");
        }
        if found.is_empty() { stand_ins } else { found }
    }
}

pub fn file<'r, T>(path: &'r Path, read: impl FnOnce(&Path) -> Result<T> + 'r) -> Source<'r, T> {
    let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
    let read = move || read(path).with_context(|| format!("{} could not be read", path.display()));
    Named { name, image: Box::new(read) }
}

pub fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|found| extensions.iter().any(|e| found.eq_ignore_ascii_case(e)))
}

fn read_grey(path: &Path) -> Result<Array2<u8>> {
    let grey = image::open(path)?.into_luma8();
    Ok(Array2::from_shape_vec((grey.height() as usize, grey.width() as usize), grey.into_raw())?)
}

fn read_labels(path: &Path) -> Result<ArrayD<u32>> {
    Ok(renumbered(&dartmap::io::read(path, &ReadOptions::default())?.labels))
}

/// Label 0 stays, and the others are numbered from 1 as they come.
fn renumbered(labels: &LabelArray) -> ArrayD<u32> {
    let mut last = (Label::default(), 0);
    let mut numbers = HashMap::from([last]);
    let mut number = |label: Label| {
        if label != last.0 {
            let unused = numbers.len() as u32;
            last = (label, *numbers.entry(label).or_insert(unused));
        }
        last.1
    };
    with_labels!(labels, typed => typed.mapv(|sample| number(sample.into())))
}

/// A shape as the papers give it, x first.
pub fn dimensions(shape: &[usize]) -> String {
    shape.iter().rev().map(usize::to_string).collect::<Vec<_>>().join(" × ")
}
