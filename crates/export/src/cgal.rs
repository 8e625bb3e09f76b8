//! The darts in the XML that CGAL's combinatorial maps load.

use std::io::{self, BufWriter, Write};

use dartmap_darts::Map;

use crate::dump::place_of;

/// Writes the darts and their links for CGAL's `load_combinatorial_map`, with no attribute.
///
/// They are numbered from 1 in the map's order. CGAL takes each cycle of β1 for a face, so give it
/// a 3D map in its cellular form.
///
/// ```
/// let map = dartmap_map2::Map2::extract(ndarray::array![[7_u8]].view())?;
/// let mut xml = Vec::new();
/// dartmap_export::write_cgal(&map, &mut xml)?;
/// let darts = r#"<d><b i="1">1</b><b i="2">2</b></d>
/// <d><b i="1">2</b><b i="2">1</b></d>"#;
/// assert!(String::from_utf8(xml)?.contains(darts));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn write_cgal<M: Map>(map: &M, out: impl Write) -> io::Result<()> {
    let darts: Vec<M::Dart> = map.darts().collect();
    if i32::try_from(darts.len()).is_err() {
        return Err(io::Error::other(format!("CGAL cannot number {} darts", darts.len())));
    }
    let mut out = BufWriter::new(out);
    writeln!(out, "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<data>\n<darts>")?;
    for &dart in &darts {
        write!(out, "<d>")?;
        for i in 1..=map.dimension() {
            let linked = map.beta(i, dart).and_then(|to| place_of(&darts, to, map.dart_index(to)));
            linked.map_or(Ok(()), |place| write!(out, r#"<b i="{i}">{}</b>"#, place + 1))?;
        }
        writeln!(out, "</d>")?;
    }
    writeln!(out, "</darts>\n<attributes/>\n</data>")?;
    out.flush()
}
