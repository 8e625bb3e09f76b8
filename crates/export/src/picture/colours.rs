use dartmap_interpixel::Label;
use dartmap_regions::RegionId;
use dartmap_regions::containers::Groups;
use dartmap_regions::model::Partition;

/// `0xRRGGBB`.
pub(crate) type Colour = u32;

pub(super) const PAPER: Colour = 0xffffff;
pub(super) const INK: Colour = 0x23272f;
pub(super) const FAINT_INK: Colour = 0x7c8490;
pub(super) const DART_INK: Colour = 0x14306e;
pub(super) const JUNCTION: Colour = 0xd1242f;

/// Light enough for ink to be read on them.
const FILLS: [Colour; 16] = [
    0xa8d1ee, 0xf9cd8b, 0xb0dda6, 0xf4b0ab, 0xcbb8e6, 0xf5ee9a, 0x8fdad2, 0xd3b295, 0xf8c9e6,
    0xd0d5db, 0x77a8dc, 0xee9c68, 0x74bd8b, 0xdc8aa2, 0xa396d6, 0xbfc069,
];

/// Gives labels the fills in turn, from the least.
#[derive(Debug)]
pub(crate) struct Palette(Vec<Label>);

impl Palette {
    pub(crate) fn of(partition: &Partition) -> Self {
        let mut labels: Vec<Label> = partition.labels().iter().collect();
        labels.sort_unstable();
        labels.dedup();
        Self(labels)
    }

    pub(crate) fn fill(&self, label: Label) -> Colour {
        FILLS[self.rank(label) % FILLS.len()]
    }

    fn rank(&self, label: Label) -> usize {
        self.0.partition_point(|&other| other < label)
    }

    /// A colour for each region of a 2D map, from 0: that of its label, unless a neighbour has it.
    pub(super) fn colour(&self, plane: &Partition, label: impl Fn(usize) -> Label) -> Vec<Colour> {
        let finite = plane.frontier_regions().iter().filter(|on| !on.contains(&RegionId::INFINITE));
        let mut pairs: Vec<_> = finite.flat_map(|&[a, b]| [(a, b), (b, a)]).collect();
        pairs.sort_unstable();
        pairs.dedup();
        let pairs = pairs.iter().map(|&(a, b)| (a.index(), b.index()));
        let neighbours = Groups::collect(plane.region_count() + 1, pairs);

        let mut colours = vec![PAPER; neighbours.len()];
        for region in peeling_order(&neighbours).into_iter().rev() {
            let wanted = self.rank(label(region));
            let mut fills = (wanted..wanted + FILLS.len()).map(|k| FILLS[k % FILLS.len()]);
            let is_free = |fill: &_| neighbours.get(region).iter().all(|&n| colours[n] != *fill);
            colours[region] = fills.find(is_free).unwrap_or(PAPER);
        }
        colours
    }
}

/// The finite regions, each with fewer neighbours after it than there are fills. A planar graph
/// always has a vertex with five neighbours at most, so none is left over.
fn peeling_order(neighbours: &Groups<usize>) -> Vec<usize> {
    let mut left: Vec<usize> = (0..neighbours.len()).map(|k| neighbours.get(k).len()).collect();
    let mut order: Vec<usize> = (1..left.len()).filter(|&k| left[k] < FILLS.len()).collect();
    let mut done = 0;
    while let Some(&region) = order.get(done) {
        done += 1;
        for &neighbour in neighbours.get(region) {
            left[neighbour] -= 1;
            if left[neighbour] + 1 == FILLS.len() {
                order.push(neighbour);
            }
        }
    }
    order
}
