use dartmap_regions::RegionId;
use dartmap_regions::containers::UnionFind;

/// The inclusion tree, from the connected pieces of the boundary.
///
/// `pieces` joins the parts of the boundary that hang together, and `contacts` names each region
/// that a part touches. The region around a piece comes first in scan order, and is the parent of
/// the piece's other regions.
pub(crate) fn parents(
    region_count: usize,
    pieces: UnionFind,
    contacts: impl Iterator<Item = (usize, RegionId)> + Clone,
) -> Vec<RegionId> {
    let (piece_of, count) = pieces.into_sets();
    let contacts = contacts.map(|(part, region)| (piece_of[part] as usize, region));
    let mut around = vec![RegionId::new(u32::MAX); count as usize];
    contacts.clone().for_each(|(piece, region)| around[piece] = around[piece].min(region));

    let mut parents = vec![RegionId::INFINITE; region_count + 1];
    for (piece, region) in contacts.filter(|&(piece, region)| region != around[piece]) {
        parents[region.index()] = around[piece];
    }
    parents
}
