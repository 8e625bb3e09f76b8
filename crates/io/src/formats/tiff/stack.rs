//! How pages make up an image.

use dartmap_interpixel::Placement;

use super::page::Pixels;
use crate::error::{Fault, fault};
use crate::note::Note;
use crate::stored::Role;

pub(super) struct Description {
    /// Every axis, those within a page included. They cover a whole number of pages.
    pub axes: Vec<(Role, u64)>,
    pub placement: Placement,
    /// The slope and intercept that turn a stored value into the real one.
    pub scaling: Option<(f64, f64)>,
    pub notes: Vec<Note>,
    /// Whether the file does not name its axes.
    pub is_plain: bool,
    /// Whether the pages after the first may have no directory.
    pub pages_may_follow: bool,
    /// Whether the writer may have taken an axis for colour only because of its length.
    pub guesses_colour: bool,
}

impl Description {
    /// Pages along some axes, with no placement.
    pub fn stack(outer: &[(Role, u64)], pixels: &Pixels) -> Self {
        let [y, x] = [pixels.height, pixels.width].map(|length| (Role::Space, length));
        let inner = match (pixels.packs(), pixels.planar) {
            (true, _) => [y, x, (Role::Colour, pixels.components)],
            (false, true) => [(Role::Channel, pixels.components), y, x],
            (false, false) => [y, x, (Role::Channel, pixels.components)],
        };
        let axes = [outer, &inner].concat();
        Self {
            axes,
            placement: Placement::default(),
            scaling: None,
            notes: Vec::new(),
            is_plain: true,
            pages_may_follow: false,
            guesses_colour: false,
        }
    }

    /// How many pages its axes cover.
    pub fn pages(&self, pixels: &Pixels) -> u64 {
        product(self.axes.iter().map(|axis| axis.1))
            / (pixels.width * pixels.height * pixels.components)
    }

    /// Makes planes of colour an axis before y, as they are in the file.
    pub fn unweave_colours(&mut self) {
        if let Some((_, count)) = self.axes.pop_if(|axis| axis.0 == Role::Colour) {
            self.axes.insert(self.axes.len() - 2, (Role::Channel, count));
        }
    }
}

pub(super) fn product(lengths: impl IntoIterator<Item = u64>) -> u64 {
    lengths.into_iter().fold(1, u64::saturating_mul)
}

pub(super) fn wrong_page_count(promised: u64, found: u64) -> Fault {
    let cause = if found < promised {
        "the file is truncated, or its description is stale"
    } else {
        "its description is stale"
    };
    fault!(Damaged, "{cause}: it promises {promised} pages, and there are {found}")
}
