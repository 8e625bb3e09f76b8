//! Label files in and out.
//!
//! [`read`] gives a whole image, and [`open`] a stream of its slices. The format is found from the
//! content, and gzip is transparent. Labels are kept exactly, or the file is refused.
//!
//! ```
//! use dartmap_interpixel::{LabelArray, Placement, ndarray::array};
//! use dartmap_io::ReadOptions;
//!
//! # let folder = tempfile::tempdir()?;
//! # let path = folder.path().join("cells.npy.gz");
//! let labels = LabelArray::from(array![[1_u16, 2], [3, 3]]);
//! dartmap_io::write(&path, &labels, &Placement::default())?;
//! assert_eq!(dartmap_io::read(&path, &ReadOptions::default())?.labels, labels);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod atomic;
mod axes;
mod colour;
mod doubts;
mod element;
mod error;
mod formats;
mod frames;
mod geometry;
mod input;
mod intensity;
mod mask;
mod metadata;
mod note;
mod numbers;
mod options;
mod reader;
mod samples;
mod select;
mod sidecar;
mod source;
mod stored;
mod transpose;
mod wkt;
mod write;

pub use atomic::write_atomically;
pub use error::{ErrorKind, ReadError, WriteError};
pub use intensity::{IntensityReader, open_intensity};
pub use metadata::Metadata;
pub use note::Note;
pub use options::ReadOptions;
pub use reader::{LabelImage, LabelReader, open, open_bytes, read};
pub use write::{can_write, write, write_with};
