//! Which regions cut others off from the infinite one: the cut vertices of an adjacency graph.
//!
//! One depth-first search with Hopcroft and Tarjan's low points, on a stack of its own, in time
//! linear in the number of contacts.

use crate::RegionId;
use crate::containers::Groups;

/// For each region from 0, the nearest one that every path to region 0 must cross, or region 0.
///
/// It takes the number of finite regions, and the pairs that a path may step between, in any order
/// and with any repeats.
///
/// # Panics
/// If a pair names a region beyond that number.
pub fn enclosure_tree(
    regions: usize,
    contacts: impl Iterator<Item = [RegionId; 2]> + Clone,
) -> Vec<RegionId> {
    let count = regions + 1;
    let steps = contacts.flat_map(|[a, b]| [(a.index(), b), (b.index(), a)]);
    let graph = Groups::collect(count, steps);

    const UNSEEN: u32 = u32::MAX;
    let (mut rank, mut low) = (vec![UNSEEN; count], vec![0; count]);
    let mut tree_edges = Vec::with_capacity(regions);
    let mut stack = vec![(RegionId::INFINITE, graph.get(0).iter())];
    rank[0] = 0;
    while let Some((region, untried)) = stack.last_mut() {
        let region = *region;
        match untried.next() {
            Some(&next) if rank[next.index()] == UNSEEN => {
                tree_edges.push((region, next));
                rank[next.index()] = tree_edges.len() as u32;
                low[next.index()] = rank[next.index()];
                stack.push((next, graph.get(next.index()).iter()));
            }
            Some(&seen) => low[region.index()] = low[region.index()].min(rank[seen.index()]),
            None => {
                stack.pop();
                if let Some((above, _)) = stack.last() {
                    low[above.index()] = low[above.index()].min(low[region.index()]);
                }
            }
        }
    }

    let mut nearest = vec![RegionId::INFINITE; count];
    for (above, region) in tree_edges {
        let is_cut = low[region.index()] >= rank[above.index()];
        nearest[region.index()] = if is_cut { above } else { nearest[above.index()] };
    }
    nearest
}
