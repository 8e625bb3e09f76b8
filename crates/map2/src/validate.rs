use dartmap_darts::{Defect, validate_map};
use dartmap_regions::{PartitionDefect, Region, Side};

use crate::{LevelMap2, Map2, PlaneMap};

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
    #[error("dart {dart} does not end where the next one starts")]
    #[non_exhaustive]
    Gap {
        /// The witness.
        dart: Side,
    },
    /// All darts of a face must have one region.
    #[error("dart {dart} and the next one have different regions")]
    #[non_exhaustive]
    MixedFace {
        /// The witness.
        dart: Side,
    },
    /// A vertex must have at most four edges, and only a closed edge may have one of degree two.
    #[error("the vertex at the start of dart {dart} has a degree that this level does not allow")]
    #[non_exhaustive]
    Degree {
        /// The witness.
        dart: Side,
    },
    /// A lower level has a cell that it should have removed, or an edge that it cannot have.
    #[error("the edge of dart {dart}, or the vertex at its end, does not belong to this level")]
    #[non_exhaustive]
    Level {
        /// The witness.
        dart: Side,
    },
    /// The curves, the numbering or the inclusion tree are not those of the image painted back.
    #[error("the map is not that of the image which it paints: {cause}")]
    #[non_exhaustive]
    Image {
        /// What differs, in words.
        cause: String,
    },
}

/// The defect of a map that is not the one of the image which it paints.
pub fn image_defect(cause: impl std::fmt::Display) -> Defect2 {
    Defect2::Image { cause: cause.to_string() }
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
            return Err(Defect2::Degree { dart });
        }
        match Self::from_map(self) {
            Ok(again) if again == *self => Ok(()),
            Ok(_) => Err(image_defect("its β1 or its inclusion tree differs")),
            Err(error) => Err(image_defect(error)),
        }
    }

    /// What holds at every level.
    fn validate_darts(&self) -> Result<(), Defect2> {
        // First, since β0 turns round a vertex and would not end if β1 were no permutation.
        if let Some(dart) = self.sides().find(|&dart| self.side_of(self.next_side(dart)).is_none())
        {
            return Err(Defect2::Gap { dart });
        }
        if let Some(dart) = self.sides().find(|&dart| self.sides_around(dart).nth(4).is_some()) {
            return Err(Defect2::Degree { dart });
        }
        validate_map(self)?;
        for dart in self.sides() {
            let next = self.next_side(dart);
            if self.curve(dart).end() != self.curve(next).start() {
                return Err(Defect2::Gap { dart });
            }
            if self.partition.region_on(dart) != self.partition.region_on(next) {
                return Err(Defect2::MixedFace { dart });
            }
        }
        Ok(())
    }
}

impl LevelMap2 {
    /// Checks the axioms of a 2-map, that curves and regions fit the darts, that no cell is left
    /// which this level removes, and that the inclusion tree is that of the top.
    pub fn validate(&self) -> Result<(), Defect2> {
        if self.level() < Self::TOP {
            self.edges.validate_darts()?;
            if let Some(dart) = self.edges.sides().find(|&dart| !self.belongs_to_level(dart)) {
                return Err(Defect2::Level { dart });
            }
        }
        let parent = |region: Region<'_, Map2>| region.parent().map(Region::id);
        if !self.edges.regions().map(parent).eq(self.top().regions().map(parent)) {
            return Err(image_defect("its inclusion tree differs"));
        }
        self.top().validate()
    }

    /// Below the top, whether a dart's edge, and the vertex at its end, are as the level has them.
    fn belongs_to_level(&self, dart: Side) -> bool {
        let (map, next) = (&self.edges, self.edges.next_side(dart));
        let region = |side| map.partition.region_on(side);
        let heading = |side| map.curve(side).steps().next();
        let is_on_boundary = region(dart) != region(dart.opposite());
        match self.level() {
            2 => {
                is_on_boundary
                    && map.curve(dart).corners().count() == 2
                    && (heading(dart) != heading(next) || map.sides_around(next).count() > 2)
            }
            _ => map.curve(dart).steps().count() == 1 && (is_on_boundary || self.level() == 0),
        }
    }
}
