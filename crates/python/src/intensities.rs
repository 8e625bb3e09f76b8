//! Arrays and files of intensities, as Python gives them.

use std::path::PathBuf;

use dartmap::IntensityFile;
use dartmap::analysis::intensity::{ArrayIntensities, Intensities};
use dartmap::io::ReadOptions;
use dartmap::ndarray::ArrayViewD;
use numpy::PyReadonlyArrayDyn;
use pyo3::prelude::*;

use crate::errors::{of_file, warn};
use crate::map::Map;

/// An array of any number type, borrowed as it is.
trait Lends {
    fn intensities(&self, dimension: usize) -> Box<dyn Intensities + '_>;
}

macro_rules! sources {
    ($($variant:ident: $number:ty),*) => {
        #[derive(FromPyObject)]
        enum Source<'py> {
            $($variant(PyReadonlyArrayDyn<'py, $number>),)*
            File(PathBuf),
        }

        impl Source<'_> {
            /// The array, or else the file's name.
            fn view(&self) -> Result<Box<dyn Lends + '_>, &PathBuf> {
                match self {
                    $(Self::$variant(array) => Ok(Box::new(array.as_array())),)*
                    Self::File(path) => Err(path),
                }
            }
        }

        $(impl Lends for ArrayViewD<'_, $number> {
            fn intensities(&self, dimension: usize) -> Box<dyn Intensities + '_> {
                Box::new(match self.ndim() == dimension + 1 {
                    true => ArrayIntensities::with_channels(self),
                    false => ArrayIntensities::new(self),
                })
            }
        })*
    };
}

sources!(U8: u8, U16: u16, U32: u32, U64: u64, I8: i8, I16: i16, I32: i32, I64: i64, F32: f32, F64: f64);

/// The images that the keyword `intensity` gives: none, an array, a file, or a list of those.
pub struct Sources<'py> {
    py: Python<'py>,
    all: Vec<Source<'py>>,
    shape: Vec<usize>,
}

impl<'py> Sources<'py> {
    pub fn new(py: Python<'py>, map: &Map, given: Option<&Bound<'py, PyAny>>) -> PyResult<Self> {
        Self::of_shape(py, map.core().shape().to_vec(), given)
    }

    pub fn of_shape(
        py: Python<'py>,
        shape: Vec<usize>,
        given: Option<&Bound<'py, PyAny>>,
    ) -> PyResult<Self> {
        let listed =
            py.import("dartmap._intensities")?.call_method1("as_sources", (given, shape.len()))?;
        Ok(Self { py, all: listed.extract()?, shape })
    }

    /// Opens the images, to be read once by `work`. An array with one more axis than the labels
    /// has its channels last.
    pub fn with<T>(
        &self,
        work: impl FnOnce(&mut [Box<dyn Intensities + '_>]) -> PyResult<T>,
    ) -> PyResult<T> {
        let views: Vec<_> = self.all.iter().map(Source::view).collect();
        let mut images = Vec::new();
        for view in &views {
            images.push(match view {
                Ok(array) => array.intensities(self.shape.len()),
                Err(path) => {
                    let file = IntensityFile::open(path, &self.shape, &ReadOptions::default());
                    let file = file.map_err(|error| of_file(path, error))?;
                    warn(self.py, path, file.notes(), 1)?;
                    Box::new(file)
                }
            });
        }
        work(&mut images)
    }
}
