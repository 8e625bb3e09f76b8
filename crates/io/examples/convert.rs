//! Converts a label file to the format that the second name asks for, and prints its placement.

use dartmap_io::{ReadOptions, read, write_with};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let names: Vec<_> = std::env::args_os().skip(1).collect();
    let [from, to] = &names[..] else { return Err("usage: convert FROM TO".into()) };
    let image = read(from, &ReadOptions::default()).map_err(|error| error.to_string())?;
    let notes = write_with(to, &image.labels, &image.placement, &image.metadata)
        .map_err(|error| error.to_string())?;
    image.notes.iter().chain(&notes).for_each(|note| eprintln!("note: {note}"));
    println!("{:?}", image.placement);
    Ok(())
}
