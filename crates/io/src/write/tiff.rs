//! A deflated page for each slice, with an ImageJ description and, for an affine, GeoTIFF fields.

use std::fmt::Write as _;
use std::fs::File;
use std::io::BufWriter;

use dartmap_interpixel::ndarray::ArrayD;
use dartmap_interpixel::{LabelArray, Placement};
use tiff::encoder::colortype::{self, ColorType};
use tiff::encoder::{
    Compression, DeflateLevel, DirectoryEncoder, Rational, TiffEncoder, TiffKind, TiffKindBig,
    TiffKindStandard, TiffValue,
};
use tiff::tags::Tag;
use tiff::{TiffError, TiffResult};

use crate::error::{Result, ensure, fault};

type Out = BufWriter<File>;

/// Up to here a file is sure to stay within 32-bit offsets.
const CLASSIC_BYTES: u64 = 4_000_000_000;
/// More than the directory of a page takes.
const PAGE_BYTES: u64 = 1024;

pub(super) fn write(out: &mut Out, labels: &LabelArray, placement: &Placement) -> Result<()> {
    let shape = labels.shape();
    ensure!(
        shape.len() <= 4 && shape.iter().all(|&length| length <= i32::MAX as usize),
        Unsupported,
        "TIFF holds up to 4 axes, and the shape is {shape:?}"
    );
    let fields = Fields::new(shape, placement)?;
    let (outer, plane) = shape.split_at(shape.len() - 2);
    let page = (plane[0] * plane[1] * labels.sample_type().bytes()) as u64 + PAGE_BYTES;
    let written = match outer.iter().product::<usize>() as u64 * page <= CLASSIC_BYTES {
        true => write_kind::<TiffKindStandard>(out, labels, &fields),
        false => write_kind::<TiffKindBig>(out, labels, &fields),
    };
    written.map_err(|error| match error {
        TiffError::IoError(error) => error.into(),
        error => fault!(Unsupported, "{error}"),
    })
}

fn write_kind<K: TiffKind>(
    out: &mut Out,
    labels: &LabelArray,
    fields: &Fields<'_>,
) -> TiffResult<()> {
    let tiff = TiffEncoder::<_, K>::new_generic(out)?
        .with_compression(Compression::Deflate(DeflateLevel::Balanced));
    match labels {
        LabelArray::U8(typed) => write_pages::<colortype::Gray8, K>(tiff, typed, fields),
        LabelArray::U16(typed) => write_pages::<colortype::Gray16, K>(tiff, typed, fields),
        LabelArray::U32(typed) => write_pages::<colortype::Gray32, K>(tiff, typed, fields),
        LabelArray::U64(typed) => write_pages::<colortype::Gray64, K>(tiff, typed, fields),
        LabelArray::I8(typed) => write_pages::<colortype::GrayI8, K>(tiff, typed, fields),
        LabelArray::I16(typed) => write_pages::<colortype::GrayI16, K>(tiff, typed, fields),
        LabelArray::I32(typed) => write_pages::<colortype::GrayI32, K>(tiff, typed, fields),
        LabelArray::I64(typed) => write_pages::<colortype::GrayI64, K>(tiff, typed, fields),
    }
}

fn write_pages<C: ColorType<Inner: Copy>, K: TiffKind>(
    mut tiff: TiffEncoder<&mut Out, K>,
    labels: &ArrayD<C::Inner>,
    fields: &Fields<'_>,
) -> TiffResult<()>
where
    [C::Inner]: TiffValue,
{
    let [height, width] = [2, 1].map(|back| labels.shape()[labels.ndim() - back]);
    let mut samples = labels.iter().copied();
    for number in 0..labels.len() / (height * width) {
        let mut image = tiff.new_image::<C>(width as u32, height as u32)?;
        if number == 0 {
            fields.write(image.encoder())?;
        }
        image.write_data(&samples.by_ref().take(height * width).collect::<Vec<_>>())?;
    }
    Ok(())
}

/// What the first page says of the whole image.
struct Fields<'p> {
    description: String,
    /// Pixels per unit along x and y.
    resolution: [Rational; 2],
    placement: &'p Placement,
}

