use std::io::{self, Write};

use super::colours::PAPER;
use super::drawing::{Anchor, Layer, Picture, Point};
use crate::text::Text;

impl Picture {
    /// Writes SVG. Each region is one path, whose title gives its number and label.
    pub fn write_svg(&self, mut out: impl Write) -> io::Result<()> {
        let (mut text, [width, height]) = (Text::new(&mut out), self.size);
        let size = format!(r#"width="{width}" height="{height}""#);
        let namespace = "http://www.w3.org/2000/svg";
        writeln!(text, r#"<svg xmlns="{namespace}" {size} viewBox="0 0 {width} {height}">"#)?;
        writeln!(text, r##"<rect {size} fill="#{PAPER:06x}"/>"##)?;
        for layer in &self.layers {
            write_group(&mut text, layer)?;
            writeln!(text, "</g>")?;
        }
        writeln!(text, "</svg>")?;
        text.flush()
    }
}

fn write_group(text: &mut Text<'_>, layer: &Layer) -> io::Result<()> {
    match layer {
        Layer::Areas(areas) => {
            writeln!(text, "<g>")?;
            areas.iter().try_for_each(|area| {
                write!(text, r##"<path fill="#{:06x}" d=""##, area.colour)?;
                for ring in &area.rings {
                    push_line(text, &ring[..ring.len() - 1]).push("Z");
                }
                write!(text, r#""><title>region {}, label {}"#, area.region, area.label)?;
                if let Some(remark) = &area.remark {
                    text.push(", ").escaped(remark);
                }
                writeln!(text, "</title></path>")
            })
        }
        Layer::Patches(patches) => {
            writeln!(text, r#"<g shape-rendering="crispEdges">"#)?;
            patches.iter().try_for_each(|patch| {
                let [[x, y], [width, height]] = [patch.corner, patch.size].map(|at| at.map(round));
                write!(text, r#"<rect x="{x}" y="{y}" width="{width}" height="{height}""#)?;
                writeln!(text, r##" fill="#{:06x}"/>"##, patch.colour)
            })
        }
        Layer::Lines { colour, width, lines } => {
            write!(
                text,
                r##"<g fill="none" stroke="#{colour:06x}" stroke-width="{}""##,
                round(*width)
            )?;
            writeln!(text, r#" stroke-linecap="round" stroke-linejoin="round">"#)?;
            lines.iter().try_for_each(|line| {
                push_line(text.push(r#"<path d=""#), line).push("\"/>\n").drain()
            })
        }
        Layer::Dots { colour, radius, centres } => {
            writeln!(text, r##"<g fill="#{colour:06x}">"##)?;
            centres.iter().try_for_each(|centre| {
                let [x, y, radius] = [centre[0], centre[1], *radius].map(round);
                writeln!(text, r#"<circle cx="{x}" cy="{y}" r="{radius}"/>"#)
            })
        }
        Layer::Words { colour, font, anchor, words } => {
            let (size, weight) = (font.size, if font.is_bold { "bold" } else { "normal" });
            let anchor = if *anchor == Anchor::Start { "start" } else { "middle" };
            write!(text, r##"<g fill="#{colour:06x}" font-size="{size}" font-weight="{weight}""##)?;
            writeln!(text, r#" font-family="Helvetica,Arial,sans-serif" text-anchor="{anchor}">"#)?;
            words.iter().try_for_each(|([x, y], words)| {
                let [x, baseline] = [*x, y + font.digit_height() / 2.0].map(round);
                write!(text, r#"<text x="{x}" y="{baseline}">"#)?;
                writeln!(text.escaped(words), "</text>")
            })
        }
    }
}

fn push_line<'t, 'o>(text: &'t mut Text<'o>, line: &[Point]) -> &'t mut Text<'o> {
    let mut last = None;
    for [x, y] in line.iter().map(|point| point.map(round)) {
        match last.replace([x, y]) {
            Some([_, level]) if level == y => text.push("H").float(x),
            Some([plumb, _]) if plumb == x => text.push("V").float(y),
            Some(_) => text.push("L").float(x).push(" ").float(y),
            None => text.push("M").float(x).push(" ").float(y),
        };
    }
    text
}

fn round(length: f64) -> f64 {
    (length * 100.0).round() / 100.0
}
