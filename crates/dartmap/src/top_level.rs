//! The curves and surfels of a map whose kind is known only at run time.
//!
//! Every map lends its own, but for a G-map, which has neither. Its runs are scanned again.

use std::borrow::Cow;

use crate::interpixel::LabelRuns;
use crate::regions::merging::label_runs;
use crate::{AnyMap, EditError, Error, Map2, Map3, MatrixMap, RegionMap, RowsMap};

/// One of the 2D maps that have curves.
#[allow(clippy::large_enum_variant, reason = "one lives on the stack for a moment")]
pub(crate) enum Plane<'m> {
    Explicit(Cow<'m, Map2>),
    Matrix(&'m MatrixMap),
    Rows(&'m RowsMap),
}

/// Evaluates an expression with whichever map is inside a [`Plane`].
macro_rules! with_plane {
    ($plane:expr, $map:ident => $body:expr) => {
        match $plane {
            $crate::top_level::Plane::Explicit(map) => {
                let $map = &*map;
                $body
            }
            $crate::top_level::Plane::Matrix($map) => $body,
            $crate::top_level::Plane::Rows($map) => $body,
        }
    };
}

pub(crate) use with_plane;

impl AnyMap {
    /// Whether this is a 2D or 3D G-map, which has no curves or surfels. Its polygons, pictures and
    /// meshes each cost a scan of its runs. [`AnyMap::from_runs`] gives a map that needs none.
    #[cfg(feature = "io")]
    pub(crate) fn scans_again_for_shapes(&self) -> bool {
        matches!(self, Self::MapN(_)) && self.shape().len() <= 3
    }

    pub(crate) fn plane(&self) -> Result<Plane<'_>, Error> {
        Error::check_dimension("polygons", 2..=2, self.shape())?;
        Ok(match self {
            Self::Map2(map) => Plane::Explicit(Cow::Borrowed(map)),
            Self::LevelMap2(map) => Plane::Explicit(Cow::Borrowed(map.top())),
            Self::MatrixMap(map) => Plane::Matrix(map),
            Self::RowsMap(map) => Plane::Rows(map),
            _ => {
                let scanned = Map2::from_runs(&self.label_runs()?, &self.partition().options())?;
                Plane::Explicit(Cow::Owned(scanned))
            }
        })
    }

    pub(crate) fn volume(&self) -> Result<Cow<'_, Map3>, Error> {
        Error::check_dimension("meshes", 3..=3, self.shape())?;
        Ok(match self {
            Self::Map3(map) => Cow::Borrowed(map),
            Self::LevelMap3(map) => Cow::Borrowed(map.top()),
            _ => Cow::Owned(Map3::from_runs(&self.label_runs()?, &self.partition().options())?),
        })
    }

    fn label_runs(&self) -> Result<LabelRuns, EditError> {
        label_runs(self)
    }
}
