//! The cells and darts of the grid around one pointel.

use crate::GridTables;

/// A set of axes. Bit 0 is x, bit 1 is y, and so on, so that sets sort as cells are numbered.
pub(super) type Axes = u8;

/// The set of x alone.
pub(super) const X: Axes = 1;

/// The set of all axes.
pub(super) fn all_axes(dimension: usize) -> Axes {
    (1 << dimension) - 1
}

/// A cell of the grid that touches a given pointel. The pointel *owns* those with no `back` axis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Cell {
    /// The axes along which it extends.
    pub span: Axes,
    /// Those of them on which it lies before the pointel.
    pub back: Axes,
}

impl Cell {
    pub fn owned(span: Axes) -> Self {
        Self { span, back: 0 }
    }

    /// The cell's place in a table of `4ⁿ` entries.
    #[inline]
    pub fn index(self, dimension: usize) -> usize {
        usize::from(self.back) << dimension | usize::from(self.span)
    }

    /// For a linel, twice its axis, and one more if it lies before the pointel.
    pub fn direction(self) -> usize {
        2 * self.span.trailing_zeros() as usize + usize::from(self.back != 0)
    }
}

/// The darts at a pointel. There is one for each description, whose arrows tell its pixel.
pub(super) struct Star {
    pub tables: &'static GridTables,
    /// For each dart, its cells of dimensions 0 to n.
    cells: Vec<Cell>,
    /// The two pixels on each facet, each named by its `back` axes, the earlier one first.
    pub facets: Vec<[Axes; 2]>,
}

impl Star {
    pub fn new(tables: &'static GridTables) -> Self {
        let mut cells = Vec::new();
        for description in tables.descriptions() {
            let mut cell = Cell::default();
            cells.push(cell);
            for step in description.steps().iter().rev() {
                cell.span |= 1 << step.axis;
                cell.back |= Axes::from(step.up) << step.axis;
                cells.push(cell);
            }
        }
        let n = tables.dimension();
        let across = |axis: Axes| {
            (0..=all_axes(n)).filter(move |back| back & axis == 0).map(move |b| [b | axis, b])
        };
        Self { tables, cells, facets: (0..n).flat_map(|axis| across(1 << axis)).collect() }
    }

    #[inline]
    pub fn dimension(&self) -> usize {
        self.tables.dimension()
    }

    /// The i-cell of a dart.
    #[inline]
    pub fn cell(&self, i: usize, dart: u32) -> Cell {
        self.cells[dart as usize * (self.dimension() + 1) + i]
    }
}
