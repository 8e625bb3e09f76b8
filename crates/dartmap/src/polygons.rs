//! Polygons and pictures of a map whose kind is known only at run time.

use std::borrow::Cow;

use crate::analysis::ObjectOptions;
use crate::analysis::intensity::Intensities;
use crate::export::{Colouring, ExportError, Picture, PolygonOptions, Polygons, Selection};
use crate::top_level::{Plane, with_plane};
use crate::{AnyMap, Error, ExportOptions, Label, TableKind, TableOptions};

impl AnyMap {
    /// The polygons of a 2D map. Their properties are the rows of the [table](Self::table) of
    /// regions that has the same labels to skip, and is smooth if they are.
    pub fn polygons(&self, options: &PolygonOptions) -> Result<Polygons, Error> {
        Ok(self.polygons_with(options, &mut [])?.0)
    }

    /// The same, with the statistics of some other images among the properties, and with the
    /// table's [notes](crate::export::Table::notes).
    pub fn polygons_with(
        &self,
        options: &PolygonOptions,
        intensities: &mut [Box<dyn Intensities + '_>],
    ) -> Result<(Polygons, Vec<String>), Error> {
        let plane = self.plane()?;
        if let Plane::Explicit(Cow::Owned(scanned)) = plane {
            // A G-map's own table would lack the holes.
            return Self::Map2(scanned).polygons_with(options, intensities);
        }
        let columns = TableOptions::default().with_skip(self.present(&options.selection.skip));
        let table =
            self.table(TableKind::Regions, &columns.with_smooth(options.smooth), intensities)?;
        let polygons = with_plane!(plane, map => Polygons::with_table(map, options, &table))?;
        Ok((polygons, table.notes().to_vec()))
    }

    /// A picture of a 2D map's regions or darts, or of a slice of a volume.
    pub fn picture(&self, options: &ExportOptions) -> Result<Picture, Error> {
        options.check_picture(self.shape())?;
        let colouring = self.colouring(options, &mut [])?.map(|(colouring, _)| colouring);
        self.draw(options, options.selection.clone(), colouring.as_ref())
    }

    /// Takes a selection in place of that of the options.
    pub(crate) fn draw(
        &self,
        options: &ExportOptions,
        selection: Selection,
        colouring: Option<&Colouring>,
    ) -> Result<Picture, Error> {
        let polygons = options.polygon_options().with_selection(selection);
        let picture = match options.darts {
            Some(level) => Picture::of_darts(self, level, &polygons.selection)?,
            None if self.shape().len() == 2 => {
                with_plane!(self.plane()?, map => Picture::of_regions(map, &polygons))?
            }
            None => Picture::of_slice(self, options.slice.unwrap_or_default(), &polygons)?,
        };
        Ok(colouring.into_iter().fold(picture, Picture::coloured))
    }

    /// It comes with the notes of its table. `None` if the labels give the colours.
    pub(crate) fn colouring(
        &self,
        options: &ExportOptions,
        intensities: &mut [Box<dyn Intensities + '_>],
    ) -> Result<Option<(Colouring, Vec<String>)>, Error> {
        let (name, selection) = (options.colour_by.as_deref(), &options.selection);
        if let Some(values) = options.colour_values.clone() {
            let colouring = Colouring::new(self, name.unwrap_or("value"), values, selection)?;
            return Ok(Some((colouring, Vec::new())));
        }
        let Some(name) = name else { return Ok(None) };

        let of_regions = TableOptions::default()
            .with_skip(self.present(&selection.skip))
            .with_smooth(options.smooth);
        let of_objects = of_regions.clone().with_objects(options.objects.clone());
        let mut tables = [(TableKind::Regions, of_regions), (TableKind::Objects, of_objects)];
        if options.objects != ObjectOptions::default() {
            tables.reverse();
        }
        // Intensities can be read only once, and their columns have the same names in both.
        let [first, second] = tables;
        let look = |(kind, columns), images: &mut [Box<dyn Intensities + '_>]| {
            let table = self.table(kind, &columns, images)?;
            Ok(Some((Colouring::of_column(self, name, &table, selection)?, table.notes().to_vec())))
        };
        let mut known = match look(first, intensities) {
            Err(Error::Export(ExportError::NoSuchColumn { columns, .. })) => columns,
            found => return found,
        };
        let mut found = look(second, &mut []);
        if let Err(Error::Export(ExportError::NoSuchColumn { columns, .. })) = &mut found {
            columns.retain(|name| !known.contains(name));
            known.append(columns);
            *columns = known;
        }
        found
    }

    /// Those of the labels that some pixel has. A table would note the others a second time.
    fn present(&self, labels: &[Label]) -> Vec<Label> {
        labels.iter().copied().filter(|&label| self.has_label(label)).collect()
    }
}
