//! Writes down the steps of walks, some of which go against their curves.

use std::hint::select_unpredictable;

use crate::Direction;
use crate::embedding::{Packed, StepTable};

/// A walk keeps its latest steps in a word of its own, last first.
pub(super) struct Recorder {
    pub(super) table: StepTable,
    /// The earlier words of a long walk.
    full_words: Vec<Packed>,
}

impl Recorder {
    pub(super) fn with_capacity(curves: usize) -> Self {
        Self { table: StepTable::with_capacity(curves), full_words: Vec::new() }
    }

    /// A walk's word after `count` more steps.
    #[inline(always)]
    pub(super) fn go(&mut self, word: Packed, heading: Direction, count: u32) -> Packed {
        match word.len + count < 32 {
            true => word.after(Packed::straight(heading, count)),
            false => self.go_beyond_word(word, heading, count),
        }
    }

    #[cold]
    fn go_beyond_word(&mut self, mut word: Packed, heading: Direction, mut count: u32) -> Packed {
        loop {
            let taken = count.min(31 - word.len);
            word = word.after(Packed::straight(heading, taken));
            count -= taken;
            if count == 0 {
                return word;
            }
            self.full_words.push(std::mem::replace(&mut word, Packed::NONE));
        }
    }

    /// Adds a walk that ends with this word to the curve under way.
    #[inline(always)]
    pub(super) fn end_walk(&mut self, word: Packed, is_backward: bool) {
        match self.full_words.is_empty() {
            true => self.table.extend(as_in_curve(word, is_backward)),
            false => self.end_long_walk(word, is_backward),
        }
    }

    #[cold]
    fn end_long_walk(&mut self, word: Packed, is_backward: bool) {
        self.full_words.push(word);
        if is_backward {
            self.full_words.reverse();
        }
        self.full_words
            .drain(..)
            .for_each(|word| self.table.extend(as_in_curve(word, is_backward)));
    }
}

#[inline(always)]
fn as_in_curve(word: Packed, is_backward: bool) -> Packed {
    select_unpredictable(is_backward, word.turned_around(), word.in_reverse_order())
}
