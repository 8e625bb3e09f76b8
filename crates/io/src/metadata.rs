//! What a file says beside its labels and their placement, kept for writing it again.

use std::sync::{Arc, OnceLock};

use dartmap_interpixel::Placement;

use crate::mask::Mask;

/// What a file said beside its labels: a palette or colours, a mask, a reference system in the
/// file's own terms, a NIfTI or NRRD header, and whether its third axis is time.
///
/// A reader gives it, and [`write_with`](crate::write_with) keeps what still fits the labels and
/// the format. The default says nothing. A clone is cheap.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Metadata(pub(crate) Arc<Kept>);

impl Metadata {
    /// The reference system in well-known text, if the file or one beside it spells it so.
    pub fn wkt(&self) -> Option<&str> {
        match &self.0.header {
            Header::Tiff(fields) => self.0.wkt.as_deref().or(fields.wkt()),
            _ => self.0.wkt.as_deref(),
        }
    }

    /// The same for other numbers on the same grid, such as those of regions: without the palette,
    /// the colours, and the names that a header gives to labels.
    pub fn without_colours(&self) -> Self {
        let mut kept = Kept { packing: None, renumbered: true, ..Kept::clone(&self.0) };
        if let Header::Png(_) = kept.header {
            kept.header = Header::None;
        }
        Self(Arc::new(kept))
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Kept {
    /// The shape and placement that the reader gave.
    pub shape: Vec<usize>,
    pub placement: Placement,
    /// The file's own placement, if time took the place of z.
    pub placement_with_time: Option<Placement>,
    pub header: Header,
    pub packing: Option<Packing>,
    pub mask: Option<Mask>,
    /// Whether files beside this one placed it, and the reference system that they gave.
    pub has_sidecars: bool,
    pub wkt: Option<Arc<str>>,
    /// Whether the labels no longer mean what the header says of them.
    pub renumbered: bool,
}

/// What only the file's own format can hold.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Header {
    #[default]
    None,
    Mgh(Arc<MghParts>),
    /// The bytes before the samples, extensions included.
    Nifti(Arc<[u8]>),
    /// The lines after the first.
    Nrrd(Arc<[String]>),
    Png(Arc<PngChunks>),
    Tiff(Arc<TiffFields>),
}

#[derive(Debug, PartialEq)]
pub(crate) struct MghParts {
    pub header: Vec<u8>,
    /// What follows the samples, such as a table of colours. It is known once they have been read.
    pub tail: OnceLock<Vec<u8>>,
}

#[derive(Debug, PartialEq)]
pub(crate) struct PngChunks {
    pub bits: u32,
    /// The content of the `PLTE` chunk of an indexed image, and of the `tRNS` chunk of any.
    pub palette: Option<Vec<u8>>,
    pub transparency: Option<Vec<u8>>,
    /// Pixels along x and y, and whether they are counted for each metre.
    pub resolution: Option<([u32; 2], bool)>,
}

/// The values of fields of the first page. Those that it lacks are empty.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct TiffFields {
    /// Whether no description names its axes.
    pub is_plain: bool,
    pub bits: u32,
    pub white_is_zero: bool,
    pub alpha_is_associated: bool,
    pub colour_map: Vec<u16>,
    pub resolution: Vec<(f64, f64)>,
    pub resolution_unit: Option<u16>,
    pub geo_keys: Vec<u16>,
    pub geo_reals: Vec<f64>,
    pub geo_text: String,
    /// The tie points of a raster that has no transform.
    pub control_points: Vec<f64>,
    pub sensor_model: Vec<f64>,
    pub gdal_metadata: String,
}

impl TiffFields {
    /// A reference system that the keys cannot spell, which GDAL and Esri put in a citation.
    pub fn wkt(&self) -> Option<&str> {
        self.geo_text.split_once("ESRI PE String = ")?.1.split('|').next()
    }
}

/// How the components of a colour make a label.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Packing {
    /// From 2, for grey and alpha, to 4.
    pub components: usize,
    /// The bytes of a component.
    pub width: usize,
    /// Whether red, green and blue all count, and not only the first.
    pub coloured: bool,
    /// The alpha of every pixel, if it has one that does not count.
    pub fixed_alpha: Option<u64>,
}

impl Packing {
    /// The components that make the label, lowest first.
    pub fn telling(self) -> Vec<usize> {
        let alpha_varies = self.components.is_multiple_of(2) && self.fixed_alpha.is_none();
        let colours = 0..if self.coloured { 3 } else { 1 };
        colours.chain(alpha_varies.then_some(self.components - 1)).collect()
    }

    /// The components of a label's colour, and maybe others after them.
    pub fn colour_of(self, label: u64) -> [u64; 4] {
        let digit = |k: usize| label >> (8 * self.width * k) & ((1 << (8 * self.width)) - 1);
        let mut colour = if self.coloured { [0, 1, 2, 3].map(digit) } else { [digit(0); 4] };
        if self.components.is_multiple_of(2) {
            let alpha = digit(if self.coloured { 3 } else { 1 });
            colour[self.components - 1] = self.fixed_alpha.unwrap_or(alpha);
        }
        colour
    }
}
