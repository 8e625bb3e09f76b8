//! Walks round the faces of a band.
//!
//! A face's least dart tells its kind. If that is even, it runs along the top of a region's first
//! pixel, and the face is that region's outer boundary. If it is odd, the face is an inner
//! boundary of the region that lies to its west.

use super::corners::{Corner, CornerId, DOWN, RIGHT};
use super::edges::{Darts, Tracer};
use crate::{Direction, Pointel};

/// What one walk covers: a whole face, unless a seam cuts that. Only a face's first piece says
/// anything of it.
#[derive(Clone, Copy)]
pub(super) struct Piece {
    pub(super) least_dart: u32,
    /// An earlier piece. For an outer boundary, the one across its least dart. For an inner one,
    /// another boundary of its region, or itself if that is region 0.
    pub(super) beside: u32,
    /// For an outer boundary, the bits of its region's label.
    pub(super) label: u64,
}

/// Pieces are numbered by their first edges. Of one edge, the odd dart comes first.
pub(super) struct Pieces {
    pub(super) list: Vec<Piece>,
    pub(super) of_dart: Vec<u32>,
    /// Where a walk ran into an earlier piece of its face.
    pub(super) meetings: Vec<[u32; 2]>,
}

const UNWALKED: u32 = u32::MAX;

impl Pieces {
    pub(super) fn find(
        corners: &[Corner],
        tracer: &Tracer,
        Darts { next, .. }: &Darts,
        label: &mut dyn FnMut(Pointel) -> u64,
    ) -> Self {
        let mut pieces = Self::walk(next);
        for piece in &mut pieces.list {
            let corner = &corners[tracer.first_corner(piece.least_dart).index()];
            let of_dart = |dart: u32| pieces.of_dart[dart as usize];
            if corner.linels & (RIGHT | DOWN) != RIGHT | DOWN {
                continue;
            }
            if piece.least_dart % 2 == 0 {
                (piece.beside, piece.label) = (of_dart(piece.least_dart ^ 1), label(corner.at));
            } else if corner.wall != CornerId::NONE {
                piece.beside =
                    of_dart(corners[corner.wall.index()].dart_leaving(Direction::South) ^ 1);
            }
        }
        pieces
    }

    fn walk(next: &[u32]) -> Self {
        let mut of_dart = vec![UNWALKED; next.len()];
        let (mut list, mut meetings) = (Vec::with_capacity(next.len() / 3), Vec::new());
        for least_dart in (0..next.len() as u32).map(|dart| dart ^ 1) {
            if of_dart[least_dart as usize] != UNWALKED {
                continue;
            }
            let (mut dart, piece) = (least_dart as usize, list.len() as u32);
            while let Some(owner @ &mut UNWALKED) = of_dart.get_mut(dart) {
                *owner = piece;
                dart = next[dart] as usize;
            }
            if let Some(&earlier) = of_dart.get(dart).filter(|&&owner| owner != piece) {
                meetings.push([earlier, piece]);
            }
            list.push(Piece { least_dart, beside: piece, label: 0 });
        }
        list.shrink_to_fit();
        Self { list, of_dart, meetings }
    }
}
