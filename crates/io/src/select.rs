//! Picks one channel and one frame, and drops the axes that are not the image's.

use crate::ReadOptions;
use crate::error::{Result, ensure, fault};
use crate::samples::{Pieces, Samples};
use crate::stored::{Role, Stored};

/// The most bytes that are read at once to pick from.
const BLOCK: u64 = 1 << 16;

/// Leaves the axes of the image, and after them those of colour if no component was chosen.
pub(crate) fn select(stored: Stored, options: &ReadOptions) -> Result<Stored> {
    let mut stored = select_frame(select_channel(stored, options.channel)?, options.frame)?;
    let axes = &mut stored.layout.axes;
    let dimension = axes.iter().filter(|axis| axis.role != Role::Colour).count();
    if dimension < 2 {
        let flat =
            fault!(NotLabels, "an image has at least 2 axes, and this array has {dimension}");
        return Err(flat.with_hint("reshape it; one row of n pixels has the shape (1, n)"));
    }
    if !stored.keeps_unit_axes {
        let plane = axes.split_off(dimension - 2);
        axes.retain(|axis| axis.length > 1);
        if axes.last().is_some_and(|third| third.role == Role::Time) {
            // Time takes the place of z, and brings its own step.
            let mut spacing = stored.placement.spacing(4);
            (spacing[0], spacing[1]) = (1.0, spacing[0]);
            stored.placement = stored.placement.with_spacing(&spacing).unwrap_or_default();
        }
        axes.extend(plane);
    }
    Ok(stored)
}

fn select_channel(mut stored: Stored, mut choice: Option<usize>) -> Result<Stored> {
    let mut single = stored.layout.axes.clone();
    single.retain(|axis| axis.length > 1 || !matches!(axis.role, Role::Channel | Role::Colour));
    stored.layout.axes = single;
    let channel_axes = stored.layout.axes.iter().filter(|axis| axis.role == Role::Channel).count();
    ensure!(channel_axes < 2, Unsupported, "it has {channel_axes} axes of channels");
    if let Some(axis) = stored.layout.find(Role::Channel) {
        let count = stored.layout.axes[axis].length;
        let Some(index) = choice.take() else {
            let several = fault!(Choice, "it holds {count} channels or overlapping layers");
            let hint = format!("pick one, from 0 to {}", count - 1);
            return Err(several.with_hint(hint).about("channel"));
        };
        stored = pick(stored, Some(axis), index, "channel")?;
    }
    let colour = stored.layout.find(Role::Colour);
    match choice {
        Some(index) => pick(stored, colour, index, "channel"),
        None => Ok(stored),
    }
}

fn select_frame(stored: Stored, choice: Option<usize>) -> Result<Stored> {
    let Some(index) = choice else { return Ok(stored) };
    let axes = &stored.layout.axes;
    let dimension = axes.iter().filter(|axis| axis.role != Role::Colour).count();
    let first = if stored.fortran_order { dimension.saturating_sub(1) } else { 0 };
    let unnamed = (dimension > 2 && axes[first].role == Role::Unnamed).then_some(first);
    let axis = stored.layout.find(Role::Time).or(unnamed);
    pick(stored, axis, index, "frame")
}

/// Keeps one index of an axis. An axis that the file lacks has length one.
fn pick(
    mut stored: Stored,
    axis: Option<usize>,
    index: usize,
    noun: &'static str,
) -> Result<Stored> {
    let (index, length) = (index as u64, axis.map_or(1, |k| stored.layout.axes[k].length));
    if index >= length {
        let absent = fault!(Choice, "there is no {noun} {index}: it holds {length}");
        return Err(absent
            .with_hint(format!("count from 0, here up to {}", length - 1))
            .about(noun));
    }
    let Some(axis) = axis else { return Ok(stored) };
    let total = stored.layout.bytes();
    stored.layout.axes.remove(axis);
    let inner: u64 = stored.layout.axes[axis..].iter().map(|axis| axis.length).product();
    let run = inner * stored.layout.element.bytes() as u64;
    let (before, period) = (index * run, length * run);
    let all = stored.samples;
    stored.samples = Picked { all, before, run, period, position: 0, total }.into_samples();
    Ok(stored)
}

/// The `run` bytes that come after `before` bytes in every `period`.
struct Picked {
    all: Box<dyn Samples>,
    before: u64,
    run: u64,
    period: u64,
    position: u64,
    total: u64,
}

impl Picked {
    fn gather_short_runs(&mut self, piece: &mut Vec<u8>) -> Result<()> {
        let bytes = (BLOCK / self.period * self.period).min(self.total - self.position);
        piece.resize(bytes as usize, 0);
        self.all.fill(piece)?;
        self.position += bytes;
        let (run, mut kept) = (self.run as usize, 0);
        for start in (self.before..bytes).step_by(self.period as usize) {
            piece.copy_within(start as usize..start as usize + run, kept);
            kept += run;
        }
        piece.truncate(kept);
        Ok(())
    }

    fn continue_long_run(&mut self, piece: &mut Vec<u8>) -> Result<()> {
        let mut start = self.position / self.period * self.period + self.before;
        if self.position >= start + self.run {
            start += self.period;
        }
        let from = self.position.max(start);
        let bytes = BLOCK.min(start + self.run - from);
        self.all.discard(from - self.position)?;
        self.position = from + bytes;
        piece.resize(bytes as usize, 0);
        self.all.fill(piece)
    }
}

impl Pieces for Picked {
    fn next(&mut self, piece: &mut Vec<u8>) -> Result<()> {
        match self.period <= BLOCK {
            true => self.gather_short_runs(piece),
            false => self.continue_long_run(piece),
        }
    }

    fn finish(&mut self) -> Result<()> {
        self.all.discard(self.total - self.position)?;
        self.all.finish()
    }
}
