//! From a chunk to its open map, through the partial map of its block.

use dartmap_interpixel::ndarray::{ArrayViewD, Axis, Ix3};
use dartmap_interpixel::{Label, Sample};
use dartmap_regions::building::inconsistent;
use dartmap_regions::containers::UnionFind;
use dartmap_regions::{ExtractError, ExtractOptions};

use super::cells::{Face, Host, Shell, ShellStart};
use super::chunk::Chunk;
use super::exits::{Exits, row_number};
use super::image::Image;
use super::open_map::OpenMap;
use super::shard::Shard;
use super::slab;
use crate::block::Block;
use crate::grid::{AXES, SurfelKey, Z};
use crate::partial::{LastSideInEachRow, PartialMap};
use crate::pieces::{self, Piece, PieceId, PieceSide, Renumbering};

type LabelAt<'a> = &'a dyn Fn([usize; 3]) -> Option<Label>;

impl OpenMap {
    /// Scans one chunk. `labels` holds the pixels that [`Chunk::with_margin`] names, and `outside`
    /// is the label that frames the image.
    pub fn scan<T: Sample>(
        chunk: &Chunk,
        labels: ArrayViewD<'_, T>,
        outside: Option<Label>,
    ) -> Result<(Self, Shard), ExtractError> {
        Self::scan_without_closing(chunk, labels, outside)?.close(Vec::new())
    }

    /// The same, but all is left for the next merge to close. That suits a thin chunk.
    #[doc(hidden)]
    pub fn scan_without_closing<T: Sample>(
        chunk: &Chunk,
        labels: ArrayViewD<'_, T>,
        outside: Option<Label>,
    ) -> Result<Self, ExtractError> {
        chunk.check_labels(labels.shape())?;
        let image = Image { shape: chunk.shape().to_vec(), outside: outside.map(Label::value) };
        let block = image.block(chunk)?;
        if labels.is_empty() {
            return Ok(Self::empty(image, block.voxels));
        }
        let labels = if image.is_slab() { labels.insert_axis(Axis(Z)) } else { labels };
        let labels = labels.into_dimensionality::<Ix3>().map_err(inconsistent)?;
        let partial = if image.is_slab() {
            slab::scan(&block, labels, outside)?
        } else {
            let options = ExtractOptions::default().with_outside(outside).with_keep_surfels(false);
            PartialMap::scan(&block, labels, &options)?
        };

        let mut origin = [0; 3];
        for (axis, span) in image.axes().zip(chunk.with_margin()) {
            origin[axis] = span.start + image.rim();
        }
        let label_at = |voxel: [usize; 3]| {
            let index = AXES.map(|axis| voxel[axis].wrapping_sub(origin[axis]));
            labels.get(index).map(|&sample| sample.into()).or(outside)
        };
        Ok(Self::of_partial(image, block, partial, &label_at))
    }

    fn of_partial(image: Image, block: Block, mut partial: PartialMap, label_at: LabelAt) -> Self {
        let mut faces_of = Renumbering::default();
        partial.sets.number(std::iter::empty(), &mut faces_of);
        let (mut faces, shell_count) = faces_on_shells(&partial, &faces_of);
        for (piece, id) in partial.pieces.iter().zip(PieceId::all()) {
            let face = &mut faces[faces_of.side(id.even_side()).piece().index()];
            let (first, surfels, euler) = (piece.first.surfel.bits(), piece.surfels, piece.euler);
            face.add(&Face { first, surfels, euler, ..*face });
        }

        let shell_of = |side: PieceSide| {
            let side = faces_of.side(side);
            faces[side.piece().index()].shells[usize::from(side.is_odd())]
        };
        let mut shells = vec![Shell::NONE; shell_count];
        for (piece, id) in partial.pieces.iter().zip(PieceId::all()) {
            for is_odd in [false, true] {
                let shell = &mut shells[shell_of(id.even_side().flipped_if(is_odd)) as usize];
                shell.moments.add(&piece.moments, is_odd);
                shell.surfels = AXES.map(|axis| shell.surfels[axis] + piece.surfels[axis]);
                if piece.first.surfel.bits() < shell.start.surfel {
                    shell.start = start_on(piece, is_odd, &block, label_at, shell_of);
                }
            }
        }
        let exits = partial.last_sides.first().map(|rows| exits_of(rows, shell_of));
        let mut seam = partial.seam;
        seam.iter_mut().for_each(|surfel| surfel.far_side = faces_of.side(surfel.far_side));
        Self { image, voxels: block.voxels, faces, shells, seam, exits: exits.unwrap_or_default() }
    }
}

/// The faces without their sums, and the number of shells.
fn faces_on_shells(partial: &PartialMap, faces_of: &Renumbering) -> (Vec<Face>, usize) {
    let mut shells = UnionFind::new(2 * faces_of.len() as u32);
    let mut has_junction = vec![false; faces_of.len()];
    for fan in partial.fans() {
        for (&side, &next) in fan.iter().zip(fan.iter().cycle().skip(1)) {
            let [side, facing] = [side, next.flipped_if(true)].map(|side| faces_of.side(side));
            shells.union(side.number(), facing.number());
            has_junction[side.piece().index()] = true;
        }
    }
    for &[a, b] in &partial.pinches {
        shells.union(faces_of.side(a).number(), faces_of.side(b).number());
    }
    let (of_sides, count) = shells.into_sets();
    let faces = of_sides.as_chunks().0.iter().zip(has_junction);
    let face = |(&shells, has_junction)| Face { has_junction, ..Face::between(shells) };
    (faces.map(face).collect(), count as usize)
}

/// The start of a shell that has its first surfel on one side of a piece.
fn start_on(
    piece: &Piece,
    is_odd: bool,
    block: &Block,
    label_at: LabelAt,
    shell_of: impl Fn(PieceSide) -> u32,
) -> ShellStart {
    let (surfel, is_outer): (SurfelKey, _) = (piece.first.surfel, is_odd == piece.first.is_flipped);
    let mut voxel = block.grid.pointel(surfel.pointel());
    voxel[surfel.axis()] = voxel[surfel.axis()].wrapping_sub(usize::from(!is_outer));
    let host = match piece.first.host.side() {
        Some(side) => Host::Shell(shell_of(side)),
        None if piece.first.host == pieces::Host::IN_EARLIER_BLOCK => Host::InEarlierBox,
        None => Host::InfiniteRegion,
    };
    ShellStart { surfel: surfel.bits(), is_outer, label: label_at(voxel).map(Label::value), host }
}

fn exits_of(rows: &LastSideInEachRow, shell_of: impl Fn(PieceSide) -> u32) -> Exits {
    let ([zs, ys, _], mut exits) = (rows.block.voxels.clone(), Exits::default());
    for (z, sides) in zs.zip(rows.sides.chunks(ys.len())) {
        let first = row_number(rows.block.grid, z, ys.start);
        for (row, &side) in (first..).zip(sides) {
            let is_met = side != PieceSide::NONE;
            exits.push(row, if is_met { Host::Shell(shell_of(side)) } else { Host::InEarlierBox });
        }
        exits.push(first + ys.len() as u64, Host::InEarlierBox);
    }
    exits
}
