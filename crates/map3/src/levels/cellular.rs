use dartmap_darts::{CombinatorialMap, Dart, Map, Topology};
use dartmap_regions::{ExtractError, FrontierId, Side};
use hashbrown::HashSet;

use super::embedded_darts::{EmbeddedDarts, fictive_ends, first_surfels, impl_map};
use super::side::LevelSide;
use crate::grid::{Grid, PointelKey};
use crate::map::Map3;

/// A topological map with enough *fictive* edges that every face is a disc.
///
/// The darts of real edges keep the numbers that they have in the [`Map3`], and the fictive ones
/// follow, face by face. A face with borders gains an edge for each border after its first and two
/// for each handle. A closed sphere is one edge between two vertices, and a closed face of genus
/// `g > 0` is `2g` edges at one vertex.
///
/// ```
/// use dartmap_map3::darts::{Map, Topology};
/// use dartmap_map3::ndarray::array;
/// use dartmap_map3::Map3;
/// use dartmap_map3::regions::ExtractOptions;
///
/// let ring = array![[[1_u8, 1, 1], [1, 0, 1], [1, 1, 1]]];
/// let options = ExtractOptions::default().with_outside(Some(0.into()));
/// let torus = Map3::extract_with(ring.view(), &options)?.cellular()?;
/// assert_eq!(torus.cell_counts(), [1, 2, 1, 2]);
/// assert!(torus.darts().all(|dart| torus.shell_euler_characteristic(dart) == Some(0)));
/// # Ok::<(), dartmap_map3::regions::ExtractError>(())
/// ```
#[derive(Clone, Debug)]
pub struct CellularMap3 {
    grid: Grid,
    embedded: EmbeddedDarts,
    real_darts: usize,
}

impl Map3 {
    /// The map's cellular form. It fails only if that has too many darts.
    pub fn cellular(&self) -> Result<CellularMap3, ExtractError> {
        let (grid, genera) = (self.parts.grid, &self.parts.genera);
        let fictive_edges = |(&borders, &genus): (&u32, &u32)| match (borders, genus) {
            (0, 0) => 1,
            _ => borders.saturating_sub(1) as usize + 2 * genus as usize,
        };
        let count = self.parts.border_counts.iter().zip(genera).map(fictive_edges).sum();
        let mut embedded = EmbeddedDarts::of_edges(self, count)?;
        let real_darts = embedded.sides.len();
        let firsts = first_surfels(self).ok();

        let mut rim = Vec::new();
        for (face, &genus) in genera.iter().enumerate() {
            rim.clear();
            for border in self.borders(FrontierId::new(face as u32).sides()[0]) {
                join_border(&mut embedded, face, &mut rim, border);
            }
            let ends = match (rim.first(), &firsts) {
                (Some(dart), _) => [embedded.origins[dart.index()]; 2],
                (None, Some(firsts)) => fictive_ends(firsts[face]),
                (None, None) => [PointelKey::NONE; 2],
            };
            for _ in 0..genus {
                let [a, b] = [(); 2].map(|()| embedded.add_fictive_edge(face, [ends[0]; 2]));
                rim.extend([a[0], b[0], a[1], b[1]]);
            }
            if rim.is_empty() {
                rim.extend(embedded.add_fictive_edge(face, ends));
            }
            embedded.close_border(&rim);
        }
        Ok(CellularMap3 { grid, embedded, real_darts })
    }
}

/// Adds a border to a face's rim, by way of a bridge from where the rim starts.
fn join_border(
    embedded: &mut EmbeddedDarts,
    face: usize,
    rim: &mut Vec<Dart>,
    border: impl Iterator<Item = Dart>,
) {
    let mut border = border.peekable();
    let (Some(from), Some(to)) = (rim.first(), border.peek()) else { return rim.extend(border) };
    let ends = [from, to].map(|dart| embedded.origins[dart.index()]);
    let [forth, back] = embedded.add_fictive_edge(face, ends);
    rim.extend([forth].into_iter().chain(border).chain([back]));
}

impl CellularMap3 {
    /// The darts as a stored map, which can be cloned and edited.
    pub fn as_stored(&self) -> &CombinatorialMap {
        &self.embedded.links
    }

    /// The number of darts.
    pub fn dart_count(&self) -> usize {
        self.embedded.sides.len()
    }

    /// Whether a dart lies on a fictive edge.
    pub fn is_fictive(&self, dart: Dart) -> bool {
        (self.real_darts..self.dart_count()).contains(&dart.index())
    }

    /// The side of a face on which a dart lies. `None` if the map has no such dart.
    pub fn side_of(&self, dart: Dart) -> Option<Side> {
        self.embedded.sides.get(dart.index()).copied().map(LevelSide::on_frontier)
    }

    /// The pointel that a dart leaves, as `[z, y, x]`. `None` if the map has no such dart, or if
    /// the dart lies on a closed face and the surfels were not kept.
    pub fn pointel_of(&self, dart: Dart) -> Option<[usize; 3]> {
        let key =
            self.embedded.origins.get(dart.index()).filter(|&&key| key != PointelKey::NONE)?;
        Some(self.grid.pointel(*key))
    }

    /// Vertices − edges + faces of the closed surface that β1 and β2 reach from a dart, counted
    /// from its darts alone. `None` if the map has no such dart.
    pub fn shell_euler_characteristic(&self, dart: Dart) -> Option<i64> {
        self.side_of(dart)?;
        let shell: Vec<Dart> = self.cell(3, dart).collect();
        let cycles = |links: &[usize]| {
            let step = |dart| links.iter().try_fold(dart, |dart, &i| self.beta(i, dart));
            let mut passed = HashSet::with_capacity(shell.len());
            let starts_a_cycle = |&&first: &&Dart| {
                let unseen = std::iter::successors(Some(first), |&dart| step(dart));
                unseen.take_while(|&dart| passed.insert(dart)).count() > 0
            };
            shell.iter().filter(starts_a_cycle).count() as i64
        };
        Some(cycles(&[2, 1]) - cycles(&[2]) + cycles(&[1]))
    }
}

impl_map!(CellularMap3, embedded);
