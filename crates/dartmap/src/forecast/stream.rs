use std::io::{Cursor, Read};

use super::sample::{CERTAIN_PART, foresee, fresh_pixels, inner_pixels};
use crate::interpixel::{LabelStream, SampleType, StreamError};
use crate::watch;

/// A stream that makes the forecast from what has passed through it.
pub(crate) struct Sampled<'s> {
    stream: &'s mut dyn LabelStream,
    /// The shape in the order of storage.
    stored: Vec<usize>,
    unread_slices: usize,
    /// How many pixels the samples stand for, and how many of those are fresh.
    seen: f64,
    fresh: f64,
    /// The rest of an image that threatens not to fit. Reading is so much quicker than mapping
    /// noise, that it pays to look at all of it first.
    ahead: Option<Cursor<Vec<u8>>>,
}

impl<'s> Sampled<'s> {
    pub(crate) fn new(stream: &'s mut dyn LabelStream) -> Self {
        let mut stored = stream.shape().to_vec();
        if stream.is_fortran_order() {
            stored.reverse();
        }
        Self {
            stream,
            unread_slices: stored.first().copied().unwrap_or(0),
            stored,
            seen: 0.0,
            fresh: 0.0,
            ahead: None,
        }
    }

    fn slice_bytes(&self) -> usize {
        self.stored[1..].iter().product::<usize>() * self.sample_type().bytes()
    }

    /// Takes in some more slices, and gives the forecast for the whole image.
    fn sample(&mut self, bytes: &[u8]) -> Option<f64> {
        let (width, mut shape) = (self.sample_type().bytes(), self.stored.clone());
        shape[0] = bytes.len().checked_div(self.slice_bytes())?;
        self.unread_slices = self.unread_slices.saturating_sub(shape[0]);
        if shape[0] < self.stored[0].min(2) {
            return None;
        }
        let pixel = |index: &[usize]| {
            let number = index.iter().zip(&shape).fold(0, |number, (i, n)| number * n + i);
            &bytes[number * width..][..width]
        };
        self.fresh += fresh_pixels(&shape, &|here, before| pixel(here) != pixel(before));
        self.seen += inner_pixels(&shape);
        // The slices so far may overturn what the first ones suggested.
        watch::foresee(0, None);
        foresee(&self.stored, self.fresh / self.seen * inner_pixels(&self.stored))
    }

    fn look_ahead(&mut self) -> Result<(), StreamError> {
        // The rest gets a small part of the memory at most, since the map may fit after all.
        let bytes = self.unread_slices.saturating_mul(self.slice_bytes());
        if bytes == 0 || !fits(8.0 * bytes as f64) {
            return Ok(());
        }
        let mut rest = vec![0; bytes];
        self.stream.read_slices(&mut rest)?;
        let fresh_before = self.fresh;
        if let Some(forecast) = self.sample(&rest) {
            let of_rest = forecast * (1.0 - fresh_before / self.fresh);
            watch::require((of_rest * CERTAIN_PART) as u64);
        }
        self.ahead = Some(Cursor::new(rest));
        Ok(())
    }
}

fn fits(bytes: f64) -> bool {
    watch::room(bytes as u64) == bytes as u64
}

impl LabelStream for Sampled<'_> {
    fn shape(&self) -> &[usize] {
        self.stream.shape()
    }

    fn sample_type(&self) -> SampleType {
        self.stream.sample_type()
    }

    fn is_fortran_order(&self) -> bool {
        self.stream.is_fortran_order()
    }

    fn read_slices(&mut self, samples: &mut [u8]) -> Result<(), StreamError> {
        if let Some(rest) = &mut self.ahead {
            return Ok(rest.read_exact(samples)?);
        }
        self.stream.read_slices(samples)?;
        let Some(forecast) = self.sample(samples) else { return Ok(()) };
        // What the map of the part before this takes is spent already.
        let unread = self.unread_slices as f64 / self.stored[0] as f64;
        if fits(forecast * unread * CERTAIN_PART) { Ok(()) } else { self.look_ahead() }
    }
}
