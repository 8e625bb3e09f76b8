//! Line charts as SVG. A paper's curve is dashed, in the colour of ours.

use anyhow::Result;
use plotters::coord::Shift;
use plotters::prelude::*;
use serde::Serialize;

use crate::table::Value;

const PANEL: (u32, u32) = (420, 340);
const FONT: &str = "sans-serif";

/// Okabe and Ito's colours, which colour-blind readers can tell apart.
const COLOURS: [RGBColor; 4] =
    [RGBColor(0, 114, 178), RGBColor(213, 94, 0), RGBColor(0, 158, 115), RGBColor(204, 121, 167)];

#[derive(Serialize)]
pub struct Figure {
    /// The file's name, without the suite's and without an extension.
    pub name: &'static str,
    pub caption: &'static str,
    pub panels: Vec<Panel>,
}

#[derive(Serialize)]
pub struct Panel {
    pub title: String,
    pub x_name: &'static str,
    /// Evenly spaced, one for each value of a curve.
    pub x_values: Vec<usize>,
    pub y_axis: Scale,
    pub curves: Vec<Curve>,
}

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Scale {
    /// Linear from 0, in per cent.
    Share,
    /// Logarithmic.
    Bytes,
    /// Logarithmic, in per cent, down to 0.001%.
    Error,
}

#[derive(Serialize)]
pub struct Curve {
    pub name: &'static str,
    pub ours: Vec<f64>,
    /// Empty if the paper has no such curve.
    pub paper: Vec<f64>,
}

impl Figure {
    pub fn svg(&self) -> Result<String> {
        let mut svg = String::new();
        {
            let size = (PANEL.0 * self.panels.len() as u32, PANEL.1);
            let whole = SVGBackend::with_string(&mut svg, size).into_drawing_area();
            whole.fill(&WHITE)?;
            for (panel, area) in self.panels.iter().zip(whole.split_evenly((1, self.panels.len())))
            {
                panel.draw(&area)?;
            }
            whole.present()?;
        }
        Ok(svg)
    }
}

impl Scale {
    fn height(self, value: f64) -> f64 {
        match self {
            Self::Share => 100.0 * value,
            Self::Bytes => value.log10(),
            Self::Error => (100.0 * value).log10().max(-3.0),
        }
    }

    fn label(self, height: f64) -> String {
        match self {
            Self::Share => format!("{}%", (height * 100.0).round() / 100.0),
            Self::Bytes => Value::Bytes(10_f64.powf(height).round() as usize).to_string(),
            Self::Error => format!("{}%", (10_f64.powf(height) * 1e3).round() / 1e3),
        }
    }
}

impl Panel {
    fn draw(&self, area: &DrawingArea<SVGBackend<'_>, Shift>) -> Result<()> {
        let scale = self.y_axis;
        let values = self.curves.iter().flat_map(|curve| curve.ours.iter().chain(&curve.paper));
        let heights = values.map(|&value| scale.height(value));
        let (low, high) = heights.fold((f64::MAX, 0.0), |(a, b), h| (h.min(a), h.max(b)));
        // The legend needs room above the curves.
        let (range, ticks) = match scale {
            Scale::Share => (0.0..1.2 * high, 8),
            Scale::Bytes | Scale::Error => {
                let (low, high) = (low.floor(), (high + (high - low) / 2.0).ceil());
                (low..high, (high - low) as usize + 1)
            }
        };
        let mut chart = ChartBuilder::on(area)
            .caption(&self.title, (FONT, 18))
            .margin(14)
            .x_label_area_size(40)
            .y_label_area_size(58)
            .build_cartesian_2d(0..self.x_values.len() - 1, range)?;
        chart
            .configure_mesh()
            .max_light_lines(1)
            .light_line_style(TRANSPARENT)
            .bold_line_style(BLACK.mix(0.1))
            .label_style((FONT, 14))
            .x_desc(self.x_name)
            .x_label_formatter(&|&k| self.x_values[k].to_string())
            .y_labels(ticks)
            .y_label_formatter(&|&height| scale.label(height))
            .draw()?;

        let points =
            |values: &[f64]| Vec::from_iter(values.iter().map(|&v| scale.height(v)).enumerate());
        for (curve, colour) in self.curves.iter().zip(COLOURS) {
            let style = colour.stroke_width(2);
            let stroke = move |x, y, length| PathElement::new([(x, y), (x + length, y)], style);
            chart
                .draw_series(LineSeries::new(points(&curve.ours), style))?
                .label(curve.name)
                .legend(move |(x, y)| stroke(x, y, 20));
            if !curve.paper.is_empty() {
                chart
                    .draw_series(DashedLineSeries::new(points(&curve.paper), 6, 5, style))?
                    .label(format!("{}, paper", curve.name))
                    .legend(move |at| EmptyElement::at(at) + stroke(0, 0, 7) + stroke(13, 0, 7));
            }
        }
        let mut legend = chart.configure_series_labels();
        legend.position(SeriesLabelPosition::UpperRight).label_font((FONT, 13)).margin(4).draw()?;
        Ok(())
    }
}
