use crate::workspace::product;

/// Each layer, and those that it may depend on.
const LAYERS: &[(&str, &str)] = &[
    ("watch", ""),
    ("darts", ""),
    ("interpixel", ""),
    ("regions", "darts interpixel"),
    ("map2", "darts interpixel regions"),
    ("map3", "darts interpixel regions"),
    ("compact", "darts interpixel regions map2"),
    ("implicit", "darts interpixel regions"),
    ("io", "interpixel"),
    ("geometry", "darts interpixel regions map2 map3"),
    ("archive", "interpixel regions map2 map3"),
    ("analysis", "interpixel regions"),
    ("export", "darts interpixel regions map2 map3 compact implicit geometry archive analysis"),
    (
        "dartmap",
        "darts interpixel regions map2 map3 compact implicit io geometry archive analysis export",
    ),
    ("allocator", ""),
    ("cli", "dartmap allocator"),
    ("python", "dartmap allocator"),
];

/// Other people's crates, and the only layers that may depend on them.
const CONFINED: &[(&str, &str)] = &[
    ("clap indicatif", "cli"),
    ("pyo3 numpy", "python"),
    ("mimalloc libmimalloc-sys", "allocator"),
    ("flate2", "io archive export"),
    ("image ndarray-npy nifti png tiff weezl zstd ruzstd", "io export"),
    ("anyhow criterion insta proptest", ""),
];

fn layer(name: &str) -> Option<&str> {
    name.strip_prefix("dartmap-").or((name == "dartmap").then_some(name))
}

fn lists(words: &str, word: &str) -> bool {
    words.split(' ').any(|listed| listed == word)
}

#[test]
fn layers_depend_only_downwards() {
    for package in product() {
        let name = layer(package.name()).unwrap();
        let (_, below) = LAYERS.iter().find(|(known, _)| *known == name).expect("a known layer");
        for used in package.dependencies(false).filter_map(layer) {
            // Long work has checkpoints in every layer.
            assert!(used == "watch" || lists(below, used), "{name} must not depend on {used}");
        }
    }
}

#[test]
fn codecs_parsers_and_test_tools_stay_in_their_layers() {
    for package in product() {
        let name = layer(package.name()).unwrap();
        for used in package.dependencies(false) {
            let rule = CONFINED.iter().find(|(crates, _)| lists(crates, used));
            assert!(rule.is_none_or(|(_, to)| lists(to, name)), "{name} must not depend on {used}");
        }
    }
}
