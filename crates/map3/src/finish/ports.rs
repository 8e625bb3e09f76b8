//! Where the edges end at vertices: which darts leave along the spokes of each port.

use std::sync::atomic::{AtomicU64, Ordering};

use dartmap_darts::Dart;
use dartmap_regions::ExtractError;
use dartmap_regions::building::check_count;
use dartmap_regions::watch::checkpoint;

use super::chains::ChainEnd;
use crate::partial::JunctionPointel;
use crate::skeleton::Wing;
use crate::window::{SPOKES_IN_A_PORT, ShortList, Window, Windows};

const SPOKES: usize = SPOKES_IN_A_PORT as usize;
/// The vertices whose items are listed together. The list stays in the nearest cache.
const BATCH: usize = 128;

pub(super) struct Ports {
    pub(super) vertices: Vec<JunctionPointel>,
    /// For each vertex, where its ports start in `darts`.
    firsts: Vec<u32>,
    /// For each port, the first dart of its edge, and how far after that the dart of each spoke is.
    /// One thread writes each.
    darts: Vec<AtomicU64>,
}

/// The ports of one vertex.
#[derive(Clone, Copy)]
pub(super) struct Spokes<'p> {
    darts: &'p [AtomicU64],
    first_port: u32,
}

/// By end, degree from 3, and twist: which of an edge's darts leaves along each spoke.
const DARTS_OF_SPOKES: [[[[u8; SPOKES]; SPOKES]; 2]; 2] = {
    const fn of_edge(end: usize, degree: usize) -> [[u8; SPOKES]; SPOKES] {
        let (mut darts, mut case) = ([[0; SPOKES]; SPOKES], 0);
        while case < degree * degree {
            let (twist, wing) = (case / degree, case % degree);
            let spoke = match end {
                // Following a face back, and looking from there, reverses the fan twice.
                0 => (wing + degree - twist) % degree,
                // From the far end of the last linel, the fan runs the other way.
                _ => degree - 1 - (wing + twist) % degree,
            };
            darts[twist][spoke] = (2 * wing + end) as u8;
            case += 1;
        }
        darts
    }
    [[of_edge(0, 3), of_edge(0, 4)], [of_edge(1, 3), of_edge(1, 4)]]
};

impl Ports {
    pub(super) fn new(vertices: Vec<JunctionPointel>) -> Result<Self, ExtractError> {
        let (windows, mut count) = (Windows::table(), 0);
        let first = |vertex: &JunctionPointel| {
            let own = usize::from(windows.get(vertex.code()).port_count);
            count += own;
            (count - own) as u32
        };
        let firsts = vertices.iter().map(first).collect();
        check_count("darts", count)?;
        Ok(Self { vertices, firsts, darts: bytemuck::zeroed_vec(count) })
    }

    /// Gives an open edge's darts to the ports at its ends. False if one has another degree.
    #[inline]
    pub(super) fn attach(&self, ends: [ChainEnd; 2], first_wing: Wing, degree: usize) -> bool {
        for (end, darts) in ends.iter().zip(&DARTS_OF_SPOKES) {
            let offsets = u32::from_le_bytes(darts[degree - 3][end.twist.places(degree)]);
            let packed =
                u64::from(offsets) << u32::BITS | u64::from(first_wing.forward_dart().number());
            let port = self.firsts[end.vertex.index()] as usize + end.port.index();
            self.darts[port].store(packed, Ordering::Relaxed);
        }
        ends.iter().all(|end| end.port.degree() == degree)
    }

    /// Gives `each` the items that every vertex's window has in one of its lists, in order.
    #[inline(always)]
    pub(super) fn for_each_item<T: Copy + Default, const MOST: usize>(
        &self,
        list_of: impl Fn(&Window) -> &ShortList<T, MOST>,
        mut each: impl FnMut(Spokes<'_>, T),
    ) {
        let windows = Windows::table();
        let (mut items, mut first_ports) =
            (vec![T::default(); BATCH * MOST], vec![0; BATCH * MOST]);
        for (vertices, firsts) in self.vertices.chunks(BATCH).zip(self.firsts.chunks(BATCH)) {
            checkpoint();
            let mut count = 0;
            for (vertex, &first) in vertices.iter().zip(firsts) {
                let list = list_of(windows.get(vertex.code()));
                items[count..][..MOST].copy_from_slice(&list.padded);
                first_ports[count..][..MOST].fill(first);
                count += usize::from(list.len);
            }
            for (&item, &first_port) in items[..count].iter().zip(&first_ports) {
                each(Spokes { darts: &self.darts, first_port }, item);
            }
        }
    }
}

impl Spokes<'_> {
    /// The dart that leaves along a spoke.
    #[inline(always)]
    pub(super) fn dart(self, spoke: u8) -> Dart {
        let (port, place) = (usize::from(spoke) / SPOKES, usize::from(spoke) % SPOKES);
        let packed = self.darts[self.first_port as usize + port].load(Ordering::Relaxed);
        let offset = (packed >> u32::BITS >> (8 * place)) as u8;
        Dart::new(packed as u32 + u32::from(offset))
    }
}
