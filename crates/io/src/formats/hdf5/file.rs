//! Opens a file, and finds the dataset to read among its groups.

use std::collections::HashSet;
use std::sync::{Arc, OnceLock};

use dartmap_interpixel::SampleType;
use hdf5_reader::error::Error;
use hdf5_reader::{
    Dataset, Datatype, ExternalLinkResolver, Hdf5File, OpenOptions, Storage, StorageBuffer,
};

use crate::element::{ByteOrder, Element};
use crate::error::{Fault, Result, ensure, excerpt, fault};
use crate::formats::catalogue::{Entry, Wanted, choose};
use crate::input::Input;

impl Storage for Input {
    fn len(&self) -> u64 {
        self.remaining()
    }

    fn read_range(&self, offset: u64, length: usize) -> Result<StorageBuffer, Error> {
        let bytes = self.bytes_at(offset, length as u64).map_err(std::io::Error::other)?;
        Ok(StorageBuffer::from_vec(bytes))
    }
}

impl From<Error> for Fault {
    fn from(mut error: Error) -> Self {
        while let Error::Context { source, .. } = error {
            error = *source;
        }
        match error {
            Error::Io(error) => error.into(),
            Error::UnsupportedLayoutClass(3) => {
                fault!(Unsupported, "it holds a virtual dataset, whose samples lie elsewhere")
                    .with_hint("name a dataset that holds its own samples")
                    .about("dataset")
            }
            Error::ResourceLimit(cause) => fault!(TooLarge, "{cause}"),
            Error::UnsupportedEncoding(cause) => fault!(Unsupported, "{cause}"),
            error => fault!(Damaged, "the HDF5 file is damaged: {error}"),
        }
    }
}

/// The file that the first external link leads to, once the parser has met one. It follows none.
#[derive(Default)]
pub(super) struct LinkedFile(OnceLock<String>);

impl ExternalLinkResolver for LinkedFile {
    fn resolve_external_link(&self, name: &str) -> Result<Option<Hdf5File>, Error> {
        self.0.get_or_init(|| name.to_owned());
        Ok(None)
    }
}

pub(super) fn open(input: &Input, linked: Arc<LinkedFile>) -> Result<Hdf5File> {
    let options = OpenOptions::default().with_external_link_resolver(linked);
    let file = Hdf5File::from_storage_with_options(Arc::new(input.clone()), options)?;
    let (promised, found) = (file.superblock().eof_address, input.remaining());
    ensure!(
        promised <= found,
        Damaged,
        "the file is truncated: its header promises {promised} bytes, and it holds only {found}"
    );
    Ok(file)
}

/// Whether a path is that of an array in either version of DREAM.3D's files.
pub(super) fn is_dream3d(path: &str) -> bool {
    path.starts_with("DataContainers/") || path.starts_with("DataStructure/")
}

/// The dataset, and its path.
pub(super) fn find_dataset(
    file: &Hdf5File,
    linked: &LinkedFile,
    wanted: Wanted<'_>,
) -> Result<(String, Dataset)> {
    if let Some(path) = wanted.dataset
        && let Ok(dataset) = file.dataset(path)
    {
        return Ok((path.to_owned(), dataset));
    }
    let mut entries = images(file)?;
    // The labels may lie behind the link, so the only image that is left need not be theirs.
    if let Some(name) = linked.0.get() {
        let cause = fault!(
            Unsupported,
            "it has an external link to {}, which is not followed",
            excerpt(name)
        );
        return Err(cause
            .with_hint("open that file, or name a dataset that this one holds itself")
            .about("dataset"));
    }
    let path = entries.swap_remove(choose(&entries, wanted)?).path;
    let dataset = file.dataset(&path)?;
    Ok((path, dataset))
}

/// An object that several links lead to is listed once.
fn images(file: &Hdf5File) -> Result<Vec<Entry>> {
    let root = file.root_group()?;
    let mut seen = HashSet::from([root.address()]);
    let (mut entries, mut pending) = (Vec::new(), vec![(String::new(), root)]);
    while let Some((prefix, group)) = pending.pop() {
        let (groups, datasets) = group.members()?;
        for dataset in datasets.into_iter().filter(|dataset| seen.insert(dataset.address())) {
            let (path, shape) = (format!("{prefix}{}", dataset.name()), dataset.shape().to_vec());
            // DREAM.3D's tables have two axes, and its images four.
            let is_table = is_dream3d(&path) && shape.len() < 3;
            if element(dataset.dtype()).is_some() && !is_table {
                let name = dataset.name().replace(' ', "");
                entries.push(Entry { is_labels: name == "FeatureIds", path, shape });
            }
        }
        for group in groups.into_iter().filter(|group| seen.insert(group.address())) {
            pending.push((format!("{prefix}{}/", group.name()), group));
        }
    }
    Ok(entries)
}

/// An enumeration's labels are its numbers. h5py's truth values are an enumeration of 0 and 1.
pub(super) fn element(datatype: &Datatype) -> Option<(Element, ByteOrder)> {
    let (element, order) = match datatype {
        Datatype::FixedPoint { size, signed, byte_order } => {
            (Element::integer(*signed, usize::from(*size))?, byte_order)
        }
        Datatype::Bitfield { size, byte_order } => {
            (Element::integer(false, usize::from(*size))?, byte_order)
        }
        Datatype::FloatingPoint { size, byte_order } => {
            (Element::float(usize::from(*size))?, byte_order)
        }
        Datatype::Enum { base, members } => {
            let is_truth = members.iter().all(|member| matches!(member.value[..], [0 | 1]));
            let (element, order) = element(base)?;
            let is_truth = is_truth && element.bytes() == 1;
            return Some((
                if is_truth { Element::Integer(SampleType::U8) } else { element },
                order,
            ));
        }
        _ => return None,
    };
    let is_big = *order == hdf5_reader::ByteOrder::BigEndian;
    Some((element, if is_big { ByteOrder::Big } else { ByteOrder::Little }))
}

/// HDF5 can describe integers that fill part of their bytes, and floats of any make.
pub(super) fn check_bit_layout(dataset: &Dataset, element: Element) -> Result<()> {
    let encoded = dataset.raw_datatype()?;
    let field = |at: usize, bytes: usize| {
        encoded.get(at..at + bytes).map(|found| ByteOrder::Little.bits(found))
    };
    let (offset, precision, mantissa) = (field(8, 2), field(10, 2), field(15, 1));
    let is_usual = (offset, precision) == (Some(0), Some(8 * element.bytes() as u64))
        && match element {
            Element::F16 => mantissa == Some(10),
            Element::F32 => mantissa == Some(23),
            Element::F64 => mantissa == Some(52),
            _ => true,
        };
    ensure!(is_usual, Unsupported, "its numbers have an unusual layout of bits");
    Ok(())
}
