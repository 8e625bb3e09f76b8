//! NumPy's NPY, versions 1 to 3: a Python dictionary as text, and then the samples.

use dartmap_interpixel::Placement;

use crate::element::{ByteOrder, Element};
use crate::error::{Fault, Result, ensure, excerpt, fault};
use crate::source::Source;
use crate::stored::{Layout, Role, Stored};

pub(super) const MAGIC: &[u8] = b"\x93NUMPY";
const MAX_HEADER: u64 = 1 << 20;
const PICKLE_HEAD: u64 = 1 << 10;

pub(super) fn parse(mut source: Source) -> Result<Stored> {
    let length = match source.array::<8>()?[6] {
        1 => ByteOrder::Little.bits(&source.array::<2>()?),
        2 | 3 => ByteOrder::Little.bits(&source.array::<4>()?),
        version => return Err(fault!(Unsupported, "NPY version {version} is not supported")),
    };
    ensure!(length <= MAX_HEADER, Damaged, "the NPY header claims to be {length} bytes long");
    let header = source.up_to(length)?;
    if (header.len() as u64) < length {
        return Err(Fault::truncated());
    }
    let header = String::from_utf8_lossy(&header).replace('"', "'");
    if value(&header, "descr")?.trim_start_matches(['\'', '|']).starts_with('O') {
        return Err(pickled(&source.up_to(PICKLE_HEAD)?));
    }
    let (element, order) = element(value(&header, "descr")?)?;
    let fortran_order = match value(&header, "fortran_order")? {
        text if text.starts_with("True") => true,
        text if text.starts_with("False") => false,
        _ => return Err(invalid("fortran_order")),
    };
    let mut shape = shape(value(&header, "shape")?).ok_or_else(|| invalid("shape"))?;
    if fortran_order {
        shape.reverse();
    }
    let layout = Layout::new(shape.into_iter().map(|n| (Role::Unnamed, n)), element, order)?;
    let samples = source.holding(layout.bytes())?;
    let stored = Stored::new(layout, samples, Placement::default());
    Ok(Stored { fortran_order, keeps_unit_axes: true, ..stored })
}

/// Reading a pickle could run any code. Cellpose saves a dictionary so, whose first key is one of these.
fn pickled(head: &[u8]) -> Fault {
    let head = String::from_utf8_lossy(head);
    let what = match ["masks", "outlines"].iter().any(|key| head.contains(key)) {
        true => "a pickled dictionary, as Cellpose's _seg.npy does",
        false => "pickled Python objects (type `|O`)",
    };
    fault!(NotLabels, "it holds {what}, and not an array of numbers").with_hint(
        "if you trust it, save its labels alone; for Cellpose: \
         np.save(\"masks.npy\", np.load(FILE, allow_pickle=True).item()[\"masks\"])",
    )
}

fn invalid(key: &str) -> Fault {
    fault!(Damaged, "the NPY header has no valid `{key}`")
}

/// The header from the value of a key onwards.
fn value<'h>(header: &'h str, key: &str) -> Result<&'h str> {
    let after = header.split_once(&format!("'{key}'")).map(|(_, after)| after.trim_start());
    after.and_then(|after| after.strip_prefix(':')).map(str::trim_start).ok_or_else(|| invalid(key))
}

fn shape(text: &str) -> Option<Vec<u64>> {
    let inside = text.strip_prefix('(')?.split_once(')')?.0.trim();
    // Python 2 wrote long integers with an L.
    inside.split_terminator(',').map(|n| n.trim().trim_end_matches('L').parse().ok()).collect()
}

fn element(text: &str) -> Result<(Element, ByteOrder)> {
    let convert = "convert the array with astype to an integer type";
    if text.starts_with('[') {
        return Err(fault!(NotLabels, "it holds records, and not numbers").with_hint(convert));
    }
    let quoted = text.strip_prefix('\'').and_then(|text| text.split_once('\''));
    let name = quoted.ok_or_else(|| invalid("descr"))?.0;
    let order = match name.chars().next() {
        Some('<') => ByteOrder::Little,
        Some('>') => ByteOrder::Big,
        _ => ByteOrder::NATIVE,
    };
    let code = name.trim_start_matches(['<', '>', '|', '=']).split_at_checked(1);
    let element = match code.map(|(kind, bytes)| (kind, bytes.parse())) {
        Some(("b", Ok(1)) | ("?", _)) => Some(Element::Bool),
        Some((kind @ ("i" | "u"), Ok(bytes))) => Element::integer(kind == "i", bytes),
        Some(("f", Ok(bytes))) => Element::float(bytes),
        _ => None,
    };
    let refuse = || {
        fault!(NotLabels, "its type {} is no integer or float of up to 64 bits", excerpt(name))
            .with_hint(convert)
    };
    Ok((element.ok_or_else(refuse)?, order))
}
