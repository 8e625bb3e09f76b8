use serde::{Deserialize, Serialize};

use crate::analysis::intensity::Intensities;
use crate::analysis::totals::LabelTotals;
use crate::export::Table;
use crate::interpixel::Sample;
use crate::map3::shards::{Chunk, OpenMap, Shard};
use crate::ndarray::ArrayViewD;
use crate::regions::building::inconsistent;
use crate::tables::note_of_absent_label;
use crate::{Error, Label, Placement, TableKind};

/// The table of objects or of contacts by label, as far as some chunks give it.
///
/// ```
/// use dartmap::export::Column;
/// use dartmap::ndarray::{array, s};
/// use dartmap::shards::{Chunk, OpenTable};
/// use dartmap::{Placement, TableKind};
///
/// let labels = array![[7, 7, 0, 7]];
/// let scan = |xs| {
///     let chunk = Chunk::new(&[1, 4], &[0..1, xs])?;
///     let labels = labels.slice(s![.., chunk.with_margin()[1].clone()]).into_dyn();
///     OpenTable::scan(TableKind::Objects, &chunk, labels, &mut [])
/// };
/// let whole = OpenTable::merge(vec![scan(0..1)?, scan(1..4)?])?;
/// let table = whole.to_table(&Placement::default(), &[0.into()])?;
/// assert!(table.columns().contains(&("pieces".into(), Column::Counts(vec![Some(2)]))));
/// # Ok::<(), dartmap::Error>(())
/// ```
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct OpenTable {
    is_of_objects: bool,
    open: OpenMap,
    totals: LabelTotals,
}

impl OpenTable {
    /// Scans one chunk for [`TableKind::Objects`] or [`TableKind::Contacts`]. The labels and the
    /// intensities hold the pixels that [`Chunk::with_margin`] names.
    pub fn scan<T: Sample>(
        kind: TableKind,
        chunk: &Chunk,
        labels: ArrayViewD<'_, T>,
        intensities: &mut [Box<dyn Intensities + '_>],
    ) -> Result<Self, Error> {
        let (open, shard) = OpenMap::scan(chunk, labels.view(), None)?;
        let start: Vec<usize> = chunk.pixels().iter().map(|span| span.start).collect();
        let shape = chunk.shape();
        let totals = match kind {
            TableKind::Objects => LabelTotals::of_pixels(shape, &start, labels, intensities)?,
            TableKind::Contacts if intensities.is_empty() => LabelTotals::new(shape)?,
            TableKind::Contacts => LabelTotals::of_facets(shape, &start, labels, intensities)?,
            _ => return Err(inconsistent("only objects and contacts are summed by label").into()),
        };
        Ok(Self { is_of_objects: kind == TableKind::Objects, open, totals }.counting(&shard))
    }

    /// The table of some parts of one image, which must fill a box and not overlap.
    pub fn merge(parts: Vec<Self>) -> Result<Self, Error> {
        let contents = |part: &Self| (part.is_of_objects, part.totals.channels());
        if parts.windows(2).any(|pair| contents(&pair[0]) != contents(&pair[1])) {
            return Err(inconsistent("two chunks differ in their table or their channels").into());
        }
        let is_of_objects = parts.iter().all(|part| part.is_of_objects);
        let (open, mut of_parts): (_, Vec<_>) =
            parts.into_iter().map(|part| (part.open, part.totals)).unzip();
        let (open, shard) = OpenMap::merge(open)?;
        let mut totals = of_parts.remove(0);
        of_parts.into_iter().for_each(|more| totals.add(more));
        Ok(Self { is_of_objects, open, totals }.counting(&shard))
    }

    fn counting(mut self, shard: &Shard) -> Self {
        for region in shard.regions() {
            self.totals.add_region(region.label(), region.cavities().unwrap_or(0), region.facets());
        }
        for (labels, facets) in shard.labelled_facets() {
            if let [Some(a), Some(b)] = labels {
                self.totals.add_frontier([a, b], facets);
            }
        }
        self
    }

    /// The table without the labels in `skip`, once every chunk is in it. It has the columns of
    /// [`AnyMap::table`](crate::AnyMap::table), but for `ground_measure`.
    pub fn to_table(&self, placement: &Placement, skip: &[Label]) -> Result<Table<'static>, Error> {
        if !self.open.is_whole() {
            return Err(inconsistent("some chunks of the image were not scanned").into());
        }
        let table = match self.is_of_objects {
            true => Table::objects_of_totals(&self.totals, placement, skip),
            false => Table::contacts_of_totals(&self.totals, placement, skip),
        };
        let absent = skip.iter().filter(|&&label| !self.totals.has_label(label));
        Ok(absent.copied().map(note_of_absent_label).fold(table, Table::with_note))
    }
}
