//! The tags of a VTK file, and where its data lies between them.
//!
//! The file is not given to an XML parser whole: its text may be gigabytes, and raw appended data
//! is not XML at all. Each tag is parsed alone.

use std::io::{BufRead, Read};
use std::ops::Range;
use std::str::FromStr;

use crate::element::ByteOrder;
use crate::error::{Fault, Result, ensure, fault};
use crate::input::Input;
use crate::source::Source;

const MAX_TAG_BYTES: u64 = 1 << 16;
const MAX_ARRAYS: usize = 1 << 12;

pub(super) fn invalid(attribute: &str) -> Fault {
    fault!(Damaged, "the VTK file has no valid `{attribute}`")
}

/// The attributes of an opening tag.
#[derive(Default)]
pub(super) struct Tag(Vec<(String, String)>);

impl Tag {
    /// From what lies between its brackets.
    fn parse(inside: &[u8]) -> Result<Self> {
        let text = format!("<{}/>", String::from_utf8_lossy(inside).trim_end_matches('/'));
        let document = roxmltree::Document::parse(&text)
            .map_err(|error| fault!(Damaged, "one of its tags is damaged: {error}"))?;
        let attributes = document.root_element().attributes();
        Ok(Self(attributes.map(|found| (found.name().into(), found.value().into())).collect()))
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    pub fn numbers<T: FromStr, const N: usize>(&self, name: &str) -> Result<Option<[T; N]>> {
        let Some(text) = self.get(name) else { return Ok(None) };
        let numbers: Option<Vec<T>> =
            text.split_whitespace().map(|word| word.parse().ok()).collect();
        numbers.and_then(|numbers| numbers.try_into().ok()).map(Some).ok_or_else(|| invalid(name))
    }

    pub fn required<T: FromStr, const N: usize>(&self, name: &str) -> Result<[T; N]> {
        self.numbers(name)?.ok_or_else(|| invalid(name))
    }
}

pub(super) struct Array {
    pub tag: Tag,
    pub is_of_cells: bool,
    /// Where its own text lies in the file, apart from that of the elements in it.
    pub text: Range<u64>,
}

impl Array {
    pub fn name(&self) -> &str {
        self.tag.get("Name").unwrap_or("unnamed")
    }
}

#[derive(Default)]
pub(super) struct Outline {
    pub file: Tag,
    pub grid: Tag,
    piece: Option<Tag>,
    pub arrays: Vec<Array>,
    /// With the offset that those of the arrays count from.
    pub appended: Option<(Tag, u64)>,
}

impl Outline {
    pub fn read(input: &Input) -> Result<Self> {
        let mut scanner = Scanner { source: Source::plain(input.clone()), position: 0 };
        let mut outline = Self::default();
        // Whether the arrays at hand are those of cells, if they are those of cells or points.
        let mut of_cells = None;
        // How many elements are open, from the array at hand inwards.
        let mut depth_in_array = 0;
        loop {
            let text = scanner.text_before(b'<')?;
            if depth_in_array == 1
                && !text.is_empty()
                && let Some(array) = outline.arrays.last_mut()
            {
                ensure!(array.text.is_empty(), Unsupported, "tags interrupt the text of an array");
                array.text = text;
            }
            let inside = scanner.inside_of_tag()?;
            let name = inside.split(u8::is_ascii_whitespace).next().unwrap_or_default();
            let opens = !inside.ends_with(b"/");
            match name {
                [b'?' | b'!', ..] => {}
                [b'/', ..] if depth_in_array > 0 => depth_in_array -= 1,
                _ if depth_in_array > 0 => depth_in_array += usize::from(opens),
                b"VTKFile" => outline.file = Tag::parse(&inside)?,
                b"ImageData" => outline.grid = Tag::parse(&inside)?,
                b"Piece" => {
                    ensure!(outline.piece.is_none(), Unsupported, "it is cut into several pieces");
                    outline.piece = Some(Tag::parse(&inside)?);
                }
                b"CellData" | b"PointData" => of_cells = opens.then_some(name == b"CellData"),
                b"/CellData" | b"/PointData" => of_cells = None,
                b"DataArray" => {
                    let Some(is_of_cells) = of_cells else { continue };
                    outline.add_array(Tag::parse(&inside)?, is_of_cells)?;
                    depth_in_array = usize::from(opens);
                }
                b"AppendedData" => {
                    scanner.text_before(b'_')?;
                    outline.appended = Some((Tag::parse(&inside)?, scanner.position));
                    return Ok(outline);
                }
                b"/VTKFile" => return Ok(outline),
                _ => {}
            }
        }
    }

    fn add_array(&mut self, tag: Tag, is_of_cells: bool) -> Result<()> {
        ensure!(self.arrays.len() < MAX_ARRAYS, TooLarge, "it has over {MAX_ARRAYS} arrays");
        ensure!(tag.get("TimeStep").is_none(), Unsupported, "it holds time steps");
        self.arrays.push(Array { tag, is_of_cells, text: 0..0 });
        Ok(())
    }

    pub fn byte_order(&self) -> ByteOrder {
        match self.file.get("byte_order") {
            Some("BigEndian") => ByteOrder::Big,
            _ => ByteOrder::Little,
        }
    }

    /// The first and last point along x, y and z.
    pub fn extent(&self) -> Result<[i32; 6]> {
        self.piece.as_ref().ok_or_else(|| invalid("Piece"))?.required("Extent")
    }
}

struct Scanner {
    source: Source,
    position: u64,
}

impl Scanner {
    /// Goes past the next `mark`, and gives the place of what came before it, less its first spaces.
    fn text_before(&mut self, mark: u8) -> Result<Range<u64>> {
        loop {
            let buffer = self.source.fill_buf()?;
            let spaces = buffer.len() - buffer.trim_ascii_start().len();
            if buffer.is_empty() {
                return Err(Fault::truncated());
            } else if spaces == 0 {
                break;
            }
            self.source.consume(spaces);
            self.position += spaces as u64;
        }
        let start = self.position;
        self.position += self.source.skip_until(mark)? as u64;
        Ok(start..self.position - 1)
    }

    /// Goes past the bracket that ends a tag or a comment.
    fn inside_of_tag(&mut self) -> Result<Vec<u8>> {
        let mut rest = (&mut self.source).take(MAX_TAG_BYTES);
        let (mut inside, mut quote) = (Vec::new(), None);
        loop {
            let count = rest.read_until(b'>', &mut inside)?;
            if count == 0 || !inside.ends_with(b">") {
                return Err(Fault::truncated());
            }
            self.position += count as u64;
            for &byte in inside[inside.len() - count..].iter().filter(|byte| b"\"'".contains(byte))
            {
                quote = if quote == Some(byte) { None } else { quote.or(Some(byte)) };
            }
            let is_comment = inside.starts_with(b"!--");
            if is_comment && inside.ends_with(b"-->") || !is_comment && quote.is_none() {
                inside.pop();
                return Ok(inside);
            }
        }
    }
}
