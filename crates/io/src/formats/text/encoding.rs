//! UTF-8 and UTF-16. Numbers are the same in every legacy code page, so those need no decoding.

use crate::element::ByteOrder;
use crate::error::{Fault, Result};

/// The byte order of UTF-16, from its mark or from the zero bytes of two ASCII characters.
fn utf16_order(head: &[u8]) -> Option<ByteOrder> {
    match head {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, 1..=0x7F, 0, ..] => Some(ByteOrder::Little),
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, 0, 1..=0x7F, ..] => Some(ByteOrder::Big),
        _ => None,
    }
}

fn characters(bytes: Vec<u8>) -> String {
    let Some(order) = utf16_order(&bytes) else {
        return String::from_utf8(bytes)
            .unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into_owned());
    };
    let units = bytes.chunks_exact(2).map(|unit| order.bits(unit) as u16);
    char::decode_utf16(units).map(|found| found.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// The end-of-file mark of DOS.
const SUBSTITUTE: char = '\x1A';

/// Whether these bytes can be the start of a text file.
pub(in crate::formats) fn may_start(head: &[u8]) -> bool {
    let binary = |c: char| c.is_ascii_control() && !c.is_ascii_whitespace();
    !characters(head.to_vec()).trim_end_matches(SUBSTITUTE).contains(binary)
}

/// The text, with every line ended by `\n`.
pub(super) fn decode(bytes: Vec<u8>) -> Result<String> {
    if utf16_order(&bytes).is_some() && !bytes.len().is_multiple_of(2) {
        return Err(Fault::truncated());
    }
    let mut text = characters(bytes);
    text.truncate(text.trim_end_matches(SUBSTITUTE).len());
    for (from, to) in [("\u{FEFF}", ""), ("\r\n", "\n"), ("\r", "\n")] {
        if text.contains(from) {
            text = text.replace(from, to);
        }
    }
    Ok(text)
}
