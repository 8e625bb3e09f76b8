//! Links the junction linels end to end, with no search.
//!
//! A step along an axis keeps scan order, so the k-th pointel from which a junction linel leads
//! forward along that axis lies just before the k-th from which one leads back.

use dartmap_regions::ExtractError;
use dartmap_regions::building::check_count;
use rayon::prelude::*;

use super::arrival::{Arrival, PackedArrival, Walk, pack, unpack};
use super::crossings::{Crossing, JunctionCounts};
use super::mismatch::margin_mismatch;
use crate::grid::Direction;
use crate::partial::JunctionPointel;

/// Fewer pointels than this are not worth a thread.
const LEAST_CHUNK: usize = 1 << 12;

pub(super) struct JunctionGraph {
    /// For each walk.
    arrivals: Vec<PackedArrival>,
    pub(super) chunks: Vec<ThreadChunk>,
}

/// What one thread has of the junction pointels, which are consecutive in scan order.
#[derive(Default)]
pub(super) struct ThreadChunk {
    /// The first walk that starts here, in each forward direction.
    pub(super) first_walks: [Walk; 3],
    /// The forward walk along each edge start.
    pub(super) edge_starts: Vec<Walk>,
    vertices: Vec<JunctionPointel>,
}

impl JunctionGraph {
    /// The pointels must be sorted.
    pub(super) fn new(pointels: Vec<JunctionPointel>) -> Result<Self, ExtractError> {
        let length = pointels.len().div_ceil(rayon::current_num_threads()).max(LEAST_CHUNK);
        let counts: Vec<_> = pointels.par_chunks(length).map(JunctionCounts::of).collect();
        let total =
            |way: Direction| counts.iter().map(|own| own.linels[way.index()]).sum::<usize>();
        if Direction::FORWARD.into_iter().any(|way| total(way) != total(way.opposite())) {
            return Err(margin_mismatch());
        }
        let walks = check_count("ends of junction linels", Direction::ALL.map(total).iter().sum())?;

        let mut arrivals = vec![PackedArrival::default(); walks as usize];
        let writers = ChunkWriter::share_out(&mut arrivals, &counts);
        let work = writers.into_par_iter().zip(pointels.par_chunks(length)).zip(counts);
        let chunks = work.map(|((writer, own), counts)| writer.write(own, counts)).collect();
        Ok(Self { arrivals, chunks })
    }

    #[inline]
    pub(super) fn linel_count(&self) -> u32 {
        (self.arrivals.len() / 2) as u32
    }

    /// The other walk along the linel of a forward one.
    #[inline]
    pub(super) fn backward(&self, forward: Walk) -> Walk {
        Walk(forward.0 + self.linel_count())
    }

    /// The forward walk along the linel of any.
    #[inline]
    pub(super) fn forward(&self, walk: Walk) -> Walk {
        Walk(walk.0.min(walk.0.wrapping_sub(self.linel_count())))
    }

    #[inline]
    pub(super) fn arrival(&self, walk: Walk) -> Arrival {
        unpack(self.arrivals[walk.0 as usize])
    }

    /// Reads the arrivals beyond a linel in order, from `done` on. That brings them into the cache
    /// far faster than the hops of an edge would.
    #[inline]
    pub(super) fn read_ahead(&self, Walk(linel): Walk, Walk(done): &mut Walk) {
        /// Most edges stay within this many linels of their first.
        const AHEAD: u32 = 1 << 13;
        const CACHE_LINE: usize = 64;
        if *done < linel + AHEAD {
            let start = std::mem::replace(done, linel + AHEAD + AHEAD / 4) as usize;
            for half in self.arrivals.chunks(self.linel_count() as usize) {
                let ahead = half.iter().take(*done as usize).skip(start);
                let one_in_each_line = ahead.step_by(CACHE_LINE / size_of::<PackedArrival>());
                std::hint::black_box(one_in_each_line.fold(0, |any, arrival| any | arrival[0]));
            }
        }
    }

    pub(super) fn into_vertices(self) -> Vec<JunctionPointel> {
        let lists = self.chunks.into_iter().map(|chunk| chunk.vertices);
        let joined = lists.reduce(|mut all, list| {
            all.extend(list);
            all
        });
        joined.unwrap_or_default()
    }
}

/// Writes the arrivals at the pointels of one chunk.
#[derive(Default)]
struct ChunkWriter<'a> {
    /// By the direction from the pointel to the linel by which they come.
    arrivals: [&'a mut [PackedArrival]; 6],
    /// The first walk that leaves in each direction.
    first_walks: [u32; 6],
    first_vertex: u32,
}

impl<'a> ChunkWriter<'a> {
    /// Gives each chunk one stretch of the arrivals for each direction.
    fn share_out(mut arrivals: &'a mut [PackedArrival], counts: &[JunctionCounts]) -> Vec<Self> {
        let mut writers: Vec<Self> = counts.iter().map(|_| Self::default()).collect();
        let (mut walks, mut vertices) = (0, 0);
        for heading in Direction::ALL {
            let (leaving, arriving) = (heading.index(), heading.opposite().index());
            for (writer, counts) in writers.iter_mut().zip(counts) {
                (writer.arrivals[arriving], arrivals) =
                    arrivals.split_at_mut(counts.linels[arriving]);
                writer.first_walks[leaving] = walks;
                walks += counts.linels[leaving] as u32;
            }
        }
        for (writer, counts) in writers.iter_mut().zip(counts) {
            writer.first_vertex = vertices;
            vertices += counts.vertices as u32;
        }
        writers
    }

    #[inline(never)]
    fn write(self, pointels: &[JunctionPointel], counts: JunctionCounts) -> ThreadChunk {
        // As in the sweep, a start is always written and only sometimes counted.
        let (mut starts, mut start_count) = (vec![Walk::default(); counts.edge_starts + 1], 0);
        let mut vertices = Vec::with_capacity(counts.vertices);
        // How many linels have been passed in each direction.
        let (crossings, mut passed) = (Crossing::table(), [0_u32; 6]);
        for &pointel in pointels {
            let crossing = &crossings[pointel.code().index()];
            let [from_low, from_high, ..] = crossing.turns;
            if !from_low.is_at_vertex() {
                let (low, high) = (from_high.direction().index(), from_low.direction().index());
                let places = [passed[low], passed[high]];
                (passed[low], passed[high]) = (places[0] + 1, places[1] + 1);
                let walks = [self.first_walks[low] + places[0], self.first_walks[high] + places[1]];
                self.arrivals[low][places[0] as usize] = pack(walks[1], from_low);
                self.arrivals[high][places[1] as usize] = pack(walks[0], from_high);
                starts[start_count] = Walk(walks[0]);
                start_count += usize::from(crossing.has_edge_start);
                continue;
            }
            let vertex = self.first_vertex + vertices.len() as u32;
            vertices.push(pointel);
            for direction in crossing.junctions.iter() {
                let (way, place) = (direction.index(), passed[direction.index()]);
                passed[way] += 1;
                self.arrivals[way][place as usize] = pack(vertex, crossing.turns[way]);
                starts[start_count] = Walk(self.first_walks[way] + place);
                start_count += usize::from(direction.is_forward());
            }
        }
        starts.pop();
        let first_walks = Direction::FORWARD.map(|way| Walk(self.first_walks[way.index()]));
        ThreadChunk { first_walks, edge_starts: starts, vertices }
    }
}