impl<'p> Fields<'p> {
    fn new(shape: &[usize], placement: &'p Placement) -> Result<Self> {
        let spacing = placement.spacing(4);
        let outer = |back: usize| shape.len().checked_sub(back).map_or(1, |k| shape[k]);
        let (frames, slices) = (outer(4), outer(3));
        // ImageJ reads the version only to see that the description is its own.
        let mut description =
            format!("ImageJ=1.11a\nimages={}\nslices={slices}\n", frames * slices);
        if frames > 1 {
            _ = writeln!(description, "frames={frames}\nhyperstack=true\nfinterval={}", spacing[0]);
        }
        _ = writeln!(description, "spacing={}", spacing[1]);
        if let Some(unit) = placement.unit() {
            let escaped = unit.encode_utf16().map(|code| match u8::try_from(code) {
                Ok(plain @ b' '..=b'~') if plain != b'\\' => char::from(plain).to_string(),
                _ => format!("\\u{code:04X}"),
            });
            _ = writeln!(description, "unit={}", escaped.collect::<String>());
        }
        let resolution = |step: f64| {
            // With an affine, the resolution is only a courtesy to ImageJ.
            let found =
                reciprocal(step).or(placement.has_affine().then_some(Rational { n: 1, d: 1 }));
            found.ok_or_else(|| {
                fault!(Unsupported, "a TIFF resolution cannot hold a spacing of {step:e}")
            })
        };
        let code = placement.epsg().unwrap_or(0);
        ensure!(code < 32767, Unsupported, "GeoTIFF cannot hold the EPSG code {code}");
        Ok(Self {
            description,
            resolution: [resolution(spacing[3])?, resolution(spacing[2])?],
            placement,
        })
    }

    fn write<K: TiffKind>(&self, page: &mut DirectoryEncoder<'_, &mut Out, K>) -> TiffResult<()> {
        page.write_tag(Tag::ImageDescription, self.description.as_str())?;
        page.write_tag(Tag::XResolution, &self.resolution[0])?;
        page.write_tag(Tag::YResolution, &self.resolution[1])?;
        match self.placement.affine() {
            _ if !self.placement.has_affine() => {}
            [[dx, 0.0, 0.0, x], [0.0, dy, 0.0, y], [0.0, 0.0, dz, 0.0]]
                if dx > 0.0 && dy < 0.0 && dz > 0.0 =>
            {
                page.write_tag(Tag::ModelPixelScaleTag, &[dx, -dy, 0.0][..])?;
                page.write_tag(Tag::ModelTiepointTag, &[0.0, 0.0, 0.0, x, y, 0.0][..])?;
            }
            [x, y, z] => page.write_tag(
                Tag::ModelTransformationTag,
                [x, y, z, [0.0, 0.0, 0.0, 1.0]].as_flattened(),
            )?,
        }
        if let Some(code) = self.placement.epsg() {
            let geographic =
                self.placement.unit().map_or((4000..5000).contains(&code), |unit| unit == "degree");
            let (model, system) = if geographic { (2, 2048) } else { (1, 3072) };
            // A header, the kind of model, "pixels are areas", and the reference system.
            let keys: [[u16; 4]; 4] =
                [[1, 1, 0, 3], [1024, 0, 1, model], [1025, 0, 1, 1], [system, 0, 1, code as u16]];
            page.write_tag(Tag::GeoKeyDirectoryTag, keys.as_flattened())?;
        }
        if let Some(label) = self.placement.nodata() {
            page.write_tag(Tag::GdalNodata, label.to_string().as_str())?;
        }
        Ok(())
    }
}

/// One over `step`, to 7 digits at least, by continued fractions.
fn reciprocal(step: f64) -> Option<Rational> {
    let (mut earlier, mut best, mut rest) = ([0.0, 1.0], [1.0, 0.0], step);
    while best[0] / best[1] != step {
        let next = [0, 1].map(|k| rest.floor() * best[k] + earlier[k]);
        if !next.iter().all(|&term| term <= f64::from(u32::MAX)) {
            break;
        }
        (earlier, best, rest) = (best, next, rest.fract().recip());
    }
    let close = (best[0] / best[1] / step - 1.0).abs() < 1e-7;
    close.then_some(Rational { n: best[1] as u32, d: best[0] as u32 })
}
