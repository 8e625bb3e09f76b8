//! TIFFs whose pages are not simply the slices that they describe.

use dartmap_io::{ErrorKind, ReadOptions};

use crate::axes::named;
use crate::build::tiff::{PLAIN, Page, Tiff, description, short};
use crate::{check, read, read_with, refused, said};

fn page(values: &[i128]) -> Page {
    Page { shape: [1, values.len()], values: values.to_vec(), fields: Vec::new() }
}

fn dataset(name: &str) -> ReadOptions {
    ReadOptions::default().with_dataset(Some(name.into()))
}

#[test]
fn a_stack_that_has_lost_its_pages_gains_none_from_other_bytes() {
    let ome =
        "<OME><Image><Pixels DimensionOrder='XYZCT' SizeZ='2' SizeC='1' SizeT='1'/></Image></OME>";
    for text in
        ["ImageJ=1.11a\nimages=2\nslices=2", "{\"shape\": [2, 1, 2], \"truncated\": true}", ome]
    {
        let first = Page { fields: vec![description(text)], ..page(&[1, 2]) };
        let overview = Page { fields: vec![short(254, 1)], ..page(&[7, 7]) };
        let files = [
            PLAIN.file(&[first.clone(), overview], 2),
            PLAIN.file(std::slice::from_ref(&first), 1),
            Tiff { compression: 5, ..PLAIN }.file(&[first], 1),
        ];
        for file in files {
            check(read(&file[..]), &[1, 2], &[1, 2]);
            assert!(said(read(file)).contains("is of 2 pages, and it has 1"));
        }
    }
    let shortened = PLAIN.stack(&[2, 1, 1], &[1, 2], &[description("ImageJ=1\nimages=3")]);
    check(read_with(shortened, &named("zyx")), &[2, 1, 1], &[1, 2]);
}

#[test]
fn one_of_several_ome_images_is_picked() {
    let file = |second: &str| {
        let image = |name: &str, page: usize, slices: usize| {
            format!(
                "<Image Name='{name}'><Pixels DimensionOrder='XYZCT' SizeZ='{slices}' SizeC='1' SizeT='1'>\
                 <TiffData IFD='{page}' PlaneCount='{slices}'/></Pixels></Image>"
            )
        };
        let text = format!("<OME>{}{}</OME>", image("cells", 0, 2), image(second, 2, 1));
        PLAIN.file(
            &[
                Page { fields: vec![description(&text)], ..page(&[1, 2]) },
                page(&[3, 4]),
                page(&[5]),
            ],
            3,
        )
    };
    check(read(file("thumbnail")), &[2, 1, 2], &[1, 2, 3, 4]);
    refused(read(file("nuclei")), ErrorKind::Choice, &["0 `cells`, 1 `nuclei`", "[dataset]"]);
    for name in ["nuclei", "1"] {
        check(read_with(file("nuclei"), &dataset(name)), &[1, 1], &[5]);
    }
    refused(read_with(file("nuclei"), &dataset("2")), ErrorKind::Choice, &["2 OME images"]);
}

#[test]
fn one_series_of_alike_pages_is_picked() {
    let file = PLAIN.file(&[page(&[1, 2]), page(&[3]), page(&[4])], 3);
    refused(read(&file[..]), ErrorKind::NotLabels, &["no stack", "[dataset]"]);
    check(read_with(&file[..], &dataset("1")), &[2, 1, 1], &[3, 4]);
    refused(read_with(file, &dataset("2")), ErrorKind::Choice, &["up to 1"]);
}
