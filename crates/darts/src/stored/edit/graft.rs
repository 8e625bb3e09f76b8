//! Every insertion ends the same way: new flags, linked among themselves, are spliced in at a list
//! of old ones.

use hashbrown::HashMap;

use super::{Change, Flag};
use crate::links::Links;
use crate::orbit::search;
use crate::{Dart, Kind, Refusal, StoredMap};

/// The old flags that a graft is attached to, numbered from 0.
#[derive(Default)]
pub(super) struct Anchors {
    flags: Vec<Flag>,
    numbers: HashMap<Flag, usize>,
}

impl Anchors {
    /// Whether the flag was not an anchor before.
    pub(super) fn add(&mut self, flag: Flag) -> bool {
        let is_new = !self.numbers.contains_key(&flag);
        if is_new {
            self.numbers.insert(flag, self.flags.len());
            self.flags.push(flag);
        }
        is_new
    }

    pub(super) fn flags(&self) -> &[Flag] {
        &self.flags
    }

    pub(super) fn number(&self, flag: Flag) -> Option<usize> {
        self.numbers.get(&flag).copied()
    }
}

impl FromIterator<Flag> for Anchors {
    fn from_iter<I: IntoIterator<Item = Flag>>(flags: I) -> Self {
        let mut anchors = Self::default();
        for flag in flags {
            anchors.add(flag);
        }
        anchors
    }
}

/// New flags, numbered from 0. Flag `k` is attached to anchor `k`; any further ones are inside.
pub(super) struct Graft {
    anchors: Anchors,
    /// The α that attaches them.
    i: usize,
    /// For each new flag, α0 to αn among the new flags; the flag's own number where there is none.
    alphas: Vec<Vec<usize>>,
}

impl Graft {
    /// An anchor whose new flag is not linked to the first, if the graft is several cells.
    pub(super) fn stray_anchor(&self) -> Option<Flag> {
        let mut is_reached = vec![false; self.alphas.len()];
        search(0, |k: usize, found| self.alphas[k].iter().for_each(|&other| found.add(other)))
            .for_each(|k| is_reached[k] = true);
        self.anchors
            .flags
            .iter()
            .zip(is_reached)
            .find(|(_, reached)| !reached)
            .map(|(&flag, _)| flag)
    }
}

impl<K: Kind> StoredMap<K> {
    /// An i-cell with one flag for each anchor. `partner` gives its α(i − 1), by anchor number;
    /// its α(i + 1) is the anchors' old αi, and its other αs are theirs.
    pub(super) fn cell_graft(
        &self,
        i: usize,
        anchors: Anchors,
        partner: impl Fn(usize) -> usize,
    ) -> Result<Graft, Refusal> {
        let count = anchors.flags.len();
        if i == self.dimension && (0..count).any(|k| self.anchor_across(&anchors, i, k) != k) {
            return Err(self.wrong_dimension(i));
        }
        let alpha = |j, k| match j {
            _ if j == i => k,
            _ if j + 1 == i => partner(k),
            _ if j == i + 1 => self.anchor_across(&anchors, i, k),
            _ => self.anchor_across(&anchors, j, k),
        };
        let alphas = self.tabulate(count, alpha);
        Ok(Graft { anchors, i, alphas })
    }

    /// Edges from the anchors' corners to new vertices. Two edges follow each other around a new
    /// vertex where α`around` joins their anchors.
    pub(super) fn spoke_graft(&self, anchors: Anchors, around: usize) -> Graft {
        let count = anchors.flags.len();
        let alphas = self.tabulate(2 * count, |j, flag| {
            let (k, is_tip) = (flag % count, flag >= count);
            let layer = flag - k;
            match j {
                0 => (flag + count) % (2 * count),
                1 if is_tip => layer + self.anchor_across(&anchors, around, k),
                1 => flag,
                2 => layer + self.anchor_across(&anchors, 1, k),
                _ => layer + self.anchor_across(&anchors, j, k),
            }
        });
        Graft { anchors, i: 1, alphas }
    }

    /// Adds the graft's darts. The first of them holds the flag attached to the first anchor.
    pub(super) fn splice(&mut self, graft: Graft) -> Result<Change<'_, K>, Refusal> {
        let Graft { anchors, i, alphas } = graft;
        self.begin_edit();
        let flags_per_dart = if K::ORIENTED { 2 } else { 1 };
        let first = self.add_darts(alphas.len().div_ceil(flags_per_dart))?;
        let mut next = first.number();
        let mut fresh = || {
            next += 1;
            Dart::new(next - 1)
        };
        let mut flags: Vec<Flag> = Vec::with_capacity(alphas.len());
        for (k, links) in alphas.iter().enumerate() {
            flags.push(match (flags.get(links[0]), anchors.flags.get(k)) {
                (Some(mate), _) if K::ORIENTED => mate.facing(mate.dart()),
                (_, Some(anchor)) if K::ORIENTED => anchor.facing(fresh()),
                _ => Flag::origin(fresh()),
            });
        }
        for (&flag, links) in flags.iter().zip(&alphas) {
            for (j, &other) in links.iter().enumerate().skip(usize::from(K::ORIENTED)) {
                self.set_alpha(j, flag, flags[other]);
            }
        }
        for (&anchor, &flag) in anchors.flags.iter().zip(&flags) {
            self.relink(i, anchor, flag);
            self.set_alpha(i, flag, anchor);
        }
        Ok(self.change())
    }

    /// The number of the anchor that αj leads to from anchor `k`.
    fn anchor_across(&self, anchors: &Anchors, j: usize, k: usize) -> usize {
        anchors.number(self.view().flip(j, anchors.flags[k])).unwrap_or(k)
    }

    fn tabulate(&self, flags: usize, alpha: impl Fn(usize, usize) -> usize) -> Vec<Vec<usize>> {
        (0..flags).map(|flag| (0..=self.dimension).map(|j| alpha(j, flag)).collect()).collect()
    }
}
