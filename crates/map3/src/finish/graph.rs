//! Links the junction linels end to end, with no search.
//!
//! A step along an axis keeps scan order, so the k-th pointel from which a junction linel leads
//! forward along that axis lies just before the k-th from which one leads back.

use std::hint::select_unpredictable;
use std::sync::LazyLock;

use dartmap_regions::ExtractError;
use dartmap_regions::plumbing::check_count;
use rayon::prelude::*;

use super::misfit;
use crate::direction::Direction;
use crate::partial::Joint;
use crate::skeleton::NO_VERTEX;
use crate::window::{CODES, Windows, heads_among};

/// Fewer joints than this are not worth a thread.
const LEAST_SHARE: usize = 1 << 12;

/// A *walk* is a junction linel taken one way. Those of each direction are numbered in scan order.
pub(super) struct JunctionGraph {
    /// For each walk, a packed [`Arrival`].
    arrivals: Vec<[u8; 5]>,
    pub(super) shares: Vec<Share>,
}

/// What one thread has of the joints.
#[derive(Default)]
pub(super) struct Share {
    /// The first forward walk that starts here, along each coordinate.
    pub(super) floor: [u32; 3],
    /// The forward walk along each head, and the vertex that it leaves or [`NO_VERTEX`].
    pub(super) heads: Vec<[u32; 2]>,
    vertices: Vec<Joint>,
}

/// What lies at the end of a walk.
pub(super) enum Arrival {
    Vertex(u32),
    /// The next walk, on which wing `i` goes on as wing `i + twist`.
    Onward {
        walk: u32,
        direction: Direction,
        twist: u8,
    },
}

const AT_VERTEX: u8 = u8::MAX;

/// What the graph needs of a window, kept small for the cache.
#[derive(Clone, Copy, Default)]
struct Crossing {
    junctions: u8,
    heads: u8,
    /// For arriving by the lower and by the higher of two directions, or [`AT_VERTEX`].
    twists: [u8; 2],
}

static CROSSINGS: LazyLock<[Crossing; CODES]> = LazyLock::new(|| {
    let mut table = [Crossing::default(); CODES];
    for (code, window) in Windows::table().iter().filter(|(_, window)| window.junctions != 0) {
        // The first wing is the last spoke of the fan by which it arrives.
        let (degree, last) = (window.spoke_count / 2, usize::from(window.spoke_count) - 1);
        let twists = match window.is_vertex() {
            true => [AT_VERTEX; 2],
            false => [window.partners[last / 2] - degree, window.partners[last]],
        };
        table[code] = Crossing { junctions: window.junctions, heads: window.heads(), twists };
    }
    table
});

/// Each bit of a set of directions as a number of its own.
static BITS: [[u32; 8]; 64] = {
    let (mut table, mut entry) = ([[0; 8]; 64], 0);
    while entry < 8 * 64 {
        table[entry / 8][entry % 8] = ((entry / 8) >> (entry % 8)) as u32 & 1;
        entry += 1;
    }
    table
};

/// The linels in each direction from some joints, and their vertices and heads.
#[derive(Clone, Copy, Default)]
struct Census {
    ports: [usize; 6],
    vertices: usize,
    heads: usize,
}

impl Census {
    fn of(joints: &[Joint]) -> Self {
        let mut by_junctions = [0; 64];
        let crossings = &*CROSSINGS;
        for joint in joints {
            by_junctions[usize::from(crossings[joint.code() as usize].junctions % 64)] += 1;
        }
        let mut census = Self::default();
        for (junctions, count) in (0_u8..).zip(by_junctions) {
            let is_vertex = junctions.count_ones() != 2;
            Direction::each_in(junctions).for_each(|port| census.ports[port.index()] += count);
            census.vertices += count * usize::from(is_vertex);
            census.heads += count * heads_among(junctions).count_ones() as usize;
        }
        census
    }
}

