//! The darts as text, for snapshots and diffs.

use std::io::{self, BufWriter, Write};

use dartmap_darts::{GMap, Map};
use dartmap_regions::plumbing::Partition;
use dartmap_regions::{RegionId, RegionMap, Side};

/// Writes a line for each region with its label and parent, and then one for each dart with β0 to
/// βn, its region and its frontier. What a dart does not have is a `-`.
///
/// Darts are numbered from 0 in the map's order. `regions` is most often the map itself, and
/// `side_of` gives the side of its frontier on which a dart lies, if it lies on one.
///
/// ```
/// let map = dartmap_map2::Map2::extract(ndarray::array![[7]].view())?;
/// let mut text = Vec::new();
/// // Each dart of a `Map2` is a side.
/// dartmap_export::write_map_dump(&map, &map, Some, &mut text)?;
/// assert!(text.starts_with(b"2-map regions=1 darts=2\n\nregion label parent\n1 7 0\n"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn write_map_dump<M: Map>(
    map: &M,
    regions: &dyn RegionMap,
    side_of: impl Fn(M::Dart) -> Option<Side>,
    mut out: impl Write,
) -> io::Result<()> {
    let dump = Dump {
        kind: "map",
        link_name: "beta",
        dimension: map.dimension(),
        darts: map.darts().collect(),
        link: &|i, dart| map.beta(i, dart),
        index: &|dart| map.dart_index(dart),
        side_of: &side_of,
    };
    dump.write(regions.partition(), &mut out)
}

/// The same as [`write_map_dump`] for a G-map, with α0 to αn.
pub fn write_gmap_dump<G: GMap>(
    map: &G,
    regions: &dyn RegionMap,
    side_of: impl Fn(G::Dart) -> Option<Side>,
    mut out: impl Write,
) -> io::Result<()> {
    let dump = Dump {
        kind: "G-map",
        link_name: "alpha",
        dimension: map.dimension(),
        darts: map.darts().collect(),
        link: &|i, dart| Some(map.alpha(i, dart)),
        index: &|dart| map.dart_index(dart),
        side_of: &side_of,
    };
    dump.write(regions.partition(), &mut out)
}

struct Dump<'a, D> {
    kind: &'static str,
    link_name: &'static str,
    dimension: usize,
    darts: Vec<D>,
    link: &'a dyn Fn(usize, D) -> Option<D>,
    index: &'a dyn Fn(D) -> Option<usize>,
    side_of: &'a dyn Fn(D) -> Option<Side>,
}

impl<D: Copy + Ord> Dump<'_, D> {
    fn write(&self, partition: &Partition, out: &mut dyn Write) -> io::Result<()> {
        let mut out = BufWriter::with_capacity(1 << 16, out);
        let (regions, darts) = (partition.region_count(), self.darts.len());
        writeln!(out, "{}-{} regions={regions} darts={darts}", self.dimension, self.kind)?;

        writeln!(out, "\nregion label parent")?;
        for (region, label) in (1..).map(RegionId::new).zip(partition.labels().iter()) {
            writeln!(out, "{region} {label} {}", partition.parent(region))?;
        }

        write!(out, "\ndart")?;
        (0..=self.dimension).try_for_each(|i| write!(out, " {}{i}", self.link_name))?;
        writeln!(out, " region frontier")?;
        for (number, &dart) in self.darts.iter().enumerate() {
            write!(out, "{number}")?;
            for i in 0..=self.dimension {
                match (self.link)(i, dart).and_then(|linked| self.number(linked)) {
                    Some(linked) => write!(out, " {linked}")?,
                    None => write!(out, " -")?,
                }
            }
            match (self.side_of)(dart) {
                Some(side) => writeln!(out, " {} {}", partition.region_on(side), side.frontier())?,
                None => writeln!(out, " - -")?,
            }
        }
        out.flush()
    }

    fn number(&self, dart: D) -> Option<usize> {
        place_of(&self.darts, dart, (self.index)(dart))
    }
}

/// Where a dart stands among all darts, which ascend. That is often its index.
pub(crate) fn place_of<D: Ord>(darts: &[D], dart: D, index: Option<usize>) -> Option<usize> {
    let guess = index.filter(|&index| darts.get(index) == Some(&dart));
    guess.or_else(|| darts.binary_search(&dart).ok())
}
