use dartmap_interpixel::{LabelRuns, Placement};
use dartmap_map2::Map2;
use dartmap_map3::Map3;
use dartmap_regions::merging::label_runs;
use dartmap_regions::{ExtractError, ExtractOptions, RegionMap};

use crate::budget::Budget;
use crate::content::{Content, check_dimension};
use crate::error::ArchiveError;
use crate::{envelope, version1, version2};

/// A 2D or 3D map in the form in which it is saved.
///
/// ```
/// use dartmap_archive::Archive;
/// use dartmap_map2::Map2;
///
/// let map = Map2::extract(ndarray::array![[1_u8, 2], [3, 3]].view())?;
/// let bytes = Archive::of(&map)?.to_bytes();
/// assert_eq!(Archive::from_bytes(&bytes, 1 << 30)?.to_map2()?, map);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Archive(Content);

impl Archive {
    /// The first bytes of every archive.
    pub const SIGNATURE: [u8; 8] = envelope::SIGNATURE;

    /// The archive of a 2D or 3D map in any encoding. It needs the map's geometry.
    pub fn of<M: RegionMap + ?Sized>(map: &M) -> Result<Self, ArchiveError> {
        let partition = map.partition();
        check_dimension(partition.shape())?;
        let runs = label_runs::<_, ArchiveError>(map)?;
        let (outside, placement) = (partition.outside(), partition.placement().clone());
        Ok(Self(Content { runs, outside, placement }))
    }

    /// The content of a `.dmap` file. It is coded on the current rayon pool, and is
    /// the same for any number of threads.
    pub fn to_bytes(&self) -> Vec<u8> {
        match version2::suits(&self.0.runs) {
            true => envelope::seal(2, &version2::write(&self.0)),
            false => envelope::seal(1, &version1::write(&self.0)),
        }
    }

    /// Reads and checks the content of a `.dmap` file of any version so far.
    ///
    /// A few bytes can describe a vast image, so one whose map is estimated at more than
    /// `memory_limit` bytes is refused before that is built.
    pub fn from_bytes(bytes: &[u8], memory_limit: u64) -> Result<Self, ArchiveError> {
        let budget = Budget::new(memory_limit);
        match envelope::open(bytes)? {
            (1, body) => version1::read(body, &budget).map(Self),
            (2, body) => version2::read(body, &budget).map(Self),
            (found, _) => Err(ArchiveError::Version { found }),
        }
    }

    /// The label image.
    pub fn runs(&self) -> &LabelRuns {
        &self.0.runs
    }

    /// Where the image lies in space.
    pub fn placement(&self) -> &Placement {
        &self.0.placement
    }

    /// The outside label and the placement of the map that was saved.
    pub fn options(&self) -> ExtractOptions {
        let Content { outside, placement, .. } = &self.0;
        ExtractOptions::default().with_outside(*outside).with_placement(placement.clone())
    }

    /// The map that was saved, if it is 2D.
    pub fn to_map2(&self) -> Result<Map2, ExtractError> {
        Map2::from_runs(&self.0.runs, &self.options())
    }

    /// The map that was saved, if it is 3D.
    pub fn to_map3(&self) -> Result<Map3, ExtractError> {
        Map3::from_runs(&self.0.runs, &self.options())
    }
}