impl JunctionGraph {
    /// The joints must be sorted.
    pub(super) fn new(joints: Vec<Joint>) -> Result<Self, ExtractError> {
        let share = joints.len().div_ceil(rayon::current_num_threads()).max(LEAST_SHARE);
        let censuses: Vec<Census> = joints.par_chunks(share).map(Census::of).collect();
        let total = |port: usize| censuses.iter().map(|census| census.ports[port]).sum::<usize>();
        if (0..3).any(|port| total(port) != total(port + 3)) {
            return Err(misfit());
        }
        let walks = check_count("ends of junction linels", (0..6).map(total).sum())?;

        // A share writes the arrivals at its own joints: one stretch for each direction.
        let mut arrivals = vec![[0; 5]; walks as usize];
        let mut writers: Vec<Writer<'_>> = censuses.iter().map(|_| Writer::default()).collect();
        let (mut rest, mut walk) = (&mut arrivals[..], 0);
        for heading in Direction::ALL {
            let port = heading.opposite().index();
            let mut leaving = walk;
            for (writer, census) in writers.iter_mut().zip(&censuses) {
                (writer.arrivals[port], rest) = rest.split_at_mut(census.ports[port]);
                writer.first_walks[heading.index()] = leaving;
                leaving += census.ports[heading.index()] as u32;
            }
            walk = leaving;
        }
        let mut vertices = 0;
        for (writer, census) in writers.iter_mut().zip(&censuses) {
            writer.first_vertex = vertices;
            vertices += census.vertices as u32;
        }
        let work = writers.into_par_iter().zip(joints.par_chunks(share)).zip(censuses);
        let shares = work.map(|((writer, joints), census)| writer.write(joints, census)).collect();
        Ok(Self { arrivals, shares })
    }

    pub(super) fn linel_count(&self) -> u32 {
        (self.arrivals.len() / 2) as u32
    }

    #[inline]
    pub(super) fn arrival(&self, walk: u32) -> Arrival {
        let [target @ .., turn] = self.arrivals[walk as usize];
        let target = u32::from_le_bytes(target);
        match turn {
            AT_VERTEX => Arrival::Vertex(target),
            _ => Arrival::Onward {
                walk: target,
                direction: Direction::from_low_bits(turn),
                twist: turn >> 3,
            },
        }
    }

    pub(super) fn into_vertices(self) -> Vec<Joint> {
        let lists = self.shares.into_iter().map(|share| share.vertices);
        let joined = lists.reduce(|mut all, list| {
            all.extend(list);
            all
        });
        joined.unwrap_or_default()
    }
}

#[derive(Default)]
struct Writer<'a> {
    /// By the direction from the joint to the linel.
    arrivals: [&'a mut [[u8; 5]]; 6],
    first_walks: [u32; 6],
    first_vertex: u32,
}

impl Writer<'_> {
    #[inline(always)]
    fn put(&mut self, port: usize, leaving: u32, arrival: u64) {
        let [packed @ .., _, _, _] = arrival.to_le_bytes();
        self.arrivals[port][(leaving - self.first_walks[port]) as usize] = packed;
    }

    #[inline(never)]
    fn write(mut self, joints: &[Joint], census: Census) -> Share {
        let mut share = Share {
            floor: [0, 1, 2].map(|port| self.first_walks[port]),
            heads: vec![[0; 2]; census.heads + 1],
            vertices: vec![Joint::new(0, 0); census.vertices + 1],
        };
        let pack = |target: u32, turn: u8| u64::from(turn) << 32 | u64::from(target);
        let mut walks: [u32; 8] =
            std::array::from_fn(|port| self.first_walks.get(port).map_or(0, |&first| first));
        let (crossings, mut vertices, mut head_count) = (&*CROSSINGS, 0, 0);
        for &joint in joints {
            let Crossing { junctions, heads, twists } = crossings[joint.code() as usize];
            let is_vertex = twists[0] == AT_VERTEX;
            let vertex =
                select_unpredictable(is_vertex, self.first_vertex + vertices as u32, NO_VERTEX);
            // As in the sweep, all is written and only some is counted: a branch would cost more.
            share.vertices[vertices] = joint;
            vertices += usize::from(is_vertex);
            for (port, &walk) in walks[..3].iter().enumerate() {
                share.heads[head_count] = [walk, vertex];
                head_count += usize::from(heads >> port & 1);
            }
            let (low, high) =
                ((junctions | 32).trailing_zeros() as usize, (junctions | 1).ilog2() as usize % 8);
            let onward = |to: usize, twist: u8| pack(walks[to], twist << 3 | to as u8);
            let stop = pack(vertex, AT_VERTEX);
            let ends = [(low, onward(high, twists[0])), (high, onward(low, twists[1]))];
            for (port, onward) in ends {
                self.put(port, walks[port], select_unpredictable(is_vertex, stop, onward));
            }
            for port in
                Direction::each_in(junctions & !(1 << low | 1 << high)).map(Direction::index)
            {
                self.put(port, walks[port], stop);
            }
            walks =
                std::array::from_fn(|port| walks[port] + BITS[usize::from(junctions % 64)][port]);
        }
        share.heads.pop();
        share.vertices.pop();
        share
    }
}
