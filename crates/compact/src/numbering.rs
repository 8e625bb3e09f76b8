//! Gives the frontiers their numbers, and goes between sides and darts.

use dartmap_map2::Pointel;
use dartmap_regions::model::Partition;
use dartmap_regions::{RegionId, Side};

use crate::dart::{BOTTOM, RIGHT, TOP};
use crate::encoding::junction_bit;
use crate::frontiers::{Frontiers, Linel};
use crate::{CompactMap, Encoding, LinelDart};

/// The linel of a dart that starts at a slot, and whether the dart runs south or west.
fn linel_of(start: usize, dart: LinelDart) -> ((u32, bool), bool) {
    let slot = start.min(dart.slot()) as u32;
    ((slot, dart.n() % 2 == BOTTOM), matches!(dart.n(), TOP | RIGHT))
}

impl Frontiers {
    fn of<E: Encoding>(map: &CompactMap<E>) -> Self {
        let bits = &map.encoding;
        let mut sides = Vec::new();
        for (region, least) in map.boundaries() {
            let Some(index) = map.tree.starting_at(least.slot()) else { continue };
            let (mut from, mut at) = (least, map.anchor(index));
            // Starting at a vertex keeps each edge in one piece.
            while !bits.is_on(from.slot()) {
                from = bits.beta1(from);
                at = at.step(from.heading());
            }
            let mut first = None;
            for dart in bits.face(bits.beta1(from)) {
                let (((slot, is_vertical), is_odd), to) =
                    (linel_of(from.slot(), dart), at.step(dart.heading()));
                let here = (Linel { slot, is_vertical, at: at.min(to) }, is_odd);
                first = Some(here.min(first.unwrap_or(here)));
                if let Some(first) = first.take_if(|_| bits.is_on(dart.slot())) {
                    sides.push((first, region, junction_bit(bits.linels(dart.slot())) == 0));
                }
                (from, at) = (dart, to);
            }
        }
        sides
            .sort_unstable_by_key(|&((linel, is_odd), ..)| (linel.slot, linel.is_vertical, is_odd));

        let pairs = sides.chunks_exact(2);
        let regions = pairs.clone().map(|pair| [pair[0].1, pair[1].1]).collect();
        let parents = [&[RegionId::INFINITE], &map.tree.parents[..]].concat();
        let (labels, closed) = (map.labels.clone(), pairs.clone().map(|pair| pair[0].2));
        let mut partition =
            Partition::new(&map.shape, map.outside, labels, parents, regions, closed);
        partition.set_placement(map.placement.clone());
        Self { partition, firsts: pairs.map(|pair| pair[0].0.0).collect() }
    }
}

impl<E: Encoding> CompactMap<E> {
    /// The side of the frontier on which a dart lies. `None` if the map has no such dart.
    pub fn side_of_linel(&self, dart: LinelDart) -> Option<Side> {
        let bits = &self.encoding;
        bits.contains(dart).then_some(())?;
        let first = bits.beta2(bits.end_of_edge(bits.beta2(dart)));
        let starts = bits.beta2(first).slot();
        let linels = bits.rest_of_edge(first).scan(starts, |start, dart| {
            Some(linel_of(std::mem::replace(start, dart.slot()), dart))
        });
        let (least, is_odd) = linels.min()?;
        let firsts = &self.numbered().firsts;
        let frontier = firsts.binary_search_by_key(&least, |linel| (linel.slot, linel.is_vertical));
        Some(Side::new(2 * frontier.ok()? as u32 + u32::from(is_odd)))
    }

    /// The dart of the [minimal layer](Self::minimal_layer) that is this side. `None` if the map
    /// has no such side.
    pub fn dart_on(&self, side: Side) -> Option<LinelDart> {
        let is_known = side.frontier().index() < self.numbered().firsts.len();
        is_known.then(|| self.last_dart(side).0)
    }

    pub(crate) fn numbered(&self) -> &Frontiers {
        self.frontiers.get_or_init(|| Frontiers::of(self))
    }

    /// A side's last dart, and the pointel at which that ends.
    pub(crate) fn last_dart(&self, side: Side) -> (LinelDart, Pointel) {
        let Linel { slot, is_vertical, at } = self.numbered().firsts[side.frontier().index()];
        let inward = LinelDart::new(slot as usize, if is_vertical { BOTTOM } else { RIGHT });
        let (first, start) = match is_vertical == side.index().is_multiple_of(2) {
            true => (inward, at.step(inward.heading().opposite())),
            false => (self.encoding.beta2(inward), at),
        };
        let darts = self.encoding.rest_of_edge(first);
        darts.fold((first, start), |(_, at), dart| (dart, at.step(dart.heading())))
    }
}
