use dartmap_interpixel::Label;

use super::graph::Graph;

/// A flat index into the [`Grid`].
pub(super) type Cell = usize;

/// Every cell of an image and of a frame of one pixel around it, in doubled coordinates.
///
/// Pixel `i` lies at `2i + 2` and pointel `i` at `2i + 1`, so a cell is thin along the axes on
/// which its coordinate is odd.
pub(super) struct Grid {
    lengths: Vec<usize>,
    pub(super) strides: Vec<usize>,
    /// For each cell, a bit for each axis along which it is thin.
    thin: Vec<u8>,
    /// The region of each cell that is a pixel.
    pub(super) region: Vec<usize>,
    /// The labels of the regions from 1.
    pub(super) labels: Vec<Label>,
}

impl Grid {
    /// Takes the labels in scan order.
    pub(super) fn new(shape: &[usize], labels: &[Label], outside: Option<Label>) -> Self {
        let lengths: Vec<usize> = shape.iter().map(|n| 2 * n + 3).collect();
        let strides = (1..=shape.len()).map(|k| lengths[k..].iter().product()).collect();
        let count = lengths.iter().product();
        let region = vec![0; count];
        let mut grid = Self { lengths, strides, thin: Vec::new(), region, labels: Vec::new() };
        let thin_bits = |cell| grid.axes().map(|k| (grid.at(cell, k) as u8 % 2) << k).sum();
        grid.thin = (0..count).map(thin_bits).collect();

        let mut label_at = vec![outside; count];
        for (pixel, &label) in grid.image_pixels().zip(labels) {
            label_at[pixel] = Some(label);
        }
        let pixels: Vec<Cell> = grid.cells(0).collect();
        let rank = |pixel| pixels.binary_search(&pixel).unwrap();
        let pairs = grid.cells(1).map(|facet| grid.around(facet));
        let alike = pairs.filter(|pair| label_at[pair[0]] == label_at[pair[1]]);
        let links = alike.map(|pair| (rank(pair[0]), rank(pair[1])));
        // With one axis the frame is two pixels, which meet only at infinity.
        let graph = Graph::new(pixels.len(), links.chain([(0, pixels.len() - 1)]));
        for (region, members) in graph.components().iter().enumerate().skip(1) {
            grid.labels.push(label_at[pixels[members[0]]].unwrap());
            members.iter().for_each(|&member| grid.region[pixels[member]] = region);
        }
        grid
    }

    pub(super) fn axes(&self) -> std::ops::Range<usize> {
        0..self.lengths.len()
    }

    fn at(&self, cell: Cell, axis: usize) -> usize {
        cell / self.strides[axis] % self.lengths[axis]
    }

    /// The cells that are thin along this many axes: 0 for pixels, 1 for facets, 2 for ridges.
    pub(super) fn cells(&self, thin_axes: usize) -> impl Iterator<Item = Cell> {
        (0..self.thin.len()).filter(move |&cell| self.thin[cell].count_ones() as usize == thin_axes)
    }

    /// The pixels that are not of the frame, in scan order.
    pub(super) fn image_pixels(&self) -> impl Iterator<Item = Cell> {
        let is_inside = |cell, k| (2..self.lengths[k] - 1).contains(&self.at(cell, k));
        self.cells(0).filter(move |&cell| self.axes().all(|k| is_inside(cell, k)))
    }

    pub(super) fn thin_axes(&self, cell: Cell) -> impl Iterator<Item = usize> {
        self.axes().filter(move |k| self.thin[cell] >> k & 1 == 1)
    }

    pub(super) fn long_axes(&self, cell: Cell) -> impl Iterator<Item = usize> {
        self.axes().filter(move |k| self.thin[cell] >> k & 1 == 0)
    }

    /// The cells of the next lower dimension on a cell's border.
    pub(super) fn border(&self, cell: Cell) -> impl Iterator<Item = Cell> {
        self.long_axes(cell).flat_map(move |k| [cell - self.strides[k], cell + self.strides[k]])
    }

    /// The pixels that touch a cell, in scan order.
    fn around(&self, cell: Cell) -> Vec<Cell> {
        self.thin_axes(cell).fold(vec![cell], |cells, k| {
            cells.iter().flat_map(|cell| [cell - self.strides[k], cell + self.strides[k]]).collect()
        })
    }

    /// The regions of the pixels that touch a cell, in scan order of those.
    pub(super) fn regions_around(&self, cell: Cell) -> Vec<usize> {
        self.around(cell).into_iter().map(|pixel| self.region[pixel]).collect()
    }

    pub(super) fn is_boundary(&self, facet: Cell) -> bool {
        self.thin_axes(facet)
            .map(|k| self.strides[k])
            .any(|step| self.region[facet - step] != self.region[facet + step])
    }

    /// A cell's least pointel in array order. For a pixel, that is its index.
    pub(super) fn least_pointel(&self, cell: Cell) -> Vec<usize> {
        self.axes().map(|k| (self.at(cell, k) - 1) / 2).collect()
    }

    /// Sorts cells of one dimension into the order by which everything is numbered.
    pub(super) fn sort(&self, cells: &mut [Cell]) {
        cells.sort_by_cached_key(|&cell| (self.least_pointel(cell), self.thin[cell]));
    }

    /// Which regions a path can step between, if a step may change `reach` coordinates.
    pub(super) fn contacts(&self, reach: usize) -> Graph {
        // Such a step crosses a cell that is thin along as many axes, from corner to corner.
        let steps = (1..=reach).flat_map(|thin| self.cells(thin)).flat_map(|cell| {
            let regions = self.regions_around(cell);
            regions.clone().into_iter().zip(regions.into_iter().rev())
        });
        Graph::new(self.labels.len() + 1, steps)
    }

    /// For each region from 0, the Euler characteristic of the open cells that lie inside it.
    pub(super) fn euler_numbers(&self) -> Vec<i64> {
        let mut numbers = vec![0; self.labels.len() + 1];
        for (cell, thin) in self.thin.iter().enumerate() {
            let regions = self.regions_around(cell);
            if regions.iter().all(|&region| region == regions[0]) {
                numbers[regions[0]] += if thin.count_ones() % 2 == 0 { 1 } else { -1 };
            }
        }
        numbers
    }
}
