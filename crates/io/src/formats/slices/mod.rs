//! A folder of numbered files as one array, of which each file is a chunk.
//!
//! Stored values are stacked, and not labels, so that colours are packed alike in every slice.

mod names;

use std::io;
use std::path::{Path, PathBuf};

use dartmap_interpixel::{Label, SampleType};

use super::foreign;
use crate::element::{ByteOrder, Element, narrowest};
use crate::error::{ErrorKind, Fault, Result, ensure, fault};
use crate::formats::chunks::{self, ChunkStore, Grid};
use crate::metadata::{Header, Kept};
use crate::note::Note;
use crate::options::ReadOptions;
use crate::samples::zeroed;
use crate::stored::{Layout, Role, Stored};
use crate::transpose::transpose;

pub(super) type ParseFile = fn(&Path, &ReadOptions) -> Result<Stored>;

pub(super) fn parse(folder: &Path, options: &ReadOptions, parse_file: ParseFile) -> Result<Stored> {
    let (names, mut notes) = names::series(folder, options.dataset.as_deref())?;
    if names.is_empty() {
        return Err(foreign::folder(folder).unwrap_or_else(|| {
            let cause = "it is a folder with neither numbered slices nor a Zarr store";
            Fault::new(ErrorKind::Io(io::ErrorKind::IsADirectory), cause.into())
                .with_hint("name one file, or a folder of files such as z1.png and z2.png")
        }));
    }
    let file_options = options.clone().with_dataset(None).with_axes(None).with_frame(None);
    let files =
        Files { folder: std::path::absolute(folder)?, names, options: file_options, parse_file };
    let mut first = files.parse(0)?;
    let mut element = first.layout.element;
    let (mut has_masks, mut palettes_differ) = (first.kept.mask.is_some(), false);
    for (number, name) in files.names.iter().enumerate().skip(1) {
        let other = files.parse(number)?;
        has_masks |= other.kept.mask.is_some();
        palettes_differ |= palette(&first).iter().zip(palette(&other)).any(|(a, b)| *a != b);
        element = common_element(&first, &other, element)
            .map_err(|fault| fault.in_file(name.as_ref()))?;
    }

    notes.extend(has_masks.then(|| Note::new("the masks of its slices are not used")));
    notes.extend(palettes_differ.then(|| {
        Note::new("its slices' palettes differ, and labels are their indices, not their colours")
    }));

    // Planes are stacked along z or time, as the user says. Volumes follow each other in time.
    let is_plane = first.array_order(Role::is_of_image).len() == 2;
    let role = if is_plane { Role::Unnamed } else { Role::Time };
    let inner = first.layout.axes.iter().map(|axis| (axis.role, axis.length));
    let axes = [(role, files.names.len() as u64)].into_iter().chain(inner.clone());
    let layout = Layout::new(axes, element, ByteOrder::NATIVE)?;
    let grid =
        Grid::new(&layout, [1].into_iter().chain(inner.map(|(_, length)| length)).collect())?;
    let stack = Stack { files, shape: first.shape(), element };
    first.samples = chunks::samples(&layout, grid, stack, vec![0; element.bytes()], options)?;
    first.notes.extend(notes);
    Ok(Stored { layout, keeps_unit_axes: false, is_raster: false, kept: Kept::default(), ..first })
}

fn palette(slice: &Stored) -> Vec<u16> {
    match &slice.kept.header {
        Header::Png(chunks) => chunks.palette.iter().flatten().map(|&byte| byte.into()).collect(),
        Header::Tiff(fields) => fields.colour_map.clone(),
        _ => Vec::new(),
    }
}

