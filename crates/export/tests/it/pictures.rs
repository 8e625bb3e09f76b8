use dartmap_export::{Axis, Colouring, ExportError, Picture, PolygonOptions, Selection, Slice};
use dartmap_interpixel::Placement;
use dartmap_map2::Map2;
use dartmap_map3::Map3;
use dartmap_regions::{ExtractOptions, RegionId};
use dartmap_testkit::{picture, volume};
use ndarray::Array2;

fn svg(picture: Result<Picture, ExportError>) -> String {
    let mut text = Vec::new();
    picture.unwrap().write_svg(&mut text).unwrap();
    String::from_utf8(text).unwrap()
}

fn drawn(map: &Map2) -> String {
    svg(Picture::of_regions(map, &PolygonOptions::default()))
}

/// Every stretch of the text that lies between `before` and the next `after`.
fn between<'t>(text: &'t str, before: &str, after: char) -> Vec<&'t str> {
    text.split(before).skip(1).map(|rest| rest.split(after).next().unwrap()).collect()
}

fn fills(svg: &str) -> Vec<&str> {
    between(svg, "<path fill=\"#", '"')
}

#[test]
fn a_picture_has_the_regions_frontiers_and_junctions() {
    let svg = drawn(&Map2::extract(picture(["12", "77"]).view()).unwrap());
    let titles = ["region 1, label 1", "region 2, label 2", "region 3, label 7"];
    assert_eq!(between(&svg, "<title>", '<'), titles);
    assert_eq!(between(&svg, "<path d=\"", '"').len(), 6);
    assert_eq!(between(&svg, "<circle cx=\"", '"'), ["56", "8", "56", "104"]);
}

#[test]
fn few_labels_have_a_colour_each() {
    let svg = drawn(&Map2::extract(picture(["1213"]).view()).unwrap());
    let [a, b, c, d] = fills(&svg)[..] else { panic!("{svg}") };
    assert!(a == c && a != b && a != d && b != d);
}

#[test]
fn neighbours_never_share_a_colour() {
    // Labels 16 apart want one colour, and the bottom row meets every colour.
    let labels = Array2::from_shape_fn((9, 16), |(y, x)| if y < 8 { 16 * y + x } else { 999 });
    let map = Map2::extract(labels.view()).unwrap();
    let svg = drawn(&map);
    let fills = fills(&svg);
    assert!(fills.len() == 129 && !fills.contains(&"ffffff"));
    for frontier in map.frontiers().filter(|frontier| !frontier.region().is_infinite()) {
        let [a, b] = [frontier.region(), frontier.across()].map(|on| fills[on.id().index() - 1]);
        assert_ne!(a, b);
    }
}

