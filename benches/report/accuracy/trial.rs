//! One drawn shape, and how far each method's measures are from its truth.

use std::fs;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use dartmap::geometry::measures::{SmoothJunctions, SmoothMeasures};
use dartmap::map2::Map2;
use dartmap::map3::Map3;
use dartmap::regions::{Frontier, RegionMap};
use dartmap::{ExtractOptions, Label, Placement};
use dartmap_benches::{TripleJunction, Truth};
use ndarray::ArrayD;
use serde::Deserialize;
use serde_json::json;

use crate::npy::{self, Order};

pub struct Trial {
    pub labels: ArrayD<u32>,
    pub spacing: &'static [f64],
    pub truth: Truth,
}

/// Absolute errors: in degrees for angles, and else as parts of the truth.
pub struct Errors {
    /// Of the staircase, ITK, SurfaceNets and the smooth measure.
    pub contact: [f64; 4],
    pub curvature: Option<f64>,
    pub line: Option<f64>,
    pub angles: Option<f64>,
}

/// What the peers' script prints.
#[derive(Deserialize)]
pub struct Peers {
    pub itk: String,
    pub vtk: String,
    /// For each trial, the contact by ITK and by SurfaceNets.
    pub measures: Vec<[f64; 2]>,
}

impl Peers {
    pub fn measure(trials: &[Trial]) -> Result<Self> {
        let python = std::env::var_os("DARTMAP_ACCURACY_PYTHON")
            .context("DARTMAP_ACCURACY_PYTHON is not set: run `cargo xtask bench accuracy`")?;
        let (folder, mut jobs) = (tempfile::tempdir()?, Vec::new());
        for (number, trial) in trials.iter().enumerate() {
            let path = folder.path().join(format!("{number}.npy"));
            npy::write(&path, trial.labels.view(), 1, Order::C)?;
            jobs.push(
                json!({ "path": path, "spacing": trial.spacing, "contact": trial.truth.contact }),
            );
        }
        let listing = folder.path().join("images.json");
        fs::write(&listing, serde_json::to_vec(&jobs)?)?;
        let mut command = Command::new(python);
        command.args(["-c", include_str!("../../peers/accuracy.py")]).arg(listing);
        let output = command.stderr(Stdio::inherit()).output().context("Python did not start")?;
        ensure!(output.status.success(), "ITK or VTK failed ({})", output.status);
        Ok(serde_json::from_slice(&output.stdout)?)
    }
}

impl Trial {
    pub fn errors(&self, peers: [f64; 2]) -> Result<Errors> {
        let options =
            ExtractOptions::default().with_placement(Placement::from_spacing(self.spacing)?);
        Ok(if self.labels.ndim() == 2 {
            let map = Map2::extract_with(self.labels.view().into_dimensionality()?, &options)?;
            self.compare(
                &map,
                &SmoothMeasures::of_plane(&map),
                &SmoothJunctions::of_plane(&map),
                peers,
            )
        } else {
            let map = Map3::extract_with(self.labels.view().into_dimensionality()?, &options)?;
            self.compare(
                &map,
                &SmoothMeasures::of_volume(&map)?,
                &SmoothJunctions::of_volume(&map)?,
                peers,
            )
        })
    }

    fn compare(
        &self,
        map: &impl RegionMap,
        frontiers: &SmoothMeasures,
        junctions: &SmoothJunctions,
        [itk, nets]: [f64; 2],
    ) -> Errors {
        let [first, second] = self.truth.contact.map(|label| Some(Label::from(label)));
        let (mut staircase, mut smooth, mut bending) = (0.0, 0.0, 0.0);
        for frontier in Frontier::all(map) {
            let labels = [frontier.region().label(), frontier.across().label()];
            if labels == [first, second] || labels == [second, first] {
                let (id, sign) = (frontier.id(), if labels[0] == second { 1.0 } else { -1.0 });
                staircase += frontier.measure();
                smooth += frontiers.measure(id);
                bending += sign * frontiers.measure(id) * frontiers.curvature(id);
            }
        }
        let junction = self.truth.junction.map(|truth| junction_errors(map, junctions, truth));
        Errors {
            contact: [staircase, itk, nets, smooth]
                .map(|found| relative(found, self.truth.measure)),
            curvature: self.truth.curvature.map(|truth| relative(bending / smooth, truth)),
            line: junction.filter(|_| self.labels.ndim() == 3).map(|(line, _)| line),
            angles: junction.and_then(|(_, angles)| angles),
        }
    }
}

/// The errors of the length and of the angles. There are no angles if the pixels have no junction
/// of just those three labels.
fn junction_errors(
    map: &impl RegionMap,
    smooth: &SmoothJunctions,
    truth: TripleJunction,
) -> (f64, Option<f64>) {
    let (mut length, mut triple_length, mut sums) = (0.0, 0.0, [0.0; 3]);
    for junction in map.junctions().into_iter().flatten() {
        let place_of = |&region| {
            truth
                .angles
                .iter()
                .position(|&(label, _)| map.partition().label(region) == Some(label.into()))
        };
        let places: Option<Vec<_>> = junction.regions.iter().map(place_of).collect();
        let (Some(places), angles @ [_, ..]) = (places, smooth.angles(&junction)) else { continue };
        let weight = smooth.measure(&junction).unwrap_or(1.0);
        length += weight;
        if angles.len() == 3 {
            triple_length += weight;
            places.into_iter().zip(angles).for_each(|(place, angle)| sums[place] += weight * angle);
        }
    }
    let errors =
        sums.iter().zip(truth.angles).map(|(sum, (_, angle))| (sum / triple_length - angle).abs());
    (relative(length, truth.length), (triple_length > 0.0).then(|| errors.sum::<f64>() / 3.0))
}

fn relative(found: f64, truth: f64) -> f64 {
    (found / truth - 1.0).abs()
}
