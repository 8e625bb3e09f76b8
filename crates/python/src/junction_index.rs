use dartmap::AnyMap;
use dartmap::regions::Junction;
use dartmap::regions::containers::Groups;

/// A map's junctions by their rows in its table, and the rows around each region.
pub struct JunctionIndex {
    pub all: Vec<Junction>,
    pub of_region: Groups<usize>,
}

impl JunctionIndex {
    pub fn of(map: &AnyMap) -> Self {
        let all: Vec<Junction> = map.junctions().into_iter().flatten().collect();
        let around = all.iter().enumerate().flat_map(|(row, junction)| {
            let regions = junction.regions.iter().enumerate();
            let distinct = regions.filter(|&(k, region)| !junction.regions[..k].contains(region));
            distinct.map(move |(_, region)| (region.index(), row))
        });
        Self { of_region: Groups::collect(map.regions().len() + 1, around), all }
    }
}
