use dartmap_darts::{Dart, GMap, GeneralizedMap, Topology};
use dartmap_regions::ExtractError;
use dartmap_regions::building::inconsistent;

use super::facets::Facets;

/// Merges the cells that continue each other in a straight line or plane, from the facets down.
/// Gives the map, and the dart of `facets` that each of its darts was.
pub(super) fn merge_aligned(
    facets: &Facets<'_>,
) -> Result<(GeneralizedMap, Vec<u32>), ExtractError> {
    let n = facets.tables.dimension();
    let mut sides: Vec<_> = facets.sides().map(|(number, _)| number).collect();
    // The numbers of the darts must not depend on the order in which the sides were made.
    sides.sort_by_cached_key(|&side| facets.get(side).map(|side| (side.corner, side.facet)));
    let mut map = stored(facets, &sides)?;
    let origin = |dart: Dart| {
        sides[dart.index() / facets.size as usize] * facets.size + dart.number() % facets.size
    };

    for i in (0..n - 1).rev() {
        // The way from an i-cell into the (i + 1)-cell of a dart.
        let way = |dart: Dart| facets.description(origin(dart)).steps()[n - 1 - i];
        let is_straight = |&dart: &Dart| {
            let (one, other) = (way(dart), way(map.alpha(i + 1, dart)));
            one.axis == other.axis && one.up != other.up
        };
        for dart in map.cells(i).filter(is_straight).collect::<Vec<_>>() {
            // Where more than two cells meet, the removal is refused and changes nothing.
            _ = map.remove_cell(i, dart);
        }
    }
    let origins = map.compact().into_iter().map(origin).collect();
    Ok((map, origins))
}

/// The darts of these sides, in this order.
fn stored(facets: &Facets<'_>, sides: &[u32]) -> Result<GeneralizedMap, ExtractError> {
    let (n, size) = (facets.tables.dimension(), facets.size);
    let mut places = vec![0; facets.side_bound() as usize];
    (0..).zip(sides).for_each(|(place, &side)| places[side as usize] = place);
    let renamed = |dart: u32| Dart::new(places[(dart / size) as usize] * size + dart % size);

    facets.check_room(sides.len(), (n + 1) * size_of::<u32>())?;
    let mut map =
        GeneralizedMap::with_darts(n, sides.len() * size as usize).map_err(inconsistent)?;
    for dart in sides.iter().flat_map(|&side| facets.darts_of(side)) {
        (0..=n).for_each(|i| map.set_link(i, renamed(dart), Some(renamed(facets.alpha(i, dart)))));
    }
    Ok(map)
}
