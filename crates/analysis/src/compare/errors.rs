use std::fmt;
use std::str::FromStr;

use crate::AnalysisError;

/// A way in which a segmentation can be wrong.
///
/// An object is *part* of one on the other side that holds over half of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A true object has two parts or more. The size is that of what it shares with all parts but
    /// the largest. The pixel is in the second largest, on its wall towards the largest.
    Split,
    /// The same of a found object.
    Merged,
    /// A true object has no match, and no role in a split or merge. The size is its own, and the
    /// pixel is its most central.
    Missed,
    /// The same of a found object.
    Spurious,
    /// A matched pair's Betti numbers differ. The size and the pixel are those of a [`Feature`].
    TopologyChanged,
    /// Two true objects touch, and their matches do not. The size counts the contact's facets. The
    /// pixel is in one of the objects, and touches the other.
    ContactsLost,
    /// The same of two found objects.
    ContactsGained,
}

impl ErrorKind {
    /// Every kind.
    pub const ALL: &[Self] = &[
        Self::Split,
        Self::Merged,
        Self::Missed,
        Self::Spurious,
        Self::TopologyChanged,
        Self::ContactsLost,
        Self::ContactsGained,
    ];

    /// Its name in summaries, in tables and on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Split => "split",
            Self::Merged => "merged",
            Self::Missed => "missed",
            Self::Spurious => "spurious",
            Self::TopologyChanged => "topology_changed",
            Self::ContactsLost => "contacts_lost",
            Self::ContactsGained => "contacts_gained",
        }
    }
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Takes a name, with hyphens or underscores.
impl FromStr for ErrorKind {
    type Err = AnalysisError;

    fn from_str(text: &str) -> Result<Self, AnalysisError> {
        let name = text.trim().replace('-', "_");
        Self::ALL.iter().copied().find(|kind| kind.name() == name).ok_or_else(|| {
            let known = Self::ALL.iter().map(|kind| kind.name()).collect();
            AnalysisError::UnknownErrorKind { name: text.to_owned(), known }
        })
    }
}

/// What one object of a matched pair has, and the other lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Feature {
    /// A connected piece. The pixel lies in it.
    Piece,
    /// A hole of a 2D object. The pixel lies in it.
    Hole,
    /// A tunnel that the other object fills, or a handle that it breaks. The pixel lies in the
    /// filling or the break, and the size counts the voxels at which a deformation of one
    /// object into the other comes to a halt: about one for each tunnel.
    Tunnel,
    /// A cavity of a 3D object. The pixel lies in it.
    Cavity,
}

impl Feature {
    /// Its name in tables.
    pub fn name(self) -> &'static str {
        match self {
            Self::Piece => "piece",
            Self::Hole => "hole",
            Self::Tunnel => "tunnel",
            Self::Cavity => "cavity",
        }
    }
}

/// One error, with its place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SegmentationError {
    /// What is wrong. It says what the size and the pixel are.
    pub kind: ErrorKind,
    /// The true objects concerned. Parts come largest first.
    pub truth: Vec<usize>,
    /// The found objects concerned. For a contact, they are the matches of the true ones in order.
    pub found: Vec<usize>,
    /// In pixels or, for a contact, in facets.
    pub size: u64,
    /// The array index of a pixel to go and look at.
    pub pixel: Vec<usize>,
    /// For a change of topology, what lies there.
    pub feature: Option<Feature>,
}
