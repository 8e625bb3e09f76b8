//! Intensities on the facets between regions. A facet's value is the mean of its two pixels.

use dartmap_regions::{Frontier, FrontierId, RegionId, RegionMap};
use hashbrown::HashMap;

use super::source::Intensities;
use super::statistics::Statistics;
use crate::AnalysisError;
use crate::facets::{FrontierFacets, Image, Stretch};
use crate::rows::{row_number, try_for_each_row};

/// For each channel, the statistics of each frontier. A facet on the frame has no value.
pub fn on_frontiers(
    map: &dyn RegionMap,
    facets: &dyn FrontierFacets,
    image: &mut dyn Intensities,
) -> Result<Vec<Vec<Statistics>>, AnalysisError> {
    let (finder, partition) = (FrontierFinder::new(map, facets)?, map.partition());
    let no_wraps = vec![false; partition.shape().len()];
    on_facets(Image::of(map)?, image, &no_wraps, partition.frontier_count(), |stretch| {
        finder.frontier_of(stretch).map(FrontierId::index)
    })
}

/// For each channel, the statistics of `count` sets of facets, into which `set_of` sorts them.
pub(crate) fn on_facets(
    labels: Image<'_>,
    image: &mut dyn Intensities,
    wraps: &[bool],
    count: usize,
    set_of: impl Fn(&Stretch) -> Option<usize>,
) -> Result<Vec<Vec<Statistics>>, AnalysisError> {
    let shape = labels.shape;
    image.check_shape(shape)?;
    let mut channels = vec![vec![Statistics::default(); count]; image.channels()];
    let mut recent = RecentRows::new(labels, image.channels(), wraps[0]);
    try_for_each_row(shape, |row| {
        image.read_row(recent.make_room(row.number)).map_err(AnalysisError::Read)?;
        let mut add = |stretch: Stretch| {
            let Some(set) = set_of(&stretch) else { return };
            for (channel, sets) in channels.iter_mut().enumerate() {
                let [before, after] = stretch.pixels.map(|(row, x)| {
                    &recent.get(row)[channel * labels.width() + x..][..stretch.count]
                });
                before.iter().zip(after).for_each(|(a, &b)| sets[set].add(a.midpoint(b)));
            }
        };
        labels.inner_stretches(row, &mut add);
        labels.wrapping_stretches(row, wraps, &mut add);
        Ok::<_, AnalysisError>(())
    })?;
    Ok(channels)
}

/// The rows that a later one can lie against: the last slice, and the first if its axis wraps.
struct RecentRows {
    values: Vec<f64>,
    row_length: usize,
    /// This many rows are kept for good. The others take turns.
    kept: usize,
    turning: usize,
}

impl RecentRows {
    fn new(labels: Image<'_>, channels: usize, keeps_first_slice: bool) -> Self {
        let slice = if labels.shape.len() > 1 { labels.stride(0) } else { 0 };
        let kept = if keeps_first_slice { slice } else { 0 };
        Self { values: Vec::new(), row_length: labels.width() * channels, kept, turning: slice + 1 }
    }

    fn start_of(&self, row: usize) -> usize {
        let place =
            row.checked_sub(self.kept).map_or(row, |later| self.kept + later % self.turning);
        place * self.row_length
    }

    fn make_room(&mut self, row: usize) -> &mut [f64] {
        let start = self.start_of(row);
        self.values.resize(self.values.len().max(start + self.row_length), 0.0);
        &mut self.values[start..][..self.row_length]
    }

    fn get(&self, row: usize) -> &[f64] {
        &self.values[self.start_of(row)..][..self.row_length]
    }
}

/// Finds a facet's frontier. Only the facets of a pair's lesser frontiers need to be listed.
struct FrontierFinder {
    largest_of_pair: HashMap<[RegionId; 2], FrontierId>,
    /// By axis, and by the row and the x of the pixel after the facet.
    listed: HashMap<(usize, (usize, usize)), FrontierId>,
}

impl FrontierFinder {
    fn new(map: &dyn RegionMap, facets: &dyn FrontierFacets) -> Result<Self, AnalysisError> {
        let shape = map.partition().shape();
        let mut largest_first: Vec<_> = Frontier::all(map).collect();
        largest_first.sort_by_cached_key(|frontier| std::cmp::Reverse(frontier.size()));
        let (mut largest_of_pair, mut listed) = (HashMap::new(), HashMap::new());
        for frontier in largest_first {
            let pair = [frontier.region().id(), frontier.across().id()];
            if *largest_of_pair.entry(pair).or_insert(frontier.id()) == frontier.id() {
                continue;
            }
            facets.for_each_facet(frontier.id(), &mut |axis, pointel| {
                let (across, x) = (&pointel[..shape.len() - 1], pointel[shape.len() - 1]);
                if pointel[axis] < shape[axis] {
                    listed.insert((axis, (row_number(shape, across), x)), frontier.id());
                }
            })?;
        }
        Ok(Self { largest_of_pair, listed })
    }

    fn frontier_of(&self, stretch: &Stretch) -> Option<FrontierId> {
        let [a, b] = stretch.regions;
        let listed = self.listed.get(&(stretch.axis, stretch.pixels[1]));
        listed.or_else(|| self.largest_of_pair.get(&[a.min(b), a.max(b)])).copied()
    }
}
