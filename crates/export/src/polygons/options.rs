use dartmap_geometry::{Polygons, Shaping};
use dartmap_map2::PlaneMap;

use crate::{ExportError, Selection};

/// Which polygons to make, and how closely they follow the pixels.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct PolygonOptions {
    /// The regions that get a polygon. It does not change the shape of any.
    pub selection: Selection,
    /// Whether borders follow the shape that the pixels sample, and not their staircase.
    pub smooth: bool,
    /// How far, in pixels, a border may move to lose vertices. At 0, the default, none moves.
    ///
    /// At any distance the junctions and the frame stay, and the polygons are valid and tile the
    /// image.
    pub simplify: f64,
}

impl PolygonOptions {
    /// Sets [`selection`](Self::selection).
    pub fn with_selection(self, selection: Selection) -> Self {
        Self { selection, ..self }
    }

    /// Sets [`smooth`](Self::smooth).
    pub fn with_smooth(self, smooth: bool) -> Self {
        Self { smooth, ..self }
    }

    /// Sets [`simplify`](Self::simplify).
    pub fn with_simplify(self, pixels: f64) -> Self {
        Self { simplify: pixels, ..self }
    }

    pub(crate) fn shapes_of(&self, map: &impl PlaneMap) -> Result<Polygons, ExportError> {
        let shaping = Shaping::default().with_smooth(self.smooth).with_simplify(self.simplify);
        Ok(Polygons::of(map, &self.selection.regions(map)?, &shaping)?)
    }
}
