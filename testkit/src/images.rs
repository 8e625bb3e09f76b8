use ndarray::{Array, Array2, Array3, Dimension, IntoDimension, ShapeBuilder};

/// A 2D image drawn as rows of text. A digit is its value, and any other character its code.
pub fn picture<const H: usize>(rows: [&str; H]) -> Array2<u8> {
    volume([rows]).remove_axis(ndarray::Axis(0))
}

/// A volume drawn as one [`picture`] for each slice.
pub fn volume<const D: usize, const H: usize>(slices: [[&str; H]; D]) -> Array3<u8> {
    let rows = slices.as_flattened();
    let width = rows.first().map_or(0, |row| row.len());
    assert!(rows.iter().all(|row| row.len() == width), "the rows differ in length");
    Array3::from_shape_fn((D, H, width), |(z, y, x)| match slices[z][y].as_bytes()[x] {
        digit @ b'0'..=b'9' => digit - b'0',
        other => other,
    })
}

/// Every image of this shape whose labels lie below `colours`.
pub fn all_images<S: IntoDimension>(
    shape: S,
    colours: u8,
) -> impl Iterator<Item = Array<u8, S::Dim>> {
    counting(shape.into_dimension(), move |_| colours)
}

/// Every image of this shape with at most `colours` labels, up to the renaming of labels.
pub fn all_partitions<S: IntoDimension>(
    shape: S,
    colours: u8,
) -> impl Iterator<Item = Array<u8, S::Dim>> {
    // A pixel takes the label of an earlier one, or the next unused label.
    let limit = move |earlier: &[u8]| earlier.iter().max().map_or(1, |top| top + 2).min(colours);
    counting(shape.into_dimension(), limit)
}

/// The 4140 ways to label a 2 × 2 × 2 window, up to the renaming of labels.
pub fn windows() -> impl Iterator<Item = Array3<u8>> {
    all_partitions((2, 2, 2), 8)
}

/// Counts like an odometer, in which each pixel's base may depend on the pixels before it.
fn counting<D: Dimension>(
    shape: D,
    base: impl Fn(&[u8]) -> u8,
) -> impl Iterator<Item = Array<u8, D>> {
    let next = move |pixels: &Vec<u8>| {
        let turning = (0..pixels.len()).rfind(|&k| pixels[k] + 1 < base(&pixels[..k]))?;
        let mut pixels = pixels.clone();
        pixels[turning] += 1;
        pixels[turning + 1..].fill(0);
        Some(pixels)
    };
    let all = std::iter::successors(Some(vec![0; shape.size()]), next);
    all.map(move |pixels| Array::from_shape_vec(shape.clone(), pixels).unwrap())
}

/// Shells of labels 0 and 1, each one pixel thick and inside the last.
pub fn nested<S: IntoDimension>(shape: S) -> Array<u8, S::Dim> {
    let shape = shape.into_dimension();
    Array::from_shape_fn(shape.clone(), |index| {
        let index = index.into_dimension();
        let depths = index.slice().iter().zip(shape.slice()).map(|(&i, n)| i.min(n - 1 - i));
        (depths.min().unwrap_or(0) % 2) as u8
    })
}

/// The same image, with its first axis varying fastest in memory.
pub fn fortran<T: Clone + Default, D: Dimension>(labels: &Array<T, D>) -> Array<T, D> {
    let mut turned = Array::default(labels.raw_dim().f());
    turned.assign(labels);
    turned
}
