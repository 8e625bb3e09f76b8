//! How pages make up an image.

use dartmap_interpixel::Placement;

use super::page::Pixels;
use crate::error::{Fault, fault};
use crate::stored::Role;

pub(super) struct Description {
    /// Every axis, those within a page included. They cover a whole number of pages.
    pub axes: Vec<(Role, u64)>,
    pub placement: Placement,
    /// Which page comes when, if not as in the file.
    pub page_order: Option<Vec<usize>>,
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
            page_order: None,
            pages_may_follow: false,
            guesses_colour: false,
        }
    }

    /// Makes planes of colour an axis before y, as they are in the file.
    pub fn unweave_colours(&mut self) {
        if let Some((_, count)) = self.axes.pop_if(|axis| axis.0 == Role::Colour) {
            self.axes.insert(self.axes.len() - 2, (Role::Channel, count));
        }
    }
}

pub(super) fn wrong_page_count(promised: u64, found: u64) -> Fault {
    let cause = if found < promised {
        "the file is truncated, or its description is stale"
    } else {
        "its description is stale"
    };
    fault!(Damaged, "{cause}: it promises {promised} pages, and there are {found}")
}
