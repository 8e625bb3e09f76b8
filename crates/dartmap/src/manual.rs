//! Runs the Rust blocks of the README and the manual as doctests. A test holds this list to `docs/`.

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {$(
        #[doc = include_str!(concat!("../../../", $path))]
        mod $name {}
    )*};
}

pages! {
    readme: "README.md",
    compact: "docs/compact.md",
    archive: "docs/archive.md",
    comparison: "docs/comparison.md",
    darts: "docs/darts.md",
    edits: "docs/edits.md",
    exports: "docs/exports.md",
    formats: "docs/formats.md",
    levels: "docs/levels.md",
    meshes: "docs/meshes.md",
    terms: "docs/terms.md",
    implicit: "docs/implicit.md",
}
