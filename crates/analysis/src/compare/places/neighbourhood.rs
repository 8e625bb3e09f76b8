//! Sets of voxels that can be asked for all neighbours of a voxel at once.

use hashbrown::HashMap;

/// The 3 × 3 × 3 voxels around one, a bit for each in scan order.
#[derive(Clone, Copy)]
pub(super) struct Neighbourhood(u32);

const ALL: u32 = (1 << 27) - 1;
const CENTRE: u32 = 1 << 13;
/// For x, y and z: the voxels at the start of the axis, and the shift of one step along it.
const AXES: [(u32, u32); 3] = [(0o111_111_111, 1), (0o007_007_007, 3), (0o000_000_777, 9)];
const FACES: u32 = 0o020_252_020;
const CORNERS: u32 = 0o505_000_505;

impl Neighbourhood {
    /// How many pieces of the set, and of its complement, the centre touches among its neighbours.
    /// Where both are 1 it is a *simple* voxel: to add or remove it changes no topology.
    ///
    /// One of the two is joined through faces, and the other through corners too.
    pub(super) fn pieces_inside_and_outside(self, is_joined_by_faces: bool) -> [u32; 2] {
        let (inside, outside) = (self.0 & !CENTRE, !self.0 & ALL & !CENTRE);
        match is_joined_by_faces {
            true => [pieces_by_faces(inside), pieces_by_corners(outside)],
            false => [pieces_by_corners(inside), pieces_by_faces(outside)],
        }
    }

    /// The places of its voxels, from 0 to 26.
    fn places(self) -> impl Iterator<Item = usize> {
        (0..27).filter(move |place| (self.0 >> place) & 1 == 1)
    }
}

fn spread(voxels: u32, (first, step): (u32, u32)) -> u32 {
    let last = first << (2 * step);
    voxels | ((voxels & !last) << step) | ((voxels & !first) >> step)
}

fn pieces_by_faces(voxels: u32) -> u32 {
    let grow = |piece| AXES.iter().fold(0, |grown, &axis| grown | spread(piece, axis));
    count_pieces(voxels & !CORNERS, FACES, grow)
}

fn pieces_by_corners(voxels: u32) -> u32 {
    count_pieces(voxels, ALL, |piece| AXES.into_iter().fold(piece, spread))
}

/// Counts those pieces that hold a seed.
fn count_pieces(mut voxels: u32, seeds: u32, grow: impl Fn(u32) -> u32) -> u32 {
    let mut count = 0;
    while voxels & seeds != 0 {
        let (mut piece, mut before) = (1 << (voxels & seeds).trailing_zeros(), 0);
        while piece != before {
            (before, piece) = (piece, grow(piece) & voxels);
        }
        voxels &= !piece;
        count += 1;
    }
    count
}

/// A sparse set of voxels, each known by its place in scan order. No voxel that is asked about may
/// lie on the volume's border.
pub(super) struct VoxelSet {
    words: HashMap<usize, u64>,
    /// How far apart neighbours are along z and along y.
    strides: [usize; 2],
}

impl VoxelSet {
    pub(super) fn new(strides: [usize; 2]) -> Self {
        Self { words: HashMap::new(), strides }
    }

    /// Adds a voxel that it lacks, or removes one that it has.
    pub(super) fn flip(&mut self, voxel: usize) {
        *self.words.entry(voxel / 64).or_default() ^= 1 << (voxel % 64);
    }

    pub(super) fn contains(&self, voxel: usize) -> bool {
        self.three_from(voxel) & 1 == 1
    }

    pub(super) fn around(&self, voxel: usize) -> Neighbourhood {
        let row = |k: usize| self.three_from(self.neighbour(voxel, 3 * k)) << (3 * k);
        Neighbourhood((0..9).map(row).sum())
    }

    /// Moves its voxels around this one to a list.
    pub(super) fn take_around(&mut self, voxel: usize, taken: &mut Vec<usize>) {
        for place in self.around(voxel).places() {
            let neighbour = self.neighbour(voxel, place);
            self.flip(neighbour);
            taken.push(neighbour);
        }
    }

    fn neighbour(&self, voxel: usize, place: usize) -> usize {
        let [slice, row] = self.strides;
        voxel - slice - row - 1 + place / 9 * slice + place / 3 % 3 * row + place % 3
    }

    fn three_from(&self, voxel: usize) -> u32 {
        let word = |place: usize| self.words.get(&place).copied().unwrap_or(0);
        let (place, bit) = (voxel / 64, voxel % 64);
        let beyond = if bit > 61 { word(place + 1) << (64 - bit) } else { 0 };
        (((word(place) >> bit) | beyond) & 0b111) as u32
    }
}
