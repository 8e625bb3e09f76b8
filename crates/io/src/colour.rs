//! Packs the colour of a pixel into one label. Which components count is known only when all
//! pixels have been seen, so the file is read twice.

use dartmap_interpixel::SampleType;

use crate::element::{ByteOrder, Element};
use crate::error::Result;
use crate::metadata::{Header, Packing};
use crate::note::Note;
use crate::samples::{BATCH, Pieces, Samples};
use crate::stored::Stored;

/// The components of pixels, a batch at a time.
struct Pixels {
    samples: Box<dyn Samples>,
    order: ByteOrder,
    width: usize,
    components: usize,
    left: u64,
    bytes: Vec<u8>,
}

impl Pixels {
    /// The pixels of an array whose last axis is colour.
    fn new(stored: &mut Stored) -> Self {
        let components = stored.layout.axes.pop().map_or(1, |colour| colour.length as usize);
        Self {
            samples: stored.take_samples(),
            order: stored.layout.order,
            width: stored.layout.element.bytes(),
            components,
            left: stored.layout.count(),
            bytes: Vec::new(),
        }
    }

    fn batch(&mut self) -> Result<impl ExactSizeIterator<Item = [u64; 4]>> {
        let (count, size) = (self.left.min(BATCH as u64), self.components * self.width);
        self.left -= count;
        self.bytes.resize(count as usize * size, 0);
        self.samples.fill(&mut self.bytes)?;
        Ok(self.bytes.chunks_exact(size).map(|pixel| {
            let mut components = pixel.chunks_exact(self.width).map(|bytes| self.order.bits(bytes));
            std::array::from_fn(|_| components.next().unwrap_or(0))
        }))
    }

    /// Red, green and blue count unless they always agree, and alpha if it varies.
    fn packing(mut self) -> Result<Packing> {
        let alpha = self.components.is_multiple_of(2).then_some(self.components - 1);
        let rgb = self.components >= 3;
        let (mut coloured, mut alpha_varies, mut first_alpha) = (false, false, None);
        while self.left > 0 && (coloured != rgb || alpha_varies != alpha.is_some()) {
            for pixel in self.batch()? {
                coloured |= rgb && (pixel[0] != pixel[1] || pixel[0] != pixel[2]);
                alpha_varies |=
                    alpha.is_some_and(|k| *first_alpha.get_or_insert(pixel[k]) != pixel[k]);
            }
        }
        let fixed_alpha = first_alpha.filter(|_| !alpha_varies);
        Ok(Packing { components: self.components, width: self.width, coloured, fixed_alpha })
    }
}

/// Where the components may not be those of a colour.
fn doubts(stored: &Stored, packing: Packing) -> Vec<Note> {
    let mut notes = Vec::new();
    if stored.guesses_colour {
        let fact = "an axis of 3 or 4 is marked as RGB and was packed into colours; if it is one of \
                    space, save with photometric=\"minisblack\", or name the axes zyx";
        notes.push(Note::new(fact).about("axes"));
    }
    let is_plain_tiff = matches!(&stored.kept.header, Header::Tiff(fields) if fields.is_plain);
    if packing.coloured
        && is_plain_tiff
        && (!stored.guesses_colour || stored.placement.has_affine())
    {
        let fact = "its bands are marked as RGB and were packed into colours; \
                    if each is a map of its own, pick one";
        notes.push(Note::new(fact).about("channel"));
    }
    if packing.telling().len().is_multiple_of(2) {
        let fact = "its alpha varies, and is the highest part of each label; \
                    to leave it out, pick one component";
        notes.push(Note::new(fact).about("channel"));
    }
    notes
}

/// Turns `stored` into labels, having looked through `copy`, which holds the same.
pub(crate) fn pack(mut stored: Stored, mut copy: Stored) -> Result<Stored> {
    let packing = Pixels::new(&mut copy).packing()?;
    stored.notes.extend(doubts(&stored, packing));
    stored.kept.packing = Some(packing);
    // GDAL's nodata value is that of each band.
    if let (Header::Tiff(_), Some(band), true) =
        (&stored.kept.header, stored.placement.nodata(), packing.coloured)
    {
        let colour =
            (0..3).fold(0, |colour, _| colour << (8 * packing.width) | band.value() as u64);
        stored.placement = stored.placement.with_nodata(colour.into());
    }
    let (pixels, components) = (Pixels::new(&mut stored), packing.telling());
    let packed = match components.len() * pixels.width {
        1 => SampleType::U8,
        2 => SampleType::U16,
        3 | 4 => SampleType::U32,
        _ => SampleType::U64,
    };
    stored.samples = Packed { pixels, components, width: packed.bytes() }.into_samples();
    (stored.layout.element, stored.layout.order) = (Element::Integer(packed), ByteOrder::NATIVE);
    Ok(stored)
}

struct Packed {
    pixels: Pixels,
    components: Vec<usize>,
    width: usize,
}

impl Pieces for Packed {
    fn next(&mut self, piece: &mut Vec<u8>) -> Result<()> {
        let shift = 8 * self.pixels.width;
        let batch = self.pixels.batch()?;
        piece.resize(batch.len() * self.width, 0);
        for (pixel, label) in batch.zip(piece.chunks_exact_mut(self.width)) {
            let bits = self.components.iter().rev().fold(0, |bits, &k| bits << shift | pixel[k]);
            ByteOrder::NATIVE.put(bits, label);
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<()> {
        self.pixels.samples.finish()
    }
}
