use dartmap_analysis::compare::{
    Comparison, ErrorKind, Feature, Match, Segmentation, SegmentationError,
};

use super::axes::{WorldAxis, named_axes};
use super::column::{Column, Columns};
use super::rows::Table;

impl Table<'_> {
    /// One row: `truth_objects`, `found_objects`, `matched`, the count of each kind of error, and
    /// the scores.
    pub fn summary_of(comparison: &Comparison<'_>) -> Self {
        let objects = [
            ("truth_objects", Some(comparison.truth_objects().count())),
            ("found_objects", Some(comparison.found_objects().count())),
            ("matched", Some(comparison.matched())),
        ];
        let errors = ErrorKind::ALL.iter().map(|&kind| (kind.name(), comparison.count(kind)));
        let counts = objects.into_iter().chain(errors).map(|(name, n)| (name, counts([n])));
        let scores = comparison.scores();
        let scores = [
            ("dice", scores.dice),
            ("panoptic_quality", scores.panoptic_quality),
            ("voi_split", scores.voi_split),
            ("voi_merge", scores.voi_merge),
            ("adapted_rand_error", scores.adapted_rand_error),
        ];
        let scores = scores.map(|(name, score)| (name, Column::Reals(vec![score])));
        Self::from_columns(named(counts.chain(scores)))
    }

    /// A row for each of these errors of a comparison: `error` (from 1), `kind`, `size`,
    /// `truth_labels`, `found_labels`; its pixel's index, x first; what topology differs there; the
    /// objects' numbers from 1; and the pixel's centre in the world of the true map.
    pub fn errors_of(comparison: &Comparison<'_>, errors: &[SegmentationError]) -> Self {
        let (truth, found) = (comparison.truth().objects(), comparison.found().objects());
        let partition = truth.map().partition();
        let dimension = partition.shape().len();
        let lists = |objects: fn(&SegmentationError) -> &[usize], value: &dyn Fn(usize) -> i128| {
            let list = |error| objects(error).iter().map(|&object| value(object)).collect();
            Column::IntegerLists(errors.iter().map(list).collect())
        };
        let mut columns = named([
            ("error", Column::Integers((1..=errors.len() as u64).collect())),
            ("kind", Column::Words(errors.iter().map(|error| error.kind.name()).collect())),
            ("size", Column::Integers(errors.iter().map(|error| error.size).collect())),
            ("truth_labels", lists(|error| &error.truth, &|object| truth.label(object).value())),
            ("found_labels", lists(|error| &error.found, &|object| found.label(object).value())),
        ]);
        for (axis, name) in named_axes(dimension) {
            let indices = errors.iter().map(|error| error.pixel[axis] as u64);
            columns.push((name, Column::Integers(indices.collect())));
        }
        let features = errors.iter().map(|error| error.feature.map_or("", Feature::name));
        let extra_in = errors.iter().map(|error| side_with_feature(comparison, error));
        columns.extend(named([
            ("feature", Column::Words(features.collect())),
            ("feature_in", Column::Words(extra_in.collect())),
            ("truth_objects", lists(|error| &error.truth, &|object| object as i128 + 1)),
            ("found_objects", lists(|error| &error.found, &|object| object as i128 + 1)),
        ]));
        let centre = |error: &SegmentationError| -> Vec<f64> {
            error.pixel.iter().map(|&at| at as f64 + 0.5).collect()
        };
        for (name, axis) in WorldAxis::all(partition.placement(), dimension) {
            let coordinates = errors.iter().map(|error| axis.at(&centre(error)));
            columns.push((name, Column::Reals(coordinates.collect())));
        }
        Self::from_columns(columns)
    }

    /// A row for each true object: `object` (from 1), `label`, `size`, `status`; its match's
    /// `found_object`, `found_label` and `found_size`; `dice` and `iou`, which are 0 without a
    /// match; and in 2D and 3D both sides' Betti numbers.
    pub fn matches_of(comparison: &Comparison<'_>) -> Self {
        let objects: Vec<usize> = comparison.truth_objects().collect();
        let matches: Vec<_> = objects.iter().map(|&object| comparison.match_of(object)).collect();
        let partners: Vec<_> = matches.iter().map(|pair| pair.map(Match::found)).collect();
        let (truth, found) = (comparison.truth().objects(), comparison.found().objects());
        let scores = |score: fn(Match) -> f64| {
            Column::Reals(matches.iter().map(|pair| pair.map_or(0.0, score)).collect())
        };
        let (own, others) = (|| objects.iter().copied(), || partners.iter().copied());
        let mut columns = named([
            ("object", Column::Integers(own().map(|object| object as u64 + 1).collect())),
            ("label", Column::Labels(own().map(|object| Some(truth.label(object))).collect())),
            ("size", Column::Integers(own().map(|object| truth.size(object)).collect())),
            ("status", statuses(comparison)),
            ("found_object", counts(others().map(|object| Some(object? + 1)))),
            ("found_label", Column::Labels(others().map(|one| Some(found.label(one?))).collect())),
            ("found_size", Column::Counts(others().map(|one| Some(found.size(one?))).collect())),
            ("dice", scores(Match::dice)),
            ("iou", scores(Match::iou)),
        ]);
        columns.extend(topology("", comparison.truth(), &own().map(Some).collect::<Vec<_>>()));
        columns.extend(topology("found_", comparison.found(), &partners));
        Self::from_columns(columns)
    }
}

fn named<'n>(columns: impl IntoIterator<Item = (&'n str, Column)>) -> Columns {
    columns.into_iter().map(|(name, column)| (name.to_owned(), column)).collect()
}

fn counts(values: impl IntoIterator<Item = Option<usize>>) -> Column {
    Column::Counts(values.into_iter().map(|count| Some(count? as u64)).collect())
}

fn side_with_feature(comparison: &Comparison<'_>, error: &SegmentationError) -> &'static str {
    let degree = match error.feature {
        None => return "",
        Some(Feature::Piece) => 0,
        Some(Feature::Cavity) => 2,
        Some(_) => 1,
    };
    let count = |side: &Segmentation<'_>, objects: &[usize]| Some(side.betti(objects[0])?[degree]);
    let is_true = count(comparison.truth(), &error.truth) > count(comparison.found(), &error.found);
    if is_true { "truth" } else { "found" }
}

/// An object with a match can be split or merged too, which then says more.
fn statuses(comparison: &Comparison<'_>) -> Column {
    let mut statuses = vec!["matched"; comparison.truth().objects().len()];
    for kind in [ErrorKind::Missed, ErrorKind::Merged, ErrorKind::Split] {
        comparison.truth_objects_in(kind).for_each(|object| statuses[object] = kind.name());
    }
    Column::Words(comparison.truth_objects().map(|object| statuses[object]).collect())
}

fn topology(prefix: &str, side: &Segmentation<'_>, objects: &[Option<usize>]) -> Columns {
    let names: &[&str] = match side.objects().map().partition().shape().len() {
        2 => &["pieces", "holes"],
        3 => &["pieces", "tunnels", "cavities"],
        _ => &[],
    };
    let column = |(degree, name): (usize, &&str)| {
        let numbers = objects.iter().map(|&object| Some(side.betti(object?)?[degree]));
        (format!("{prefix}{name}"), counts(numbers))
    };
    names.iter().enumerate().map(column).collect()
}
