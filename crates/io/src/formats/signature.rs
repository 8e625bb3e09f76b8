//! Tells the format of a file from its first bytes.

use super::{bmp, esri, foreign, meta_image, mgh, mrc, nifti, npy, text, vti};
use crate::error::{Result, fault};
use crate::input::Input;
use crate::source::Source;

/// How many bytes tell the format.
const HEAD: u64 = 1024;
const HDF5_MAGIC: &[u8] = b"\x89HDF\r\n\x1A\n";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Format {
    Bmp,
    Esri,
    Hdf5,
    MetaImage,
    Mgh,
    Mrc,
    Nifti,
    Npy,
    Npz,
    Nrrd,
    Png,
    Text,
    Tiff,
    Vti,
}

impl Format {
    pub fn of(input: &Input) -> Result<Self> {
        Ok(match &Source::transparent(input.clone())?.up_to(HEAD)?[..] {
            [] => return Err(fault!(Damaged, "the file is empty")),
            // An MRC file starts with its width, which can spell another format's first bytes.
            head if mrc::is_marked(head) => Self::Mrc,
            [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..] => Self::Tiff,
            [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => Self::Npz,
            [0x89, b'H', b'D', b'F', ..] => Self::Hdf5,
            head if head.starts_with(npy::MAGIC) => Self::Npy,
            head if head.starts_with(b"NRRD") => Self::Nrrd,
            head if head.starts_with(b"\x89PNG") => Self::Png,
            head if nifti::may_start(head) => Self::Nifti,
            head if mgh::may_start(head) => Self::Mgh,
            head if bmp::may_start(head) => Self::Bmp,
            head if vti::may_start(head) => Self::Vti,
            head if meta_image::may_start(head) => Self::MetaImage,
            head if esri::may_start(head) => Self::Esri,
            head => match foreign::file(head) {
                Some(named) => return Err(named),
                None if follows_user_block(input) => Self::Hdf5,
                None if text::may_start(head) => Self::Text,
                None if mrc::may_start(head) => Self::Mrc,
                None => {
                    return Err(fault!(
                        UnknownFormat,
                        "it is not a label file of any known format"
                    ));
                }
            },
        })
    }

    /// Whether it is read from front to back, and so through gzip as it goes.
    pub fn is_sequential(self) -> bool {
        !matches!(self, Self::Bmp | Self::Hdf5 | Self::Npz | Self::Png | Self::Tiff | Self::Vti)
    }

    /// Whether it can hold several arrays.
    pub fn is_container(self) -> bool {
        matches!(self, Self::Hdf5 | Self::Npz | Self::Tiff | Self::Vti)
    }
}

/// HDF5 may start after any bytes of the user's, if their count is a power of two from 512.
fn follows_user_block(input: &Input) -> bool {
    let mut starts = (9..u64::BITS).map_while(|power| input.bytes_at(1 << power, 8).ok());
    starts.any(|start| start == HDF5_MAGIC)
}
