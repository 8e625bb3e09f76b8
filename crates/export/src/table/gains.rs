//! The columns that tables gain from intensities, from smoothing and on the ground.
//!
//! Each takes a value for every row of the table, those of skipped labels too. Writing a table
//! panics if one has too few.

use std::f64::consts::PI;

use dartmap_analysis::intensity::Statistics;

use super::column::Column;
use super::rows::Table;

type Statistic = (&'static str, fn(&Statistics) -> f64);

const STATISTICS: [Statistic; 5] = [
    ("mean", Statistics::mean),
    ("min", Statistics::min),
    ("max", Statistics::max),
    ("std", Statistics::std),
    ("sum", Statistics::sum),
];

impl Table<'_> {
    /// Gives regions or objects `intensity_mean`, `intensity_min`, `intensity_max`, `intensity_std`
    /// and `intensity_sum`. Of several channels, each has its number after those, as in
    /// `intensity_mean_0`.
    #[doc(hidden)]
    pub fn with_pixel_intensities(self, channels: &[Vec<Statistics>]) -> Self {
        self.with_statistics(channels, &STATISTICS, "pixels are NaN in the intensities")
    }

    /// Gives frontiers or contacts the first three of those columns.
    #[doc(hidden)]
    pub fn with_facet_intensities(self, channels: &[Vec<Statistics>]) -> Self {
        self.with_statistics(channels, &STATISTICS[..3], "facets lie beside NaN in the intensities")
    }

    fn with_statistics(
        mut self,
        channels: &[Vec<Statistics>],
        wanted: &[Statistic],
        about_nan: &str,
    ) -> Self {
        for (number, rows) in channels.iter().enumerate() {
            let suffix = if channels.len() > 1 { format!("_{number}") } else { String::new() };
            for (name, read) in wanted {
                let values = Column::Reals(rows.iter().map(read).collect());
                self = self.with_column(format!("intensity_{name}{suffix}"), values);
            }
            let left_out: u64 = rows.iter().map(Statistics::left_out).sum();
            if left_out > 0 {
                self = self.with_note(format!("{left_out} {about_nan}, and are left out of intensity_mean{suffix} and the others"));
            }
        }
        self
    }

    /// Gives any table `ground_measure`.
    #[doc(hidden)]
    pub fn with_ground_measures(self, measures: Vec<f64>) -> Self {
        self.with_column("ground_measure", Column::Reals(measures))
    }

    /// Gives frontiers or contacts `smooth_measure` and `curvature`.
    #[doc(hidden)]
    pub fn with_smooth_measures(self, measures: Vec<f64>, curvatures: Vec<f64>) -> Self {
        let table = self.with_column("smooth_measure", Column::Reals(measures));
        table.with_column("curvature", Column::Reals(curvatures))
    }

    /// Gives regions or objects `smooth_boundary_measure`, and from it and their own `measures`,
    /// `circularity` in 2D or else `sphericity`. No shape has more than 1, so that is given where
    /// the boundary of a speck is estimated too short.
    #[doc(hidden)]
    pub fn with_smooth_boundaries(
        self,
        dimension: usize,
        boundaries: Vec<f64>,
        measures: &[f64],
    ) -> Self {
        let roundness = |(&boundary, &inside): (&f64, &f64)| match dimension {
            // Only what fills an image that wraps has no boundary.
            _ if boundary == 0.0 => f64::NAN,
            2 => (4.0 * PI * inside / boundary.powi(2)).min(1.0),
            _ => ((36.0 * PI * inside.powi(2)).cbrt() / boundary).min(1.0),
        };
        let roundness = Column::Reals(boundaries.iter().zip(measures).map(roundness).collect());
        let table = self.with_column("smooth_boundary_measure", Column::Reals(boundaries));
        table.with_column(if dimension == 2 { "circularity" } else { "sphericity" }, roundness)
    }
}
