use dartmap_interpixel::ndarray::array;
use dartmap_interpixel::{Label, LabelArray, SampleType};

#[test]
fn the_whole_of_both_64_bit_ranges_parses() {
    assert_eq!("-9223372036854775808".parse(), Ok(Label::from(i64::MIN)));
    assert_eq!("18446744073709551615".parse(), Ok(Label::from(u64::MAX)));
    for text in ["-9223372036854775809", "18446744073709551616", "1.5", "", "one"] {
        assert!(text.parse::<Label>().is_err(), "{text}");
    }
}

#[test]
fn a_type_holds_only_its_own_range() {
    let holds =
        |kind: SampleType| [-129, -128, -1, 127, 128, 255, 256].map(|k| kind.holds(k.into()));
    assert_eq!(holds(SampleType::I8), [false, true, true, true, false, false, false]);
    assert_eq!(holds(SampleType::U8), [false, false, false, true, true, true, false]);
    assert!(!SampleType::I64.holds(u64::MAX.into()) && !SampleType::U64.holds((-1).into()));
}

#[test]
fn images_compare_by_value_and_shape() {
    let image = LabelArray::from(array![[1_u8, 255]]);
    assert!(image.same_labels(&array![[1_i64, 255]].into()));
    assert!(!image.same_labels(&array![[1_i8, -1]].into()));
    assert!(!image.same_labels(&array![[1_u8], [255]].into()));
    assert_eq!((image.get(&[0, 1]), image.get(&[1, 0])), (Some(255.into()), None));
}

#[test]
fn labels_keep_their_values_and_sort_by_them() {
    let (least, largest_signed) = (i128::from(i64::MIN), i128::from(i64::MAX));
    let values =
        [least, least + 1, -2, -1, 0, 1, largest_signed, largest_signed + 1, u64::MAX.into()];
    let labels = values.map(|value| Label::try_from(value).unwrap());
    assert_eq!(labels.map(Label::value), values);
    assert!(labels.is_sorted_by(|a, b| a < b));
    assert_eq!(Label::default().value(), 0);
}
