use crate::workspace::{files, packages, text};

#[test]
fn every_dependency_is_used() {
    for package in packages() {
        let source: String = files(package.folder(), "rs").into_iter().map(text).collect();
        for dependency in package.dependencies(true) {
            let name = dependency.replace('-', "_");
            let is_used = [format!("{name}::"), format!("use {name} as")]
                .iter()
                .any(|mention| source.contains(mention));
            assert!(is_used, "{} does not use {dependency}", package.name());
        }
    }
}

#[test]
fn every_package_has_its_metadata_and_the_lints() {
    for package in packages() {
        for field in ["description", "license", "rust_version"] {
            assert!(package.0[field].is_string(), "{} has no {field}", package.name());
        }
        assert!(text(package.folder().join("Cargo.toml")).contains("[lints"), "{}", package.name());
    }
}