/// A type that holds those of `so_far` and of another slice: writers pick the narrowest for each.
fn common_element(first: &Stored, other: &Stored, so_far: Element) -> Result<Element> {
    let unlike =
        |cause: String| fault!(NotLabels, "{cause}").with_hint("save all the slices alike");
    let (expected, found) = (first.shape(), other.shape());
    if found != expected || other.layout.find(Role::Colour) != first.layout.find(Role::Colour) {
        return Err(unlike(format!("its shape is {found:?}, and the first slice's {expected:?}")));
    }
    let meaning = |slice: &Stored| (slice.scaling, slice.missing.map(f64::to_bits));
    if meaning(first) != meaning(other) {
        return Err(unlike("its scaling or nodata value is not the first slice's".into()));
    }
    let bounds = |element| match element {
        Element::Integer(integer) => Some(bounds_of(integer)),
        Element::Bool => Some(bounds_of(SampleType::U8)),
        _ => None,
    };
    let elements = [so_far, other.layout.element];
    let common = match elements.map(bounds) {
        _ if so_far == other.layout.element => Some(so_far),
        _ if first.layout.find(Role::Colour).is_some() => None,
        [Some(a), Some(b)] => narrowest(a.0.min(b.0), a.1.max(b.1)).map(Element::Integer),
        // A float does not hold every integer of its own width.
        _ => (!elements.iter().any(|&e| bounds(e).is_some() && e.bytes() == 8))
            .then_some(Element::F64),
    };
    common
        .ok_or_else(|| unlike("no one type holds its values and those of the slices before".into()))
}

fn bounds_of(integer: SampleType) -> (Label, Label) {
    let sign = 1 << (8 * integer.bytes() - 1);
    let (least, greatest) =
        if integer.is_signed() { (sign, sign - 1) } else { (0, sign | (sign - 1)) };
    (integer.label_of_bits(least), integer.label_of_bits(greatest))
}

struct Files {
    folder: PathBuf,
    names: Vec<String>,
    options: ReadOptions,
    parse_file: ParseFile,
}

impl Files {
    /// A slice in scan order, without the axes of length one that its format may add.
    fn parse(&self, number: usize) -> Result<Stored> {
        let name = Path::new(&self.names[number]);
        let path = self.folder.join(name);
        ensure!(path.is_file(), Damaged, "{} is not a regular file", name.display());
        let mut slice =
            (self.parse_file)(&path, &self.options).map_err(|fault| fault.in_file(name))?;
        let order = slice.array_order(|_| true);
        slice = Stored { fortran_order: false, ..transpose(slice, &order) };
        let image = slice.array_order(Role::is_of_image);
        ensure!(image.len() >= 2, Unsupported, "{} has fewer than 2 axes", name.display());
        let is_spare =
            |k: &usize| slice.layout.axes[*k].length == 1 && !image[image.len() - 2..].contains(k);
        slice.remove_axes(&(0..order.len()).filter(is_spare).collect::<Vec<_>>());
        Ok(slice)
    }
}

struct Stack {
    files: Files,
    shape: Vec<usize>,
    element: Element,
}

impl Stack {
    fn samples_of(&self, mut slice: Stored) -> Result<Vec<u8>> {
        ensure!(slice.shape() == self.shape, Damaged, "the file changed while it was read");
        let (element, width) = (slice.layout.element, slice.layout.element.bytes());
        let mut samples = zeroed(slice.layout.bytes())?;
        slice.samples.fill(&mut samples)?;
        slice.samples.finish()?;
        slice.layout.order.make_native(width, &mut samples);
        if element == self.element {
            return Ok(samples);
        }
        let mut widened = zeroed(slice.layout.count() * self.element.bytes() as u64)?;
        for (from, to) in
            samples.chunks_exact(width).zip(widened.chunks_exact_mut(self.element.bytes()))
        {
            let bits = ByteOrder::NATIVE.bits(from);
            let bits = match (element, self.element) {
                (_, Element::F64) => element.value(bits).to_bits(),
                (Element::Integer(integer), _) => integer.label_of_bits(bits).value() as u64,
                _ => u64::from(bits != 0),
            };
            ByteOrder::NATIVE.put(bits, to);
        }
        Ok(widened)
    }
}

impl ChunkStore for Stack {
    fn chunk(&self, indices: &[u64]) -> Result<Option<Vec<u8>>> {
        let number = indices[0] as usize;
        let samples = self.samples_of(self.files.parse(number)?);
        samples.map(Some).map_err(|fault| fault.in_file(self.files.names[number].as_ref()))
    }

    fn count_up_to(&self, _: u64) -> u64 {
        self.files.names.len() as u64
    }
}
