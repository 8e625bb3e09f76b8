//! Makes one open map of several that fill a box.

use dartmap_regions::ExtractError;
use dartmap_regions::building::{check_count, inconsistent};
use dartmap_regions::containers::UnionFind;

use super::cells::{Face, Host};
use super::exits::row_number;
use super::open_map::OpenMap;
use super::shard::Shard;
use crate::block::Block;
use crate::grid::{Grid, SurfelKey, X};
use crate::partial::merge_seams;
use crate::pieces::{PieceId, PieceSets, Renumbering};

impl OpenMap {
    /// The open map of some parts of one image, which must fill a box and not overlap.
    pub fn merge(parts: Vec<Self>) -> Result<(Self, Shard), ExtractError> {
        let hull = hull(&parts)?;
        let total = |count: fn(&Self) -> usize| parts.iter().map(count).sum::<usize>();
        check_count("sides of open faces", 2 * total(|part| part.faces.len()))?;
        check_count("open shells", total(|part| part.shells.len()))?;

        let mut merged = Self::empty(parts[0].image.clone(), hull.voxels);
        let (mut sets, mut shells_of_parts) = (PieceSets::default(), vec![0..0; parts.len()]);
        // In this order, a part's rays pass only through those before it.
        let mut parts: Vec<_> = parts.into_iter().enumerate().collect();
        parts.sort_by_key(|(_, part)| part.voxels[X].start);
        for (place, part) in parts {
            let first = merged.shells.len();
            merged.append(part, hull.grid, &mut sets);
            shells_of_parts[place] = first..merged.shells.len();
        }
        if merged.voxels[X].end == hull.grid.shape[X] {
            merged.exits = Default::default();
        }
        let shells = merged.join_faces(sets);
        merged.close(shells_of_parts.into_iter().map(|own| shells[own].to_vec()).collect())
    }

    /// Adds a part's cells, follows its rays, and notes in `sets` which faces meet on the seam.
    fn append(&mut self, mut part: Self, grid: Grid, sets: &mut PieceSets) {
        let first_shell = self.shells.len() as u32;
        part.renumber_shells(|shell| Some(first_shell + shell));
        let starts = part.shells.iter_mut().map(|shell| &mut shell.start);
        for start in starts.filter(|start| start.host == Host::InEarlierBox) {
            let [z, y, _] = grid.pointel(SurfelKey::from_bits(start.surfel).pointel());
            start.host = match self.exits.host_in(row_number(grid, z, y)) {
                Host::InEarlierBox if self.voxels[X].start == 0 => Host::InfiniteRegion,
                host => host,
            };
        }
        self.exits = self.exits.followed_by(&part.exits);
        sets.resize(self.faces.len() + part.faces.len());
        self.seam = merge_seams(&self.seam, &part.seam, self.faces.len(), sets);
        self.faces.append(&mut part.faces);
        self.shells.append(&mut part.shells);
    }

    /// Makes one face of each set, and one shell of those on each of its sides. Gives the new
    /// number of each shell.
    fn join_faces(&mut self, mut sets: PieceSets) -> Vec<u32> {
        let mut new = Renumbering::default();
        sets.number(std::iter::empty(), &mut new);
        let blank = |first: &PieceId| Face::between(self.faces[first.index()].shells);
        let mut joined: Vec<Face> = new.first_pieces.iter().map(blank).collect();
        let mut shells = UnionFind::new(self.shells.len() as u32);
        for (face, id) in self.faces.iter().zip(PieceId::all()) {
            let even = new.side(id.even_side());
            let (whole, flip) = (&mut joined[even.piece().index()], usize::from(even.is_odd()));
            whole.add(face);
            shells.union(face.shells[0], whole.shells[flip]);
            shells.union(face.shells[1], whole.shells[1 - flip]);
        }
        self.faces = joined;
        self.seam.iter_mut().for_each(|surfel| surfel.far_side = new.side(surfel.far_side));
        self.join_shells(shells)
    }
}

/// The box that the parts fill.
fn hull(parts: &[OpenMap]) -> Result<Block, ExtractError> {
    let first = parts.first().ok_or_else(|| inconsistent("there is no part to merge"))?;
    if parts.iter().any(|part| part.image != first.image) {
        return Err(inconsistent("two chunks differ in the image's shape or its outside label"));
    }
    let grid = first.image.grid()?;
    let block = |part: &OpenMap| Block { grid, voxels: part.voxels.clone() };
    let blocks: Vec<Block> = parts.iter().map(block).collect();
    let hull = blocks.iter().fold(block(first), |hull, block| hull.hull(block));
    let overlap = (1..blocks.len()).any(|k| blocks[..k].iter().any(|old| old.overlaps(&blocks[k])));
    if overlap || blocks.iter().map(Block::voxel_count).sum::<u64>() != hull.voxel_count() {
        return Err(inconsistent("the chunks to merge overlap, or do not fill a box"));
    }
    Ok(hull)
}
