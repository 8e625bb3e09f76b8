//! Samples in the text encoding.

use std::io::BufRead;

use dartmap_interpixel::Label;

use crate::element::{ByteOrder, Element};
use crate::error::{Fault, Result, ensure, excerpt, fault};
use crate::samples::{BATCH, Pieces};
use crate::source::Source;
use crate::stored::Layout;

/// More than any number needs.
const MAX_WORD: usize = 1 << 10;

pub(crate) struct Words {
    source: Source,
    element: Element,
    left: u64,
    word: Vec<u8>,
}

impl Words {
    pub fn new(source: Source, layout: &Layout) -> Result<Self> {
        let left = layout.count();
        ensure!(
            2 * left - 1 <= source.capacity(),
            Damaged,
            "the file is truncated: it is too short for the {left} numbers that its header promises"
        );
        Ok(Self { source, element: layout.element, left, word: Vec::new() })
    }

    /// The next word, which is empty at the end.
    fn word(&mut self) -> Result<&[u8]> {
        let is_gap = |byte: &u8| byte.is_ascii_whitespace() || matches!(byte, b',' | 0x0B);
        self.word.clear();
        loop {
            let buffer = self.source.fill_buf()?;
            let gap = buffer.iter().position(is_gap);
            let length = gap.unwrap_or(buffer.len());
            self.word.extend(&buffer[..length]);
            ensure!(self.word.len() <= MAX_WORD, Damaged, "its samples are not numbers in text");
            if buffer.is_empty() {
                return Ok(&self.word);
            }
            self.source.consume(length + usize::from(gap.is_some()));
            if gap.is_some() && !self.word.is_empty() {
                return Ok(&self.word);
            }
        }
    }
}

fn bits(word: &str, element: Element) -> Option<u64> {
    match element {
        Element::Integer(integer) => {
            let label = word.parse::<Label>().ok().filter(|&label| integer.holds(label))?;
            Some(label.value() as u64)
        }
        Element::F32 => Some(word.parse::<f32>().ok()?.to_bits().into()),
        _ => Some(word.parse::<f64>().ok()?.to_bits()),
    }
}

impl Pieces for Words {
    fn next(&mut self, piece: &mut Vec<u8>) -> Result<()> {
        let (count, element) = (self.left.min(BATCH as u64), self.element);
        self.left -= count;
        piece.resize(count as usize * element.bytes(), 0);
        for sample in piece.chunks_exact_mut(element.bytes()) {
            let word = String::from_utf8_lossy(self.word()?);
            let bits = bits(&word, element).ok_or_else(|| match word.is_empty() {
                true => Fault::truncated(),
                false => fault!(Damaged, "{} is no number of the header's type", excerpt(&word)),
            })?;
            ByteOrder::NATIVE.put(bits, sample);
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<()> {
        ensure!(self.word()?.is_empty(), Damaged, "it holds more numbers than its header says");
        Ok(())
    }
}
