use std::sync::Arc;

use dartmap_geometry::{self as geometry, Polygon};
use dartmap_map2::PlaneMap;
use dartmap_regions::RegionId;

use super::options::PolygonOptions;
use super::properties::Property;
use crate::ExportError;
use crate::table::{Column, Table};

/// A valid OGC polygon for each region of a 2D map, with its row of the table of regions.
///
/// Each frontier is kept once, as an arc, and rings are made of arcs. So neighbours share every
/// vertex of their common border, junctions included.
///
/// ```
/// use dartmap_export::{PolygonOptions, Polygons, Property};
/// use dartmap_map2::Map2;
///
/// let map = Map2::extract(ndarray::array![[5, 5, 5], [5, 9, 5], [5, 5, 5]].view())?;
/// let polygons = Polygons::of(&map, &PolygonOptions::default())?;
/// let shore = polygons.get(0).unwrap();
/// let corners: Vec<[f64; 2]> = shore.holes().next().unwrap().coordinates().collect();
/// assert_eq!(corners, [[1., 1.], [1., 2.], [2., 2.], [2., 1.], [1., 1.]]);
/// assert!(polygons.properties(shore).any(|it| it == ("size", Property::Integer(8))));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Polygons {
    pub(super) shapes: Arc<geometry::Polygons>,
    pub(super) columns: Arc<[(String, Column)]>,
    /// The row of each region of the map from 0, if it has one.
    rows: Arc<[Option<usize>]>,
    /// The places of these polygons among the shapes, ascending.
    places: Vec<usize>,
}

impl Polygons {
    /// The polygons of a map, placed in the world as the map is.
    pub fn of(map: &impl PlaneMap, options: &PolygonOptions) -> Result<Self, ExportError> {
        Self::with_table(map, options, &Table::regions(map))
    }

    /// The same, with the properties of another table of this map's regions or objects.
    pub fn with_table(
        map: &impl PlaneMap,
        options: &PolygonOptions,
        table: &Table<'_>,
    ) -> Result<Self, ExportError> {
        let rows =
            table.rows_of_regions().filter(|rows| rows.len() == map.partition().region_count() + 1);
        let rows = rows.ok_or(ExportError::NotOfRegions)?.into();
        let shapes = Arc::new(options.shapes_of(map)?);
        Ok(Self {
            places: (0..shapes.len()).collect(),
            shapes,
            columns: table.columns().into(),
            rows,
        })
    }

    /// Those of the polygons whose regions are among these. No shape is made anew.
    pub fn only(&self, regions: &[RegionId]) -> Self {
        let find = |region| self.places.binary_search_by_key(region, |&at| self.at(at).region());
        let mut places: Vec<_> =
            regions.iter().filter_map(|region| Some(self.places[find(region).ok()?])).collect();
        places.sort_unstable();
        places.dedup();
        Self {
            shapes: self.shapes.clone(),
            columns: self.columns.clone(),
            rows: self.rows.clone(),
            places,
        }
    }

    /// The number of polygons.
    pub fn len(&self) -> usize {
        self.places.len()
    }

    /// Whether there is no polygon.
    pub fn is_empty(&self) -> bool {
        self.places.is_empty()
    }

    /// The polygon at a place in the order of [`iter`](Self::iter).
    pub fn get(&self, index: usize) -> Option<Polygon<'_>> {
        Some(self.at(*self.places.get(index)?))
    }

    /// The polygons, in the order of their regions.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Polygon<'_>> + Clone {
        self.places.iter().map(|&place| self.at(place))
    }

    /// The name and the value of each column, for one of these polygons.
    pub fn properties(&self, polygon: Polygon<'_>) -> impl Iterator<Item = (&str, Property)> {
        let row = self.rows.get(polygon.region().index()).copied().flatten();
        let cell = move |column| row.map_or(Property::Empty, |row| Property::of(column, row));
        self.columns.iter().map(move |(name, column)| (name.as_str(), cell(column)))
    }

    /// The coordinates' reference system, if it is known: `EPSG:` and a code, or a PROJ string.
    pub fn crs(&self) -> Option<&str> {
        self.shapes.world().crs()
    }

    fn at(&self, place: usize) -> Polygon<'_> {
        self.shapes.get(place).expect("every place is that of a shape")
    }
}
