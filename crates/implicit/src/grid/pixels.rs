use dartmap_darts::GMap;
use dartmap_interpixel::ndarray::{ArrayView, ArrayViewD, Dimension};
use dartmap_interpixel::{Label, Sample};
use dartmap_regions::ExtractError;
use dartmap_regions::building::check_limit;

use super::{Description, GridTables, MAX_DIMENSION};

/// A dart of a [`PixelGrid`]: a pixel, and a place in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct GridDart {
    pixel: usize,
    number: u32,
}

impl GridDart {
    /// The [number](Description::number) of its place in its pixel.
    pub fn number(self) -> u32 {
        self.number
    }
}

/// The G-map in which every pixel of an image is an n-cube. It stores no dart.
///
/// The grid is a torus with one more pixel than the image along each axis. Those further pixels
/// are out of bounds, and lie both after the image and before it, so that no dart is free.
///
/// ```
/// use dartmap_implicit::darts::GMap;
/// use dartmap_implicit::{Description, PixelGrid, Step};
/// use dartmap_implicit::ndarray::array;
///
/// let labels = array![[5, 7]];
/// let grid = PixelGrid::new(labels.view())?;
/// let on_the_right = Description::new(&[Step::up(1), Step::down(0)]).unwrap();
/// let [left, right] = [[0, 0], [0, 1]].map(|pixel| grid.dart(&pixel, on_the_right).unwrap());
/// assert_eq!(grid.label(grid.alpha(2, left)), Some(7.into()));
/// assert_eq!(grid.label(grid.alpha(2, right)), None);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct PixelGrid<'a, T> {
    labels: ArrayViewD<'a, T>,
    outside: Option<Label>,
    tables: &'static GridTables,
    /// The number of the torus's pixels, and then what a step along each axis adds to a pixel's.
    strides: Vec<usize>,
}

impl<'a, T: Sample> PixelGrid<'a, T> {
    /// The grid of an image.
    pub fn new<D: Dimension>(labels: ArrayView<'a, T, D>) -> Result<Self, ExtractError> {
        let tables = GridTables::of(labels.ndim())?;
        let strides = padded_strides(labels.shape());
        let darts = strides[0].saturating_mul(tables.darts_per_pixel() as usize);
        check_limit("darts", darts as u64, usize::MAX as u64 - 1)?;
        Ok(Self { labels: labels.into_dyn(), outside: None, tables, strides })
    }

    /// Gives the pixels that are out of bounds a label, so that those of the image can join them.
    pub fn with_outside(self, label: Option<Label>) -> Self {
        Self { outside: label, ..self }
    }

    /// The dart at a place in a pixel. `None` if the grid has no such pixel or place.
    pub fn dart(&self, pixel: &[usize], place: Description) -> Option<GridDart> {
        let n = self.dimension();
        let is_within = pixel.iter().zip(self.labels.shape()).all(|(index, end)| index <= end);
        (is_within && pixel.len() == n && place.steps().len() == n).then(|| GridDart {
            pixel: pixel.iter().zip(&self.strides[1..]).map(|(index, step)| index * step).sum(),
            number: place.number(),
        })
    }

    /// The array index of a dart's pixel. An index equal to its axis's length is out of bounds.
    pub fn pixel(&self, dart: GridDart) -> Vec<usize> {
        (0..self.dimension()).map(|axis| self.index(dart, axis)).collect()
    }

    /// The label of a dart's pixel. Out of bounds it is the outside label, by default `None`.
    pub fn label(&self, dart: GridDart) -> Option<Label> {
        let mut index = [0; MAX_DIMENSION];
        let index = &mut index[..self.dimension()];
        index.iter_mut().enumerate().for_each(|(axis, index)| *index = self.index(dart, axis));
        self.labels.get(&*index).map(|&sample| sample.into()).or(self.outside)
    }

    fn index(&self, dart: GridDart, axis: usize) -> usize {
        dart.pixel % self.strides[axis] / self.strides[axis + 1]
    }
}

impl<T: Sample> GMap for PixelGrid<'_, T> {
    type Dart = GridDart;

    fn dimension(&self) -> usize {
        self.tables.dimension()
    }

    fn darts(&self) -> impl Iterator<Item = GridDart> {
        let numbers = 0..self.tables.darts_per_pixel();
        (0..self.strides[0])
            .flat_map(move |pixel| numbers.clone().map(move |number| GridDart { pixel, number }))
    }

    fn alpha(&self, i: usize, dart: GridDart) -> GridDart {
        if dart.number >= self.tables.darts_per_pixel() {
            return dart;
        }
        let mut pixel = dart.pixel;
        if i == self.dimension() {
            let step = self.tables.offset(dart.number);
            let (lap, stride) = (self.strides[step.axis], self.strides[step.axis + 1]);
            let forwards = if step.up { stride } else { lap - stride };
            pixel = pixel - pixel % lap + (pixel % lap + forwards) % lap;
        }
        GridDart { pixel, number: self.tables.alpha(i, dart.number) }
    }

    fn dart_index(&self, dart: GridDart) -> Option<usize> {
        let first = dart.pixel.checked_mul(self.tables.darts_per_pixel() as usize)?;
        first.checked_add(dart.number as usize)
    }
}

/// For a box that is one longer than `shape` on each axis: its size, and then each axis's stride.
/// They saturate.
pub(crate) fn padded_strides(shape: &[usize]) -> Vec<usize> {
    let size = |axes: &[usize]| axes.iter().fold(1_usize, |size, n| size.saturating_mul(n + 1));
    (0..=shape.len()).map(|axis| size(&shape[axis..])).collect()
}
