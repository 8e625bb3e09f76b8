use dartmap_darts::{Defect, validate_map};
use dartmap_regions::{PartitionDefect, Side};

use crate::{Map2, PlaneMap};

/// How a 2D map is not the map of an image, with a dart at which that shows.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Defect2 {
    /// An axiom of 2-maps is broken.
    #[error(transparent)]
    Darts(#[from] Defect<Side>),
    /// The tables of regions contradict each other.
    #[error(transparent)]
    Partition(#[from] PartitionDefect),
    /// A dart's curve must end where that of its β1 starts.
    #[error("dart {0} does not end where the next one starts")]
    Gap(Side),
    /// All darts of a face must have one region.
    #[error("dart {0} and the next one have different regions")]
    MixedFace(Side),
    /// A vertex must have at most four edges, and only a closed edge may have one of degree two.
    #[error("the vertex at the start of dart {0} has a degree that this level does not allow")]
    Degree(Side),
    /// A lower level has a cell that it should have removed, or an edge that it cannot have.
    #[error("the edge of dart {0}, or the vertex at its end, does not belong to this level")]
    Level(Side),
    /// The curves, the numbering or the inclusion tree are not those of the image painted back.
    #[error("the map is not that of the image which it paints: {0}")]
    Image(String),
}

impl Map2 {
    /// Checks the axioms of a 2-map, that it is minimal, that curves and regions fit the darts,
    /// and that the image which they describe has this very map.
    pub fn validate(&self) -> Result<(), Defect2> {
        self.partition.validate()?;
        self.validate_darts()?;
        let is_open = |dart: &Side| !self.partition.is_closed(dart.frontier());
        if let Some(dart) = self.sides().filter(is_open).find(|&d| self.sides_around(d).count() < 3)
        {
            return Err(Defect2::Degree(dart));
        }
        match Self::from_map(self) {
            Ok(again) if again == *self => Ok(()),
            Ok(_) => Err(Defect2::Image("its β1 or its inclusion tree differs".into())),
            Err(error) => Err(Defect2::Image(error.to_string())),
        }
    }

    /// What holds at every level.
    pub(crate) fn validate_darts(&self) -> Result<(), Defect2> {
        // First, since β0 turns round a vertex and would not end if β1 were no permutation.
        for dart in self.sides() {
            let target = self.next_side(dart);
            if target.index() >= self.next.len() {
                return Err(Defect::UnknownDart { i: 1, dart, target }.into());
            }
        }
        if let Some(dart) = self.sides().find(|&dart| self.sides_around(dart).nth(4).is_some()) {
            return Err(Defect2::Degree(dart));
        }
        validate_map(self)?;
        for dart in self.sides() {
            let next = self.next_side(dart);
            if self.curve(dart).end() != self.curve(next).start() {
                return Err(Defect2::Gap(dart));
            }
            if self.partition.region_on(dart) != self.partition.region_on(next) {
                return Err(Defect2::MixedFace(dart));
            }
        }
        Ok(())
    }
}
