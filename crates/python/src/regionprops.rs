//! What `dartmap.regionprops_table` needs beyond the table of objects.

use dartmap::AnyMap;
use dartmap::analysis::intensity::{Intensities, Statistics, in_regions, weighted_centroids};
use dartmap::analysis::{AnalysisError, Ellipsoid, ObjectOptions, Objects, Spread};
use dartmap::export::Column;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::columns::to_dict;
use crate::errors::exception;
use crate::intensities::Sources;
use crate::map::Map;

type Columns = Vec<(String, Column)>;

/// For each label, ascending, the facts that `group` names. Each is one flat array, in which the
/// labels vary slowest and the channels fastest.
#[pyfunction]
pub fn label_facts<'py>(
    py: Python<'py>,
    map: &Map,
    group: &str,
    intensity: Option<&Bound<'py, PyAny>>,
) -> PyResult<Bound<'py, PyDict>> {
    let facts = Sources::new(py, map, intensity)?.with(|images| {
        map.ask(py, |map| {
            let objects = Objects::of(map, &ObjectOptions::default())?;
            match (group, images.first_mut()) {
                ("euler", _) => Ok(reals([(
                    "euler",
                    objects.euler_characteristics()?.into_iter().map(|n| n as f64).collect(),
                )])),
                ("statistics", Some(image)) => statistics(&objects, &mut **image),
                ("weighted", Some(image)) => weighted(&objects, &mut **image),
                ("spread", _) => spread(map, &objects),
                _ => Ok(counts(&objects)),
            }
        })
    })?;
    to_dict(py, facts.map_err(exception)?)
}

fn reals<const N: usize>(facts: [(&str, Vec<f64>); N]) -> Columns {
    facts.map(|(name, values)| (name.to_owned(), Column::Reals(values))).into()
}

fn counts(objects: &Objects<'_>) -> Columns {
    let labels = Column::Labels((0..objects.len()).map(|k| Some(objects.label(k))).collect());
    let sizes = Column::Integers((0..objects.len()).map(|k| objects.size(k)).collect());
    vec![("label".to_owned(), labels), ("size".to_owned(), sizes)]
}

fn spread(map: &AnyMap, objects: &Objects<'_>) -> Result<Columns, AnalysisError> {
    let (spreads, axes) = (objects.spreads()?, 0..map.shape().len());
    let boxes = || spreads.iter().flat_map(Spread::bounding_box);
    let pairs: Vec<_> = axes.clone().flat_map(|i| axes.clone().map(move |j| (i, j))).collect();
    let covariances =
        spreads.iter().flat_map(|one| pairs.iter().map(|&(i, j)| one.covariance(i, j)));
    let ellipsoids: Vec<_> =
        spreads.iter().filter_map(|one| Ellipsoid::of(one, map.placement())).collect();
    let lengths = ellipsoids.iter().flat_map(|one| axes.clone().map(|axis| one.length(axis)));
    Ok(reals([
        ("start", boxes().map(|span| span.start as f64).collect()),
        ("end", boxes().map(|span| span.end as f64).collect()),
        ("centroid", spreads.iter().flat_map(Spread::centroid).copied().collect()),
        ("covariance", covariances.collect()),
        ("axes", lengths.collect()),
        ("eccentricity", ellipsoids.iter().map(Ellipsoid::eccentricity).collect()),
        ("orientation", ellipsoids.iter().map(Ellipsoid::orientation).collect()),
    ]))
}

/// As in scikit-image, one NaN makes all of a label's statistics NaN.
fn statistics(
    objects: &Objects<'_>,
    image: &mut dyn Intensities,
) -> Result<Columns, AnalysisError> {
    let channels: Vec<_> =
        in_regions(objects.map(), image)?.iter().map(|one| objects.pool(one)).collect();
    let each = |read: fn(&Statistics) -> f64| {
        let all = (0..objects.len()).flat_map(|k| channels.iter().map(move |channel| &channel[k]));
        all.map(|one| if one.left_out() > 0 { f64::NAN } else { read(one) }).collect()
    };
    Ok(reals([
        ("mean", each(Statistics::mean)),
        ("min", each(Statistics::min)),
        ("max", each(Statistics::max)),
        ("std", each(Statistics::std)),
    ]))
}

fn weighted(objects: &Objects<'_>, image: &mut dyn Intensities) -> Result<Columns, AnalysisError> {
    let map = objects.map();
    let channels =
        weighted_centroids(map, image, objects.len(), |region| objects.of_region(region))?;
    let axes = 0..map.partition().shape().len();
    let places = (0..objects.len()).flat_map(|k| axes.clone().map(move |axis| (k, axis)));
    let values = places.flat_map(|(k, axis)| channels.iter().map(move |channel| channel[k][axis]));
    Ok(reals([("centroid", values.collect())]))
}
