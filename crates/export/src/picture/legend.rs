//! The column beside a picture that says what its colours and marks mean.

use super::colours::{Colour, INK};
use super::drawing::{Anchor, Font, Layer, Patch, Picture, Point};

/// Lengths are in units of the font's size.
const LINE: f64 = 1.6;
const SAMPLE: f64 = 1.2;
const GAP: f64 = 0.6;
const RAMP_HEIGHT: f64 = 14.0;

/// A picture that gains a legend to its right, entry by entry from the top.
pub(super) struct Legend {
    picture: Picture,
    font: Font,
    /// The top left corner of the next entry.
    next: Point,
}

impl Legend {
    /// The text grows with the picture, so that it can be read when the whole is in view.
    pub(super) fn beside(picture: Picture) -> Self {
        let size = (picture.size[0].max(picture.size[1]) / 60.0).round().max(14.0);
        let next = [picture.size[0] + GAP * size, GAP * size];
        Self { picture, font: Font { size, is_bold: false }, next }
    }

    /// A line in bold.
    pub(super) fn title(&mut self, text: &str) {
        let at = [self.next[0], self.next[1] + self.font.size / 2.0];
        self.write(vec![(at, text.to_owned())], Font { is_bold: true, ..self.font });
        self.advance(LINE);
    }

    /// A sample and its meaning. `draw` gets the square that the sample may fill.
    pub(super) fn key(&mut self, meaning: &str, colour: Colour, draw: impl FnOnce(Patch) -> Layer) {
        let side = SAMPLE * self.font.size;
        self.picture.layers.push(draw(Patch { corner: self.next, size: [side; 2], colour }));
        let at = [self.next[0] + side + GAP * self.font.size, self.next[1] + side / 2.0];
        self.write(vec![(at, meaning.to_owned())], self.font);
        self.advance(LINE);
    }

    /// A bar with these colours from the bottom up, and ticks at shares of its height.
    pub(super) fn ramp(&mut self, colours: &[Colour], ticks: Vec<(f64, String)>) {
        self.advance(GAP);
        let ([left, top], unit) = (self.next, self.font.size);
        let (width, height) = (SAMPLE * unit, RAMP_HEIGHT * unit);
        let level = |share: f64| top + (1.0 - share) * height;
        // Each band reaches the bottom and the next covers it, so no seam can show.
        let bands = colours.iter().enumerate().rev().map(|(k, &colour)| {
            let share = (k + 1) as f64 / colours.len() as f64;
            Patch { corner: [left, level(share)], size: [width, share * height], colour }
        });
        self.picture.layers.push(Layer::Patches(bands.collect()));

        let right = left + width;
        let dash = |share| vec![[right, level(share)], [right + GAP * unit / 2.0, level(share)]];
        let mut lines: Vec<_> = ticks.iter().map(|&(share, _)| dash(share)).collect();
        lines.push(Patch { corner: self.next, size: [width, height], colour: INK }.outline());
        self.picture.layers.push(Layer::Lines { colour: INK, width: unit / 14.0, lines });
        let words = ticks.into_iter().map(|(at, text)| ([right + GAP * unit, level(at)], text));
        self.write(words.collect(), self.font);
        self.advance(RAMP_HEIGHT + 2.0 * GAP);
    }

    pub(super) fn finish(self) -> Picture {
        self.picture
    }

    fn write(&mut self, words: Vec<(Point, String)>, font: Font) {
        for ([x, _], text) in &words {
            let right = (x + font.width_of(text) + GAP * font.size).ceil();
            self.picture.size[0] = self.picture.size[0].max(right);
        }
        self.picture.layers.push(Layer::Words { colour: INK, font, anchor: Anchor::Start, words });
    }

    fn advance(&mut self, height: f64) {
        self.next[1] += height * self.font.size;
        self.picture.size[1] = self.picture.size[1].max(self.next[1].ceil());
    }
}
