//! One map, whatever the memory order, the thread count or the way in.

use dartmap_interpixel::ndarray::{Array3, s};
use dartmap_map3::Map3;
use dartmap_regions::{ExtractError, ExtractOptions};
use dartmap_testkit::strategies::{images, seeded};
use dartmap_testkit::{Slices, fortran, picture};
use proptest::prelude::*;

fn streamed(mut slices: Slices) -> Result<Map3, ExtractError> {
    Map3::from_stream(&mut slices, &ExtractOptions::default())
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_view_gives_the_map_of_its_copy(labels in images([1..=5, 1..=5, 1..=70]), turns in 0..3_usize) {
        let turned = labels.view().permuted_axes([0, 1, 2].map(|axis| (axis + turns) % 3));
        let stored = fortran(&labels);
        for view in [turned, turned.slice(s![..;-1, ..;2, ..]), labels.slice(s![.., .., ..;-3]), stored.view()] {
            prop_assert_eq!(Map3::extract(view)?, Map3::extract(view.as_standard_layout().view())?);
        }
    }

    #[test]
    fn a_stream_gives_the_same_map(labels in images([1..=5, 1..=5, 1..=5]), is_fortran: bool) {
        prop_assert_eq!(streamed(Slices::of(&labels, is_fortran))?, Map3::extract(labels.view())?);
    }
}

/// Large enough for several blocks, and for several threads' shares of the junctions.
fn foam() -> Array3<u8> {
    Array3::from_shape_fn([70, 110, 150], |(z, y, x)| {
        let cell = [(x + y * y / 40) / 13, (y + z * x / 90) / 17, (z + x / 3) / 11];
        ((cell[0] * 7 + cell[1] * cell[1] + cell[2] * 3) % 5) as u8
    })
}

#[test]
fn threads_orders_and_streams_agree_on_a_volume_of_many_blocks() {
    let labels = foam();
    let pool = |threads| rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
    let map = pool(1).install(|| Map3::extract(labels.view()).unwrap());
    assert_eq!(map.validate(), Ok(()));
    assert!(map.paint().unwrap() == labels.clone().into());
    assert!(map.edges().map(|edge| edge.size()).sum::<u64>() > 30_000);

    pool(5).install(|| {
        assert!(map == Map3::extract(labels.view()).unwrap());
        assert!(map == Map3::extract(fortran(&labels).view()).unwrap());
        assert!(map == streamed(Slices::of(&labels, false)).unwrap());
        assert!(map == streamed(Slices::of(&labels, true)).unwrap());
    });
}

#[test]
fn a_stream_that_fails_or_is_flat_gives_an_error() {
    let mut short = Slices::of(&foam(), false);
    short.shape[0] += 1;
    assert_eq!(streamed(short).unwrap_err().to_string(), "the stream ends early");

    let flat = Slices::of(&picture(["a"]), false);
    assert!(matches!(streamed(flat), Err(ExtractError::Dimension { found: 2, .. })));
}

#[test]
fn progress_comes_in_steps_that_add_up_to_the_voxels() {
    let (labels, (sender, steps)) = (foam(), std::sync::mpsc::channel());
    let options = ExtractOptions::default().with_progress(move |step| sender.send(step).unwrap());
    Map3::extract_with(labels.view(), &options).unwrap();
    let whole: Vec<u64> = steps.try_iter().collect();
    Map3::from_stream(&mut Slices::of(&labels, true), &options).unwrap();
    for steps in [whole, steps.try_iter().collect()] {
        assert_eq!((steps.len() > 1, steps.iter().sum::<u64>()), (true, labels.len() as u64));
    }
}
