//! Grids of numbers as `numpy.savetxt`, pandas, R, ImageJ and spreadsheets write them.

mod cell;
mod encoding;
mod grid;
mod lines;
mod names;
mod titles;

use dartmap_interpixel::Placement;

use crate::element::{ByteOrder, Element};
use crate::error::{Result, ensure, fault};
use crate::numbers::{Range, push_run};
use crate::options::ReadOptions;
use crate::samples::Pieces;
use crate::source::Source;
use crate::stored::{Layout, Role, Stored};
pub(super) use encoding::may_start;
use grid::Grid;

const MAX_BYTES: u64 = 1 << 30;

pub(super) fn parse(mut source: Source, options: &ReadOptions) -> Result<Stored> {
    let bytes = source.up_to(MAX_BYTES + 1)?;
    ensure!(bytes.len() as u64 <= MAX_BYTES, TooLarge, "a text grid is limited to 1 GiB");
    let text = encoding::decode(bytes)?;
    let grid = Grid::find(&text, options.any_numbers || options.nan_as.is_some())?;
    let (samples, element) =
        if options.any_numbers { reals(&grid)? } else { labels(&grid, options)? };

    let height = samples.len() / element.bytes() / grid.width;
    let axes = [height, grid.width].map(|length| (Role::Space, length as u64));
    let layout = Layout::new(axes, element, ByteOrder::NATIVE)?;
    Ok(Stored {
        notes: grid.notes,
        ..Stored::new(layout, samples.into_samples(), Placement::default())
    })
}

fn labels(grid: &Grid<'_>, options: &ReadOptions) -> Result<(Vec<u8>, Element)> {
    let (mut range, mut count) = (Range::default(), 0);
    grid.each_cell(|cell, refuse| {
        range.include(cell.label(options).map_err(refuse)?);
        count += 1;
        Ok(())
    })?;
    let sample_type = range.sample_type()?;
    let mut samples = Vec::new();
    reserve(&mut samples, count * sample_type.bytes())?;
    grid.each_cell(|cell, refuse| {
        let label = cell.label(options).map_err(refuse)?;
        push_run(&mut samples, sample_type, label.value() as u64, 1);
        Ok(())
    })?;
    Ok((samples, Element::Integer(sample_type)))
}

fn reals(grid: &Grid<'_>) -> Result<(Vec<u8>, Element)> {
    let mut samples = Vec::new();
    grid.each_cell(|cell, _| {
        reserve(&mut samples, size_of::<f64>())?;
        samples.extend(cell.value().to_ne_bytes());
        Ok(())
    })?;
    Ok((samples, Element::F64))
}

fn reserve(samples: &mut Vec<u8>, bytes: usize) -> Result<()> {
    samples.try_reserve(bytes).map_err(|_| fault!(TooLarge, "its numbers do not fit in memory"))
}
