use std::fmt;

/// How a map is built and stored. All methods give the same regions and frontiers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// One pass over the labels: the fastest. Beyond 3D it is the same as `Implicit`.
    #[default]
    Scan,
    /// Removal of cells from the pixel grid, as the papers define each level: slow and large.
    Removal,
    /// In 2D, a compact map with 3 bits for every pointel.
    Matrix,
    /// In 2D, a compact map with 5 bits for each pointel of the boundary.
    Rows,
    /// The reduction of the implicit G-map of the pixel grid, in any dimension.
    Implicit,
}

impl Method {
    /// Every method.
    pub const ALL: &[Self] = &[Self::Scan, Self::Removal, Self::Matrix, Self::Rows, Self::Implicit];

    /// The name that it prints as and is parsed from.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Scan => "scan",
            Self::Removal => "removal",
            Self::Matrix => "matrix",
            Self::Rows => "rows",
            Self::Implicit => "implicit",
        }
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
