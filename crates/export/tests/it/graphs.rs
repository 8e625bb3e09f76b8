use dartmap_export::write_graphml;
use dartmap_interpixel::{Placement, Sample};
use dartmap_map2::Map2;
use ndarray::{Array2, array};

fn graphml<T: Sample>(labels: Array2<T>) -> String {
    let mut map = Map2::extract(labels.view()).unwrap();
    map.set_placement(Placement::from_spacing(&[3.0, 2.0]).unwrap());
    let mut text = Vec::new();
    write_graphml(&map, &mut text).unwrap();
    String::from_utf8(text).unwrap()
}

#[test]
fn there_is_an_edge_for_each_frontier() {
    let text = graphml(array![[4, -5, 4]]);
    let count = |part: &str| text.matches(part).count();
    assert_eq!((count("<node "), count("<edge "), count(r#"source="0" target="2""#)), (4, 6, 2));
    assert_eq!(count(r#"<node id="2"><data key="node_label">-5</data>"#), 1);
    assert_eq!(count(r#"<data key="node_x">3</data><data key="node_y">1.5</data></node>"#), 1);
    assert_eq!(count(r#"<data key="edge_measure">3</data>"#), 2);
}

#[test]
fn labels_beyond_a_long_are_strings() {
    assert!(graphml(array![[u64::MAX >> 1]]).contains(r#"attr.name="label" attr.type="long""#));
    assert!(graphml(array![[u64::MAX]]).contains(r#"attr.name="label" attr.type="string""#));
}
