//! Links the junction linels end to end, with no search.
//!
//! A step along an axis keeps scan order, so the k-th pointel from which a junction linel leads
//! forward along that axis lies just before the k-th from which one leads back.

use std::sync::LazyLock;

use dartmap_regions::ExtractError;
use dartmap_regions::plumbing::check_count;
use rayon::prelude::*;

use super::misfit;
use crate::direction::Direction;
use crate::partial::Joint;
use crate::window::{CODES, Window, Windows, heads_among};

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
    /// The forward walk along each head.
    pub(super) heads: Vec<u32>,
    vertices: Vec<Joint>,
}

/// What lies at the end of a walk.
pub(super) enum Arrival {
    Vertex(u32, Port),
    /// The next walk, on which wing `i` goes on as wing `i + twist`.
    Onward {
        walk: u32,
        direction: Direction,
        twist: u8,
    },
}

/// The spokes of a vertex that belong to one of its linels.
#[derive(Clone, Copy, Default)]
pub(super) struct Port(u8);

impl Port {
    #[inline]
    pub(super) fn first_spoke(self) -> usize {
        usize::from(self.0 % 32)
    }

    #[inline]
    pub(super) fn degree(self) -> usize {
        3 + usize::from(self.0 >> 5 & 1)
    }
}

/// Set in the last byte of an arrival if the rest of it is a [`Port`].
const AT_VERTEX: u8 = 1 << 7;

/// What the graph needs of a window, kept small for the cache.
#[derive(Clone, Copy, Default)]
#[repr(align(8))]
struct Crossing {
    junctions: u8,
    heads: u8,
    /// At a vertex, the last byte of the arrival from each direction. Elsewhere, the first two are
    /// those from the lower and from the higher direction.
    turns: [u8; 6],
}

impl Crossing {
    fn new(window: &Window) -> Self {
        let port = |k: usize| {
            AT_VERTEX | u8::from(window.fans[k].degree() == 4) << 5 | window.first_spokes[k]
        };
        let (junctions, mut turns) = (window.junctions, std::array::from_fn(port));
        if !window.is_vertex() {
            // The first wing is the last spoke of the fan by which it arrives.
            let (degree, last) = (window.spoke_count / 2, usize::from(window.spoke_count) - 1);
            turns[0] = (window.partners[last / 2] - degree) << 3 | junctions.ilog2() as u8;
            turns[1] = window.partners[last] << 3 | junctions.trailing_zeros() as u8;
        }
        Self { junctions, heads: window.heads(), turns }
    }
}

static CROSSINGS: LazyLock<[Crossing; CODES]> = LazyLock::new(|| {
    let mut table = [Crossing::default(); CODES];
    for (code, window) in Windows::table().iter().filter(|(_, window)| window.junctions != 0) {
        table[code] = Crossing::new(window);
    }
    table
});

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
            AT_VERTEX.. => Arrival::Vertex(target, Port(turn)),
            _ => Arrival::Onward {
                walk: target,
                direction: Direction::from_low_bits(turn),
                twist: turn >> 3,
            },
        }
    }

    /// Reads the arrivals beyond a linel in order, from `done` on. That brings them into the cache
    /// far faster than the hops of an edge would.
    #[inline]
    pub(super) fn read_ahead(&self, linel: u32, done: &mut u32) {
        const AHEAD: u32 = 1 << 13;
        const IN_A_LINE: usize = 64 / 5;
        if *done < linel + AHEAD {
            let start = std::mem::replace(done, linel + AHEAD + AHEAD / 4) as usize;
            for half in self.arrivals.chunks(self.linel_count() as usize) {
                let ahead = half.iter().take(*done as usize).skip(start).step_by(IN_A_LINE);
                std::hint::black_box(ahead.fold(0, |any, arrival| any | arrival[0]));
            }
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
    #[inline(never)]
    fn write(mut self, joints: &[Joint], census: Census) -> Share {
        let (mut heads, mut head_count) = (vec![0; census.heads + 1], 0);
        let mut vertices = Vec::with_capacity(census.vertices);
        // How many linels have been passed in each direction.
        let (crossings, mut passed) = (&*CROSSINGS, [0_u32; 6]);
        let mut put = |port: usize, place: u32, target: u32, turn: u8| {
            let [a, b, c, d] = target.to_le_bytes();
            self.arrivals[port][place as usize] = [a, b, c, d, turn];
        };
        for &joint in joints {
            let crossing = &crossings[joint.code() as usize];
            let [from_low, from_high, ..] = crossing.turns;
            if from_low < AT_VERTEX {
                let (low, high) = (usize::from(from_high % 8), usize::from(from_low % 8));
                let places = [passed[low], passed[high]];
                (passed[low], passed[high]) = (places[0] + 1, places[1] + 1);
                let walks = [self.first_walks[low] + places[0], self.first_walks[high] + places[1]];
                put(low, places[0], walks[1], from_low);
                put(high, places[1], walks[0], from_high);
                // As in the sweep, it is always written and only sometimes counted.
                heads[head_count] = walks[0];
                head_count += usize::from(crossing.heads != 0);
                continue;
            }
            let vertex = self.first_vertex + vertices.len() as u32;
            vertices.push(joint);
            for port in Direction::each_in(crossing.junctions).map(Direction::index) {
                let place = passed[port];
                passed[port] += 1;
                put(port, place, vertex, crossing.turns[port]);
                heads[head_count] = self.first_walks[port] + place;
                head_count += usize::from(port < 3);
            }
        }
        heads.pop();
        Share { floor: [0, 1, 2].map(|port| self.first_walks[port]), heads, vertices }
    }
}
