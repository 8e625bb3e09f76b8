//! Prints the samples of a cube of generated tissue, as 4-byte labels in scan order.

use std::io::Write;

use dartmap::interpixel::LabelStream;
use dartmap_benches::Tissue;

fn main() -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
    let numbers: Result<Vec<usize>, _> =
        std::env::args().skip(1).map(|word| word.parse()).collect();
    let [side, cells] = numbers?[..] else { return Err("usage: tissue_samples SIDE CELLS".into()) };
    let (mut tissue, mut slice) = (Tissue::new([side; 3], cells, 1), vec![0; 4 * side * side]);
    for _ in 0..side {
        tissue.read_slices(&mut slice)?;
        std::io::stdout().write_all(&slice)?;
    }
    Ok(())
}
