//! Colours that stand for values.

use dartmap_regions::{RegionId, RegionMap};

use super::colours::{Colour, JUNCTION, PAPER};
use super::drawing::{Layer, Picture, Point};
use super::legend::Legend;
use super::ticks::{spell, ticks};
use crate::table::Table;
use crate::{ExportError, Selection};

/// The fill of a region that has no value. It is not near any colour of the ramp.
const NO_VALUE: Colour = 0xc4c4c4;
/// How many of the ramp's colours its legend shows.
const BANDS: u32 = 64;

/// A value for each region of a map, and the scale that gives each its colour.
///
/// The ramp is viridis, which looks evenly spaced, also in grey and to colour-blind eyes.
///
/// ```
/// use dartmap_export::{Colouring, Picture, PolygonOptions, Selection};
///
/// let map = dartmap_map2::Map2::extract(ndarray::array![[1, 2, 3]].view())?;
/// let ages = Colouring::new(&map, "age", vec![4.0, f64::NAN, 9.5], &Selection::default())?;
/// let mut svg = Vec::new();
/// Picture::of_regions(&map, &PolygonOptions::default())?.coloured(&ages).write_svg(&mut svg)?;
/// assert!(String::from_utf8(svg)?.contains("<title>region 3, label 3, age 9.5</title>"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Colouring {
    name: String,
    /// From region 1.
    values: Vec<f64>,
    /// The least and the greatest of the selected regions' finite values, if there are any.
    range: Option<[f64; 2]>,
    are_whole: bool,
}

impl Colouring {
    /// Takes a value for each finite region in order, with NaN for one that has none. The scale
    /// spans the selected regions, whichever of them a picture shows.
    pub fn new(
        map: &(impl RegionMap + ?Sized),
        name: &str,
        values: Vec<f64>,
        selection: &Selection,
    ) -> Result<Self, ExportError> {
        let (name, regions) = (name.to_owned(), map.partition().region_count());
        if values.len() != regions {
            return Err(ExportError::ValueCount { name, values: values.len(), regions });
        }
        let selected = selection.regions(map)?;
        let finite = selected.iter().map(|id| values[id.index() - 1]).filter(|at| at.is_finite());
        let range = finite.clone().reduce(f64::min).zip(finite.clone().reduce(f64::max));
        let are_whole = finite.into_iter().all(|value| value.fract() == 0.0);
        Ok(Self { name, values, range: range.map(Into::into), are_whole })
    }

    /// Takes the values from a table of this map's regions or objects.
    pub fn of_column(
        map: &(impl RegionMap + ?Sized),
        name: &str,
        table: &Table<'_>,
        selection: &Selection,
    ) -> Result<Self, ExportError> {
        let (rows, columns) =
            (table.rows_of_regions().ok_or(ExportError::NotOfRegions)?, table.columns());
        let column = columns.iter().find(|(title, _)| title == name);
        let Some(cells) = column.and_then(|(_, column)| column.to_reals()) else {
            let columns = columns.into_iter().map(|(title, _)| title).collect();
            return Err(ExportError::NoSuchColumn { name: name.to_owned(), columns });
        };
        let values = rows.into_iter().skip(1).map(|row| row.map_or(f64::NAN, |row| cells[row]));
        Self::new(map, name, values.collect(), selection)
    }

    fn value(&self, region: RegionId) -> Option<f64> {
        self.values.get(region.index().checked_sub(1)?).copied().filter(|value| !value.is_nan())
    }

    /// Where a value lies on the ramp, from 0 to 1.
    fn share(&self, value: f64) -> f64 {
        let [least, greatest] = self.range.unwrap_or_default();
        // The halves' differences cannot overflow.
        let share = (value / 2.0 - least / 2.0) / (greatest / 2.0 - least / 2.0);
        if share.is_nan() { 0.5 } else { share.clamp(0.0, 1.0) }
    }

    fn explain(&self, picture: Picture, has_empty: bool) -> Picture {
        let mut legend = Legend::beside(picture);
        legend.title(&self.name);
        let patch = |square| Layer::Patches(vec![square]);
        match self.range {
            Some([least, greatest]) if least < greatest => {
                let middles = (0..BANDS).map(|band| (f64::from(band) + 0.5) / f64::from(BANDS));
                let ticks = ticks(least, greatest, self.are_whole).into_iter();
                let ticks = ticks.map(|(value, text)| (self.share(value), text)).collect();
                legend.ramp(&middles.map(ramp).collect::<Vec<_>>(), ticks);
            }
            Some([only, _]) => legend.key(&spell(only), ramp(self.share(only)), patch),
            None => {}
        }
        if has_empty {
            legend.key("no value", NO_VALUE, patch);
        }
        legend.finish()
    }
}

impl Picture {
    /// The same picture with each region in the colour of its value, or grey if it has none, and
    /// with a legend. The junctions' dots go, since they would hide small regions.
    pub fn coloured(mut self, colouring: &Colouring) -> Self {
        self.layers.retain(|layer| !matches!(layer, Layer::Dots { colour: JUNCTION, .. }));
        let mut has_empty = false;
        let (mut light_numbers, mut on_dark) = (None, Vec::new());
        for layer in &mut self.layers {
            match layer {
                Layer::Areas(areas) => {
                    for area in areas {
                        let value = colouring.value(area.region);
                        let share = value.map(|value| colouring.share(value));
                        has_empty |= value.is_none();
                        area.colour = share.map_or(NO_VALUE, ramp);
                        area.remark = value.map(|at| format!("{} {}", colouring.name, spell(at)));
                        on_dark.push(share.is_some_and(|share| share < 0.55));
                    }
                }
                // The regions' numbers come one for each area, in their order.
                Layer::Words { font, anchor, words, .. } if font.is_bold => {
                    let mut is_dark = on_dark.iter().copied();
                    let words: Vec<(Point, String)> =
                        words.extract_if(.., |_| is_dark.next().unwrap_or(false)).collect();
                    light_numbers =
                        Some(Layer::Words { colour: PAPER, font: *font, anchor: *anchor, words });
                }
                _ => {}
            }
        }
        self.layers.extend(light_numbers);
        colouring.explain(self, has_empty)
    }
}

fn ramp(share: f64) -> Colour {
    let [red, green, blue] = colorous::VIRIDIS.eval_continuous(share).into_array();
    Colour::from_be_bytes([0, red, green, blue])
}
