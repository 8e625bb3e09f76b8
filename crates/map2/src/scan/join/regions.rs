//! Numbers the regions, and builds the inclusion tree, in one pass over the faces.
//!
//! The face across the least dart of a region's outer boundary comes earlier. If that is an inner
//! boundary, its region is the parent. If not, the two regions lie in one connected piece of the
//! map and have the same parent.

use dartmap_interpixel::SampleType;
use dartmap_regions::containers::UnionFind;
use dartmap_regions::model::Labels;
use dartmap_regions::{RegionId, watch};

use super::chains::{Batch, Numbering};
use crate::map::{Faces, Regions};
use crate::scan::edges::Darts;
use crate::scan::faces::Pieces;

#[derive(Clone, Copy, Default)]
struct Face {
    region: RegionId,
    /// The region around the connected piece of the map that the face is part of.
    around: RegionId,
}

pub(super) fn join(
    bands: Vec<Pieces>,
    darts: &[Darts],
    numbering: &Numbering,
    sample_type: SampleType,
) -> Regions {
    let mut firsts = vec![0];
    for pieces in &bands {
        firsts.push(firsts[firsts.len() - 1] + pieces.list.len() as u32);
    }
    let (face_of, count) = sets_of_pieces(&bands, darts, &firsts).into_sets();
    let faces_in = |band: usize| &face_of[firsts[band] as usize..];

    let count = count as usize;
    let mut faces: Vec<Face> = Vec::with_capacity(count);
    let (mut outer, mut inner) = (Vec::with_capacity(count), Vec::new());
    let (mut labels, mut parents) = (Vec::with_capacity(count), Vec::with_capacity(count + 1));
    parents.push(RegionId::INFINITE);
    for (band, pieces) in bands.iter().enumerate() {
        watch::checkpoint();
        let (face_of, name) = (faces_in(band), numbering.namer(band));
        for (piece, &face) in pieces.list.iter().zip(face_of) {
            if (face as usize) < faces.len() {
                continue;
            }
            let beside =
                faces.get(face_of[piece.beside as usize] as usize).copied().unwrap_or_default();
            if piece.least_dart % 2 == 0 {
                faces.push(Face { region: RegionId::new(parents.len() as u32), ..beside });
                parents.push(beside.around);
                labels.push(piece.label);
                outer.push(name(piece.least_dart));
            } else {
                faces.push(Face { around: beside.region, ..beside });
                inner.push(name(piece.least_dart));
            }
        }
    }

    let mut sides = Vec::with_capacity(numbering.edge_count);
    for Batch { band, whole, chain } in &numbering.batches {
        watch::checkpoint();
        let (face_of, edges) = (faces_in(*band), bands[*band].of_dart.as_chunks().0);
        let regions =
            |pieces: &[u32; 2]| pieces.map(|piece| faces[face_of[piece as usize] as usize].region);
        let with_head = whole.start..whole.end + usize::from(chain.is_some());
        sides.extend(edges[with_head].iter().map(regions));
    }
    let labels = Labels::from_bits(sample_type, &labels);
    Regions { labels, parents, sides, faces: Faces::new(outer, inner) }
}

/// Which pieces are of one face. `firsts` has the number of each band's first piece among all.
fn sets_of_pieces(bands: &[Pieces], darts: &[Darts], firsts: &[u32]) -> UnionFind {
    let mut sets = UnionFind::new(firsts[bands.len()]);
    for (pieces, first) in bands.iter().zip(firsts) {
        for [a, b] in &pieces.meetings {
            sets.union(first + a, first + b);
        }
    }
    let piece = |band: usize, dart: u32| firsts[band] + bands[band].of_dart[dart as usize];
    for band in 1..bands.len() {
        for (&above, &below) in darts[band - 1].crossings[1].iter().zip(&darts[band].crossings[0]) {
            sets.union(piece(band - 1, above), piece(band, below));
            sets.union(piece(band - 1, above ^ 1), piece(band, below ^ 1));
        }
    }
    sets
}
