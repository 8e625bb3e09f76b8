//! Numbers the map's edges. One that seams cut is a *chain* of edges of several bands, and takes
//! its place and its direction from the earliest of those, its *head*.

use std::ops::Range;

use dartmap_regions::{Side, watch};

use crate::scan::edges::Darts;

/// A dart of one of the bands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct BandDart {
    pub(super) band: usize,
    pub(super) dart: u32,
}

impl BandDart {
    pub(super) fn opposite(self) -> Self {
        Self { dart: self.dart ^ 1, ..self }
    }

    /// The dart that goes on from this one in the next band, if it arrives at a stub.
    fn beyond_seam(self, bands: &[Darts]) -> Option<Self> {
        let Darts { next, crossings: [top, _] } = &bands[self.band];
        let crossing = (next[self.dart as usize] as usize).checked_sub(next.len())?;
        Some(match crossing.checked_sub(top.len()) {
            Some(k) => Self { band: self.band + 1, dart: bands[self.band + 1].crossings[0][k] },
            None => {
                Self { band: self.band - 1, dart: bands[self.band - 1].crossings[1][crossing] ^ 1 }
            }
        })
    }
}

/// Some edges of a band that follow each other, and then perhaps the head of a chain.
pub(super) struct Batch {
    pub(super) band: usize,
    /// The edges that no seam cuts.
    pub(super) whole: Range<usize>,
    pub(super) chain: Option<Chain>,
}

pub(super) struct Chain {
    /// Where [`Numbering::links`] has the darts that make up the even dart, in order.
    links: Range<usize>,
    /// If so, the head is the first link.
    pub(super) is_closed: bool,
}

const UNNAMED: u32 = u32::MAX;

pub(super) struct Numbering {
    /// The map's edges, in order.
    pub(super) batches: Vec<Batch>,
    pub(super) edge_count: usize,
    links: Vec<BandDart>,
    /// For each edge of each band, the map's dart that its even dart is part of.
    names: Vec<Vec<u32>>,
}

impl Numbering {
    pub(super) fn new(bands: &[Darts]) -> Self {
        let names = bands.iter().map(|darts| vec![UNNAMED; darts.next.len() / 2]).collect();
        let mut numbering = Self { batches: Vec::new(), edge_count: 0, links: Vec::new(), names };
        for (band, Darts { next, crossings }) in bands.iter().enumerate() {
            watch::checkpoint();
            let mut cut: Vec<_> =
                crossings.iter().flatten().map(|&dart| dart as usize / 2).collect();
            cut.sort_unstable();
            cut.dedup();
            let (mut done, end) = (0, next.len() / 2);
            for edge in cut.into_iter().chain([end]) {
                let whole = std::mem::replace(&mut done, edge + 1)..edge;
                numbering.name_whole(band, whole.clone());
                let is_head = numbering.names[band].get(edge) == Some(&UNNAMED);
                let head = BandDart { band, dart: 2 * edge as u32 };
                let chain = is_head.then(|| numbering.name_chain(bands, head));
                if is_head || !whole.is_empty() {
                    numbering.batches.push(Batch { band, whole, chain });
                }
            }
        }
        numbering
    }

    fn name_whole(&mut self, band: usize, edges: Range<usize>) {
        let first = self.edge_count;
        self.edge_count += edges.len();
        for (k, name) in self.names[band][edges].iter_mut().enumerate() {
            *name = 2 * (first + k) as u32;
        }
    }

    fn name_chain(&mut self, bands: &[Darts], head: BandDart) -> Chain {
        let from = |first: BandDart| {
            let onward =
                move |link: &BandDart| link.beyond_seam(bands).filter(|&next| next != first);
            std::iter::successors(Some(first), onward)
        };
        let last_back = from(head.opposite()).last().unwrap_or(head);
        let is_closed = last_back.beyond_seam(bands).is_some();
        let start = self.links.len();
        for link in from(if is_closed { head } else { last_back.opposite() }) {
            self.names[link.band][link.dart as usize / 2] =
                2 * self.edge_count as u32 + link.dart % 2;
            self.links.push(link);
        }
        self.edge_count += 1;
        Chain { links: start..self.links.len(), is_closed }
    }

    pub(super) fn links(&self, chain: &Chain) -> &[BandDart] {
        &self.links[chain.links.clone()]
    }

    /// Gives the map's dart that a dart of this band is part of.
    #[inline]
    pub(super) fn namer(&self, band: usize) -> impl Fn(u32) -> Side {
        let names = &self.names[band][..];
        move |dart| Side::new(names[dart as usize / 2] ^ dart & 1)
    }

    /// The map's β1.
    pub(super) fn next(&self, bands: &[Darts]) -> Vec<Side> {
        let mut next = Vec::with_capacity(2 * self.edge_count);
        for Batch { band, whole, chain } in &self.batches {
            watch::checkpoint();
            let darts = &bands[*band].next[2 * whole.start..2 * whole.end];
            next.extend(darts.iter().copied().map(self.namer(*band)));
            let Some(chain) = chain else { continue };
            let links = self.links(chain);
            next.extend(match chain.is_closed {
                true => self.namer(*band)(links[0].dart).frontier().sides(),
                false => [links[links.len() - 1], links[0].opposite()]
                    .map(|last| self.namer(last.band)(bands[last.band].next[last.dart as usize])),
            });
        }
        next
    }
}
