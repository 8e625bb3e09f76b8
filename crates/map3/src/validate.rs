use dartmap_darts::{Dart, Defect, Map, validate_map};
use dartmap_regions::model::Measures;
use dartmap_regions::{EdgeId, FrontierId, PartitionDefect, RegionId, RegionMap};

use crate::map::{Map3, Parts};
use crate::skeleton::FICTIVE_DARTS;

/// How a [`Map3`] contradicts itself.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Defect3 {
    /// The darts are not a 3-map.
    #[error(transparent)]
    Darts(#[from] Defect<Dart>),
    /// The tables of regions and frontiers disagree.
    #[error(transparent)]
    Partition(#[from] PartitionDefect),
    /// β1 must stay on one side of one face.
    #[error("β1 leaves the face of dart {dart}")]
    #[non_exhaustive]
    Face {
        /// The witness.
        dart: Dart,
    },
    /// β2 must stay in one shell of one region.
    #[error("β2 leaves the shell of dart {dart}")]
    #[non_exhaustive]
    Shell {
        /// The witness.
        dart: Dart,
    },
    /// β1 must go on from the vertex at which a dart ends.
    #[error("β1 of dart {dart} does not start where that ends")]
    #[non_exhaustive]
    Vertex {
        /// The witness.
        dart: Dart,
    },
    /// An edge's curve must run from its start to its end.
    #[error("the curve of edge {edge} does not end where the edge does")]
    #[non_exhaustive]
    Curve {
        /// That edge.
        edge: EdgeId,
    },
    /// A face's borders must be as many as it says, and have all of its darts.
    #[error("the borders of face {frontier} do not match its darts")]
    #[non_exhaustive]
    Borders {
        /// That face.
        frontier: FrontierId,
    },
    /// A face's surfels must be as many as it says, and lie between its two regions.
    #[error("the surfels of face {frontier} do not match its size or its regions")]
    #[non_exhaustive]
    Surfels {
        /// That face.
        frontier: FrontierId,
    },
    /// A region's size, box and centroid must be those of its voxels.
    #[error("the voxels of region {region} do not match its measures")]
    #[non_exhaustive]
    Measures {
        /// That region.
        region: RegionId,
    },
}

impl Map3 {
    /// Checks the axioms of a 3-map, and that darts, cells, regions and geometry agree.
    pub fn validate(&self) -> Result<(), Defect3> {
        validate_map(self)?;
        self.parts.partition.validate()?;
        self.validate_links()?;
        self.validate_cells()?;
        self.validate_geometry()
    }

    fn validate_links(&self) -> Result<(), Defect3> {
        let Parts { skeleton, partition, shells, .. } = &self.parts;
        let mut starts = vec![None; self.dart_count()];
        for edge in self.edges() {
            for dart in edge.darts() {
                starts[dart.index()] = edge.ends().map(|ends| ends[dart.index() % 2].id());
            }
        }
        let shell = |dart| {
            let side = skeleton.side(dart);
            (shells[side.index()], partition.region_on(side))
        };
        for dart in self.darts() {
            let [next, around, back] = [1, 2, 3].map(|i| skeleton.beta(i, dart));
            if skeleton.side(next) != skeleton.side(dart) {
                return Err(Defect3::Face { dart });
            } else if shell(around) != shell(dart) {
                return Err(Defect3::Shell { dart });
            } else if starts[next.index()] != starts[back.index()] {
                return Err(Defect3::Vertex { dart });
            }
        }
        Ok(())
    }

    fn validate_cells(&self) -> Result<(), Defect3> {
        for edge in self.edges() {
            let end = edge.ends().map(|[_, end]| end.pointel()).or(edge.curve().next());
            if edge.curve().last() != end {
                return Err(Defect3::Curve { edge: edge.id() });
            }
        }
        let mut darts = vec![0; 2 * self.frontiers().len()];
        self.darts().for_each(|dart| darts[self.parts.skeleton.side(dart).index()] += 1);
        for face in self.frontiers() {
            let lengths: Vec<usize> = self.borders(face.side()).map(Iterator::count).collect();
            let found = if face.is_closed() { FICTIVE_DARTS / 2 } else { lengths.iter().sum() };
            if Some(lengths.len()) != face.borders() || found != darts[face.side().index()] {
                return Err(Defect3::Borders { frontier: face.id() });
            }
        }
        Ok(())
    }

    fn validate_geometry(&self) -> Result<(), Defect3> {
        let (Some(surfels), Ok(runs)) = (&self.surfels, self.runs()) else { return Ok(()) };
        let Parts { partition, measures, .. } = &self.parts;
        let mut counted = Measures::new(3, partition.region_count(), partition.frontier_count());
        runs.add_to(&mut counted);
        let mut misplaced = None;
        surfels.for_each(|after, axis, far_side| {
            counted.add_facets(far_side.frontier(), axis, 1);
            let mut before = after;
            before[axis] = before[axis].wrapping_sub(1);
            let at = |voxel: [usize; 3]| runs.region_at(&voxel).unwrap_or(RegionId::INFINITE);
            let regions = [far_side, far_side.opposite()].map(|side| partition.region_on(side));
            if [at(after), at(before)] != regions {
                misplaced = misplaced.or(Some(far_side.frontier()));
            }
        });
        let mut faces = self.frontiers().map(|face| face.id());
        let miscounted = || faces.find(|&face| counted.facets(face) != measures.facets(face));
        if let Some(face) = misplaced.or_else(miscounted) {
            return Err(Defect3::Surfels { frontier: face });
        }
        let agree = |&region: &RegionId| {
            counted.size(region) == measures.size(region)
                && counted.spread(region).eq(measures.spread(region))
        };
        let wrong = self.regions().map(|region| region.id()).find(|region| !agree(region));
        wrong.map_or(Ok(()), |region| Err(Defect3::Measures { region }))
    }
}

#[cfg(test)]
mod tests {
    use dartmap_interpixel::ndarray::array;

    use super::*;
    use crate::grid::Direction;

    #[test]
    fn each_kind_of_damage_is_named() {
        let map = Map3::extract(array![[[1_u8, 2], [3, 4]]].view()).unwrap();
        assert_eq!(map.validate(), Ok(()));
        let defect = |damage: fn(&mut Parts)| {
            let mut damaged = Map3::new(map.parts.clone(), map.surfels.clone());
            damage(&mut damaged.parts);
            damaged.validate().unwrap_err()
        };
        assert!(matches!(
            defect(|parts| parts.skeleton.beta1[0] = parts.skeleton.beta1[2]),
            Defect3::Darts(_)
        ));
        assert!(matches!(
            defect(|parts| parts.skeleton.sides.swap(0, 1)),
            Defect3::Face { .. } | Defect3::Shell { .. }
        ));
        assert!(matches!(defect(|parts| parts.shells[0].0 += 1), Defect3::Shell { .. }));
        assert!(matches!(
            defect(|parts| parts.skeleton.edges[0].ends.reverse()),
            Defect3::Vertex { .. }
        ));
        assert!(matches!(
            defect(|parts| parts.skeleton.steps.fill(Direction::ALL[0])),
            Defect3::Curve { .. }
        ));
        assert!(matches!(defect(|parts| parts.border_counts[0] += 1), Defect3::Borders { .. }));
        let more_surfels = |parts: &mut Parts| parts.measures.add_facets(FrontierId::new(0), 0, 1);
        assert!(matches!(defect(more_surfels), Defect3::Surfels { .. }));
        let more_voxels =
            |parts: &mut Parts| parts.measures.add_run(RegionId::new(1), &[0, 0], 0..1);
        assert!(matches!(defect(more_voxels), Defect3::Measures { .. }));
    }
}
