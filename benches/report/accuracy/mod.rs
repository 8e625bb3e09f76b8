//! The smooth measures of shapes whose truth is known, beside ITK and VTK's SurfaceNets.

mod trial;

use anyhow::Result;
use dartmap_benches::Solid;

use self::trial::{Errors, Peers, Trial};
use crate::images::SEED;
use crate::plot::{Curve, Figure, Panel, Scale};
use crate::run::Run;
use crate::table::Value::{Degrees, Error};
use crate::table::{Report, Table, Value, row};

const METHODS: [&str; 4] = ["staircase", "ITK", "SurfaceNets", "dartmap"];

const FLAT: &[f64] = &[1.0, 1.0];
const CUBIC: &[f64] = &[1.0, 1.0, 1.0];
const THICK: &[f64] = &[3.0, 1.0, 1.0];

const CASES: [(&str, Solid, &[f64]); 12] = [
    ("disc", Solid::Ball, FLAT),
    ("square", Solid::Cube, FLAT),
    ("drop, 2D", Solid::Drop, FLAT),
    ("wedges, 2D", Solid::Wedges, FLAT),
    ("ball", Solid::Ball, CUBIC),
    ("ball, thick slices", Solid::Ball, THICK),
    ("cube", Solid::Cube, CUBIC),
    ("torus", Solid::Torus, CUBIC),
    ("rod", Solid::Rod, CUBIC),
    ("drop", Solid::Drop, CUBIC),
    ("wedges", Solid::Wedges, CUBIC),
    ("wedges, thick slices", Solid::Wedges, THICK),
];

/// The cases that are plotted.
const PLOTTED: [&str; 3] = ["ball", "cube", "wedges"];

/// One case, with the errors of each draw at each size.
struct Series {
    name: &'static str,
    by_size: Vec<Vec<Errors>>,
}

pub fn report(run: &Run) -> Result<Report> {
    let (sizes, draws) = run.choose((&[4, 8, 16, 32][..], 10), (&[4, 8][..], 2));
    let (mut all, mut versions) = (Vec::new(), String::new());
    for (name, solid, spacing) in CASES {
        let trial = |size: usize, draw: usize| Trial {
            labels: solid.draw(size as f64, spacing, SEED + (size * draws + draw) as u64),
            spacing,
            truth: solid.truth(size as f64, spacing.len()),
        };
        let of_size = |&size: &usize| (0..draws).map(move |draw| trial(size, draw));
        let trials: Vec<_> = sizes.iter().flat_map(of_size).collect();
        let peers = Peers::measure(&trials)?;
        let mut errors =
            trials.iter().zip(peers.measures).map(|(trial, peers)| trial.errors(peers));
        let by_size =
            sizes.iter().map(|_| errors.by_ref().take(draws).collect()).collect::<Result<_>>()?;
        all.push(Series { name, by_size });
        versions = format!("SimpleITK {} and VTK {}", peers.itk, peers.vtk);
    }
    let note = format!(
        "Each figure is the mean absolute error of {draws} draws, at random places and angles. \
         *Radius* is in pixels, and thick slices are three pixels apart. {versions} run with \
         their default settings, but that SurfaceNets smooths in 2D as it does in 3D. ITK measures \
         whole objects, so its contact is half of what two objects lose by being joined."
    );
    let tables = vec![contacts(&all, sizes).with_note(&note), others(&all, sizes)];
    Ok(Report { title: "Accuracy", tables, figures: vec![figure(&all, sizes)] })
}

/// The mean over the draws that have such an error.
fn mean(draws: &[Errors], error: impl Fn(&Errors) -> Option<f64>) -> Option<f64> {
    let errors: Vec<_> = draws.iter().filter_map(error).collect();
    (!errors.is_empty()).then(|| errors.iter().sum::<f64>() / errors.len() as f64)
}

fn contact_error(draws: &[Errors], method: usize) -> f64 {
    mean(draws, |errors| Some(errors.contact[method])).unwrap_or(f64::NAN)
}

/// The tables show every second size.
fn tabled<'s>(
    series: &'s Series,
    sizes: &'s [usize],
) -> impl Iterator<Item = (usize, &'s Vec<Errors>)> {
    sizes.iter().copied().zip(&series.by_size).skip(1).step_by(2)
}

fn contacts(all: &[Series], sizes: &[usize]) -> Table {
    let mut table =
        Table::new("Lengths and areas", "Shape | Radius | Staircase | ITK | SurfaceNets | dartmap");
    for series in all {
        for (size, draws) in tabled(series, sizes) {
            let errors = (0..METHODS.len()).map(|method| Error(contact_error(draws, method)));
            table.push(row![series.name, size].into_iter().chain(errors).collect());
        }
    }
    table
}

fn others(all: &[Series], sizes: &[usize]) -> Table {
    let mut table = Table::new(
        "Curvatures, triple lines and angles",
        "Shape | Radius | Curvature | Triple line | Angles",
    );
    for series in all {
        for (size, draws) in tabled(series, sizes) {
            let errors = row![
                mean(draws, |errors| errors.curvature).map(Error),
                mean(draws, |errors| errors.line).map(Error),
                mean(draws, |errors| errors.angles).map(Degrees),
            ];
            if errors.iter().any(|error| !matches!(error, Value::Missing)) {
                table.push([row![series.name, size], errors].concat());
            }
        }
    }
    table.with_note("These are dartmap's errors on the same draws. A draw whose pixels have no junction of just the three labels has no angles.")
}

fn figure(all: &[Series], sizes: &[usize]) -> Figure {
    let panel = |series: &Series| {
        let curve = |(method, &name)| {
            let ours = series.by_size.iter().map(|draws| contact_error(draws, method)).collect();
            Curve { name, ours, paper: Vec::new() }
        };
        Panel {
            title: format!("Error in area: {}", series.name),
            x_name: "radius in voxels",
            x_values: sizes.to_vec(),
            y_axis: Scale::Error,
            curves: METHODS.iter().enumerate().rev().map(curve).collect(),
        }
    };
    let panels = all.iter().filter(|series| PLOTTED.contains(&series.name)).map(panel).collect();
    Figure { name: "error-by-size", caption: "The error in area against the shape's size", panels }
}
