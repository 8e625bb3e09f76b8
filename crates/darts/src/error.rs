use std::fmt::Debug;

use crate::{Dart, Defect};

/// A map would outgrow [`Dart::LIMIT`] or the memory that can be had.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a map of {darts} darts does not fit in memory or in 32-bit dart numbers")]
#[non_exhaustive]
pub struct TooManyDarts {
    /// How many darts were asked for in all.
    pub darts: usize,
}

/// Why tables of links do not make a map.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TableError {
    /// No table was given, so the number of darts is unknown.
    #[error("a map needs at least one table of links")]
    NoTables,
    /// The tables differ in length.
    #[error("the table of link {i} has {found} entries, but the first table has {expected}")]
    #[non_exhaustive]
    UnequalLengths {
        /// The link whose table differs.
        i: usize,
        /// That table's length.
        found: usize,
        /// The first table's length.
        expected: usize,
    },
    /// The links break an axiom.
    #[error(transparent)]
    Invalid(#[from] Defect<Dart>),
    /// The map is too large.
    #[error(transparent)]
    TooManyDarts(#[from] TooManyDarts),
}

/// Why a map or a G-map has no copy, dual or counterpart of the other kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ConversionError<D: Debug> {
    /// Only an orientable G-map has a map.
    #[error("the component of {dart:?} is not orientable")]
    #[non_exhaustive]
    NotOrientable {
        /// A dart of that component.
        dart: D,
    },
    /// An edge of the resulting map would have only one end.
    #[error("{dart:?} is {i}-free, so its edge would have only one end")]
    #[non_exhaustive]
    FreeDart {
        /// The missing link.
        i: usize,
        /// The free dart.
        dart: D,
    },
    /// The source breaks an axiom.
    #[error(transparent)]
    Invalid(#[from] Defect<D>),
    /// The result is too large.
    #[error(transparent)]
    TooManyDarts(#[from] TooManyDarts),
}

/// Why an edit was refused. The map is as it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    /// The dart was erased, or never added.
    #[error("dart {dart} is not in the map")]
    #[non_exhaustive]
    UnknownDart {
        /// That dart.
        dart: Dart,
    },
    /// The edit is not defined in this dimension.
    #[error("this edit is not defined for i = {i} in a map of dimension {dimension}")]
    #[non_exhaustive]
    Dimension {
        /// The dimension of the link or the cell.
        i: usize,
        /// The dimension of the map.
        dimension: usize,
    },
    /// A dart to be sewn is sewn already.
    #[error("dart {dart} is not {i}-free")]
    #[non_exhaustive]
    NotFree {
        /// The link.
        i: usize,
        /// That dart.
        dart: Dart,
    },
    /// A dart to be unsewn is not sewn.
    #[error("dart {dart} is {i}-free already")]
    #[non_exhaustive]
    AlreadyFree {
        /// The link.
        i: usize,
        /// That dart.
        dart: Dart,
    },
    /// The two sides to be joined differ in shape, or a dart would be joined to itself.
    #[error("the sides at darts {a} and {b} do not match")]
    #[non_exhaustive]
    Mismatch {
        /// A dart of one side.
        a: Dart,
        /// A dart of the other.
        b: Dart,
    },
    /// More than two (i + 1)-cells meet at the cell.
    #[error("the {i}-cell of dart {dart} has more than two higher cells around it")]
    #[non_exhaustive]
    NotRemovable {
        /// The cell's dimension.
        i: usize,
        /// A dart at which the condition fails.
        dart: Dart,
    },
    /// The vertex is the tip of a single edge, so there are no two ends to join.
    #[error("only one edge ends at the vertex of dart {dart}")]
    #[non_exhaustive]
    SingleEdge {
        /// A dart of the vertex.
        dart: Dart,
    },
    /// More than two (i − 1)-cells bound the cell.
    #[error("the {i}-cell of dart {dart} has more than two sides")]
    #[non_exhaustive]
    NotContractible {
        /// The cell's dimension.
        i: usize,
        /// A dart at which the condition fails.
        dart: Dart,
    },
    /// The darts given as the boundary of a new cell do not close up into one piece, or lie on
    /// both sides of it.
    #[error("the new cell's boundary is open, falls apart or changes sides at dart {dart}")]
    #[non_exhaustive]
    BadBoundary {
        /// Where it does so.
        dart: Dart,
    },
    /// A polygon or a boundary has no sides.
    #[error("a new cell needs at least one side")]
    NoSides,
    /// Polygons do not fit together along an edge.
    #[error(
        "the edge from vertex {from} to {to} is a loop, lies on over two faces, or in a map is run twice in one direction"
    )]
    #[non_exhaustive]
    BadEdge {
        /// One vertex, as the caller numbered it.
        from: usize,
        /// The other.
        to: usize,
    },
    /// The new darts do not fit.
    #[error(transparent)]
    TooManyDarts(#[from] TooManyDarts),
}
