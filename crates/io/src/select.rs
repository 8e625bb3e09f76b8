//! Picks one channel and one frame, and drops the axes that are not the image's.

use crate::axes::name_axes;
use crate::error::{Result, ensure, fault};
use crate::note::Note;
use crate::options::ReadOptions;
use crate::samples::{Pieces, Samples};
use crate::stored::{Role, Stored};

/// The most bytes that are read at once to pick from.
const BLOCK: u64 = 1 << 16;

/// Leaves the axes of the image, and after them those of colour if no component was chosen.
pub(crate) fn select(stored: Stored, options: &ReadOptions) -> Result<Stored> {
    let stored = select_channel(stored, options)?;
    if let Some(axis) = stored.layout.find(Role::Channel) {
        let count = stored.layout.axes[axis].length;
        let several = fault!(Choice, "it holds {count} channels or overlapping layers");
        let several = match options.axes {
            None => several.with_alternative(renaming(&stored)),
            Some(_) => several,
        };
        return Err(several
            .with_hint(format!("pick one, from 0 to {}", count - 1))
            .about("channel"));
    }
    drop_unit_axes(select_frame(stored, options.frame)?)
}

/// Offers to take an axis of channels for one of the image.
fn renaming(stored: &Stored) -> Note {
    let mut axes = stored.array_order(|role| role != Role::Colour);
    axes.retain(|&k| stored.layout.axes[k].length > 1);
    let is_last = axes.last().is_some_and(|&k| stored.layout.axes[k].role == Role::Channel);
    let advice = match (axes.len(), is_last) {
        (4.., _) => "if they are slices or frames, name the axes, such as tzyx",
        (_, true) => "if they are slices, name the axes yxz",
        (_, false) => "if they are slices, name the axes zyx",
    };
    Note::new(advice).about("axes")
}

/// The same, but leaves all the channels if none was chosen.
pub(crate) fn select_with_channels(stored: Stored, options: &ReadOptions) -> Result<Stored> {
    drop_unit_axes(select_frame(select_channel(stored, options)?, options.frame)?)
}

fn select_channel(mut stored: Stored, options: &ReadOptions) -> Result<Stored> {
    if let Some(letters) = &options.axes {
        stored = name_axes(stored, letters)?;
    }
    stored.layout.axes.retain(|axis| axis.length > 1 || axis.role.is_of_image());
    let channel_axes = stored.array_order(|role| role == Role::Channel).len();
    ensure!(channel_axes < 2, Unsupported, "it has {channel_axes} axes of channels");
    let axis = stored.layout.find(Role::Channel).or(stored.layout.find(Role::Colour));
    match options.channel {
        Some(index) => pick(stored, axis, index, "channel"),
        None => Ok(stored),
    }
}

fn select_frame(stored: Stored, choice: Option<usize>) -> Result<Stored> {
    let unnamed = match stored.array_order(Role::is_of_image)[..] {
        [first, _, _, ..] if stored.layout.axes[first].role == Role::Unnamed => Some(first),
        _ => None,
    };
    let frame_axis = stored.layout.find(Role::Time).or(unnamed);
    match choice {
        Some(index) => pick(stored, frame_axis, index, "frame"),
        None => Ok(Stored { frame_axis, ..stored }),
    }
}

fn drop_unit_axes(mut stored: Stored) -> Result<Stored> {
    let mut outer = stored.array_order(Role::is_of_image);
    let dimension = outer.len();
    if dimension < 2 {
        let flat =
            fault!(NotLabels, "an image has at least 2 axes, and this array has {dimension}");
        return Err(flat.with_hint("reshape it; one row of n pixels has the shape (1, n)"));
    }
    outer.truncate(dimension - 2);
    outer.retain(|&k| {
        let axis = stored.layout.axes[k];
        axis.length == 1 && (axis.role == Role::Time || !stored.keeps_unit_axes)
    });
    stored.remove_axes(&outer);
    Ok(stored)
}

/// Keeps one index of an axis. An axis that the file lacks has length one.
pub(crate) fn pick(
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
    stored.remove_axes(&[axis]);
    let inner: u64 = stored.layout.axes[axis..].iter().map(|axis| axis.length).product();
    let run = inner * stored.layout.element.bytes() as u64;
    let (before, period) = (index * run, length * run);
    let all = stored.samples;
    stored.samples =
        Picked { all, before, run, period, position: 0, behind: 0, total }.into_samples();
    Ok(stored)
}

/// The `run` bytes that come after `before` bytes in every `period`.
struct Picked {
    all: Box<dyn Samples>,
    before: u64,
    run: u64,
    period: u64,
    position: u64,
    /// How many bytes `all` has yet to discard to reach `position`.
    behind: u64,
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
        self.all.discard(from - self.position + std::mem::take(&mut self.behind))?;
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
        self.all.discard(self.total - self.position + self.behind)?;
        self.all.finish()
    }

    fn leaps_quickly(&self) -> bool {
        self.all.skips_quickly()
    }

    fn leap(&mut self, count: u64) -> u64 {
        if self.period <= BLOCK {
            return 0;
        }
        // Whole periods keep the place within a run. The stream catches up at the next read.
        let periods = (count / self.run).min((self.total - self.position) / self.period);
        self.position += periods * self.period;
        self.behind += periods * self.period;
        periods * self.run
    }
}
