use dartmap_darts::{Dart, Defect, GMap, validate_gmap};
use dartmap_regions::{FrontierId, PartitionDefect, RegionId, Side};

use super::{MapN, extract};

/// How a [`MapN`] contradicts itself.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DefectN {
    /// The darts are no G-map.
    #[error(transparent)]
    Darts(#[from] Defect<Dart>),
    /// The tables of regions and frontiers disagree.
    #[error(transparent)]
    Partition(#[from] PartitionDefect),
    /// A dart is its own image.
    #[error("dart {dart} has no α{i}")]
    #[non_exhaustive]
    Free {
        /// The link.
        i: usize,
        /// The witness.
        dart: Dart,
    },
    /// A link that must stay within a cell leads to another.
    #[error("α{j} leads out of the {i}-cell of dart {dart}")]
    #[non_exhaustive]
    LeavesCell {
        /// The dimension of the cell.
        i: usize,
        /// The link.
        j: usize,
        /// The witness.
        dart: Dart,
    },
    /// A frontier lacks darts on one side.
    #[error("frontier {frontier} has a side with no dart")]
    #[non_exhaustive]
    BareFrontier {
        /// That frontier.
        frontier: FrontierId,
    },
    /// A region has no frontier, or the pieces of the boundary give it another parent.
    #[error("region {region} does not lie where the darts put it")]
    #[non_exhaustive]
    Region {
        /// That region.
        region: RegionId,
    },
}

impl MapN {
    /// Checks the axioms of a G-map, that links keep to their cells, that every region and frontier
    /// has darts, and that the inclusion tree is the one that they give.
    pub fn validate(&self) -> Result<(), DefectN> {
        validate_gmap(self)?;
        self.partition.validate()?;
        self.darts().try_for_each(|dart| self.check_links(dart))?;

        let sides = self.partition.frontier_regions();
        let mut has_dart = vec![false; 2 * sides.len()];
        (0..self.dart_count()).for_each(|dart| has_dart[self.darts.side(dart).index()] = true);
        if let Some(side) = has_dart.iter().position(|has_dart| !has_dart) {
            return Err(DefectN::BareFrontier { frontier: Side::new(side as u32).frontier() });
        }

        let parents = extract::parents(&self.darts, self.partition.region_count(), sides);
        let is_misplaced = |&region: &RegionId| {
            self.partition.sides_of(region).is_empty()
                || self.partition.parent(region) != parents[region.index()]
        };
        let misplaced = self.regions().map(|region| region.id()).find(is_misplaced);
        misplaced.map_or(Ok(()), |region| Err(DefectN::Region { region }))
    }

    fn check_links(&self, dart: Dart) -> Result<(), DefectN> {
        for j in 0..=self.dimension() {
            let image = self.alpha(j, dart);
            if image == dart {
                return Err(DefectN::Free { i: j, dart });
            }
            let is_left = |&i: &usize| self.cell_number(i, dart) != self.cell_number(i, image);
            if let Some(i) = (0..=self.dimension()).filter(|&i| i != j).find(is_left) {
                return Err(DefectN::LeavesCell { i, j, dart });
            }
        }
        Ok(())
    }
}