#[test]
fn pixels_are_as_oblong_as_their_spacing() {
    let mut map = Map2::extract(picture(["12"]).view()).unwrap();
    map.set_placement(Placement::from_spacing(&[0.75, 0.25]).unwrap());
    assert!(drawn(&map).contains(r#"<rect width="112" height="160""#));
}

#[test]
fn every_dart_of_every_level_has_its_number() {
    for (level, darts) in [20, 18, 14, 6].into_iter().enumerate() {
        let map = Map2::extract(picture(["112"]).view()).unwrap();
        let svg = svg(Picture::of_darts(&map, level, &Selection::default()));
        let texts = between(&svg, "<text ", '<').into_iter();
        let numbers = texts.map(|text| text.split_once('>').unwrap().1.parse::<u32>().unwrap());
        assert!(numbers.eq((0..darts).chain([1, 2])));
    }
}

#[test]
fn a_dart_is_drawn_inside_its_region() {
    let map = Map2::extract(picture(["1"]).view()).unwrap();
    let only = Selection::default().with_region(Some(RegionId::new(1)));
    // The pixel spans 40 to 120.
    assert!(svg(Picture::of_darts(&map, 3, &only)).contains("M52 45H115V115H45V52L50 61"));
}

#[test]
fn darts_of_a_large_image_are_refused() {
    let map = Map2::extract(Array2::<u8>::zeros((1, 49)).view()).unwrap();
    let refused = Picture::of_darts(&map, 3, &Selection::default());
    assert!(matches!(refused, Err(ExportError::TooLargeForDarts { length: 49, .. })));
    let solid = Map3::extract(ndarray::array![[[1_u8]]].view()).unwrap();
    let refused = Picture::of_darts(&solid, 3, &Selection::default());
    assert!(matches!(refused, Err(ExportError::Dimension { found: 3, .. })));
}

#[test]
fn a_slice_shows_the_regions_of_the_volume() {
    let labels = volume([["555", "555"], ["565", "767"]]);
    let map = Map3::extract(labels.view()).unwrap();
    let regions = |slice: &str, selection| {
        let options = PolygonOptions::default().with_selection(selection);
        let svg = svg(Picture::of_slice(&map, slice.parse().unwrap(), &options));
        between(&svg, "<title>region ", ',').join(" ")
    };
    let all = Selection::default;
    assert_eq!(regions("0", all()), "1");
    assert_eq!(regions("z", all()), "1 2 1 3 4");
    assert_eq!(regions("y=1", all()), "1 3 2 4");
    assert_eq!(regions("X = 2", all()), "1 4");
    assert_eq!(regions("z", all().with_skip([5.into()])), "2 3 4");
    assert_eq!(regions("z", all().with_region(Some(RegionId::new(1)))), "1 1");
}

#[test]
fn a_slice_that_cannot_be_drawn_says_why() {
    let (labels, options) = (volume([["12"]]), PolygonOptions::default());
    let map = Map3::extract(labels.view()).unwrap();
    let beyond = Picture::of_slice(&map, Slice::new(Axis::X, Some(2)), &options).unwrap_err();
    let message = "there is no slice x=2: the volume has 2 across x, numbered from 0";
    assert_eq!(beyond.to_string(), message);

    let bare =
        Map3::extract_with(labels.view(), &ExtractOptions::default().with_keep_surfels(false));
    let refused = Picture::of_slice(&bare.unwrap(), Slice::default(), &options);
    assert!(matches!(refused, Err(ExportError::NoGeometry(_))));

    let flat = Map2::extract(picture(["12"]).view()).unwrap();
    let refused = Picture::of_slice(&flat, Slice::default(), &options);
    assert!(matches!(refused, Err(ExportError::Dimension { found: 2, .. })));
    assert!(["", "w", "t=1", "z=-1", "z="].iter().all(|text| text.parse::<Slice>().is_err()));
}

#[cfg(feature = "png")]
fn png(map: &Map2) -> image::RgbImage {
    let mut bytes = Vec::new();
    Picture::of_regions(map, &PolygonOptions::default()).unwrap().write_png(&mut bytes).unwrap();
    image::load_from_memory(&bytes).unwrap().into_rgb8()
}

#[cfg(feature = "png")]
#[test]
fn a_png_has_the_colours_of_the_svg_on_the_same_pixels() {
    let map = Map2::extract(picture(["1110", "1210", "1103"]).view()).unwrap();
    let (svg, png) = (drawn(&map), png(&map));
    assert_eq!(png.dimensions(), (208, 160));
    let colour_at = |x, y| png[(x, y)].0.map(|channel| format!("{channel:02x}")).concat();
    for (y, x) in ndarray::indices((3, 4)) {
        let region = map.region_at(&[y, x]).unwrap().unwrap().id();
        assert_eq!(
            colour_at(48 * x as u32 + 16, 48 * y as u32 + 16),
            fills(&svg)[region.index() - 1]
        );
    }
    assert_eq!([colour_at(152, 104), colour_at(152, 30)], ["d1242f", "23272f"]);
}

#[cfg(feature = "png")]
#[test]
fn a_very_long_png_is_reduced() {
    let labels = Array2::from_shape_fn((4, 15_984), |(_, x)| x / 5000);
    assert_eq!(png(&Map2::extract(labels.view()).unwrap()).dimensions(), (8000, 10));
}

/// A row of regions, one for each value.
fn coloured(name: &str, values: &[f64], selection: Selection) -> Result<Picture, ExportError> {
    let map = Map2::extract(Array2::from_shape_fn((1, values.len()), |(_, x)| x).view())?;
    let colouring = Colouring::new(&map, name, values.to_vec(), &selection)?;
    let options = PolygonOptions::default().with_selection(selection);
    Ok(Picture::of_regions(&map, &options)?.coloured(&colouring))
}

fn texts(svg: &str) -> Vec<&str> {
    between(svg, "<text ", '<').into_iter().map(|text| text.split_once('>').unwrap().1).collect()
}

#[test]
fn values_span_the_ramp_and_empty_ones_are_grey() {
    let values = [900.0, 2.0, 4.0, f64::NAN, 6.0, f64::INFINITY];
    let svg = svg(coloured("age", &values, Selection::default().with_skip([0.into()])));
    assert_eq!(fills(&svg), ["440154", "20908c", "c4c4c4", "fde725", "fde725"]);
    assert_eq!(texts(&svg)[5..], ["age", "2", "3", "4", "5", "6", "no value"]);
    assert!(svg.contains("<title>region 3, label 2, age 4</title>") && !svg.contains("<circle"));
}

#[test]
fn a_single_value_or_none_needs_no_ramp() {
    let legend = |values| texts(&svg(coloured("k", values, Selection::default())))[2..].join("|");
    assert_eq!(legend(&[0.25, 0.25]), "k|0.25");
    assert_eq!(legend(&[f64::NAN; 2]), "k|no value");
}

#[test]
fn a_name_stays_text() {
    let svg = svg(coloured("</text><b>&\u{1}", &[1.0], Selection::default()));
    assert_eq!(svg.matches("&lt;/text&gt;&lt;b&gt;&amp; ").count(), 2);
}

#[test]
fn values_must_be_one_for_each_region() {
    let map = Map2::extract(picture(["12"]).view()).unwrap();
    let refused = Colouring::new(&map, "age", vec![1.0; 3], &Selection::default()).unwrap_err();
    assert_eq!(refused.to_string(), "`age` has 3 values, but the map has 2 regions");
}

#[test]
fn a_slice_is_coloured_by_the_regions_of_the_volume() {
    let map = Map3::extract(volume([["12"], ["32"]]).view()).unwrap();
    let colouring = Colouring::new(&map, "k", vec![0.0, 1.0, 2.0], &Selection::default()).unwrap();
    let slice = Picture::of_slice(&map, Slice::new(Axis::Z, Some(1)), &PolygonOptions::default());
    assert_eq!(fills(&svg(Ok(slice.unwrap().coloured(&colouring)))), ["fde725", "20908c"]);
}

#[cfg(feature = "png")]
#[test]
fn a_png_has_the_legend_of_the_svg() {
    let picture = coloured("k", &[1.0, 2.0], Selection::default()).unwrap();
    let mut bytes = Vec::new();
    picture.write_png(&mut bytes).unwrap();
    let (png, svg) = (image::load_from_memory(&bytes).unwrap().into_rgb8(), svg(Ok(picture)));
    let numbers = |name: &str| -> Vec<f64> {
        between(&svg, &format!(" {name}=\""), '"').iter().map(|it| it.parse().unwrap()).collect()
    };
    assert_eq!(f64::from(png.width()), numbers("width")[0]);
    // The title is the third text, after the regions' numbers, and the ramp's top band is next.
    let (xs, ys) = (numbers("x"), numbers("y"));
    let mut title = ndarray::indices((10, 10)).into_iter();
    assert!(title.any(|(x, y)| png[(xs[2] as u32 + x as u32, ys[2] as u32 - y as u32)][0] < 99));
    assert_eq!(png[(xs[3] as u32 + 8, ys[3] as u32 + 2)].0, [0xf8, 0xe6, 0x21]);
}
