//! The measures of a 2D map from its curves, by Green's theorem, four linels at a time.
//!
//! A vertical linel has the pixels of its row to its west. It adds them to the region on that side
//! and takes them from the one on the other, which leaves each region with its own. Sums wrap on
//! the way, so only the results need to fit 64 bits.

use std::num::Wrapping;
use std::sync::LazyLock;

use dartmap_regions::model::{Measures, Partition};
use dartmap_regions::{FrontierId, RegionId, watch};

use crate::embedding::Curves;
use crate::{Direction, Pointel};

type Sum = Wrapping<i64>;

/// What some linels give the region on their right. Arrays are `[y, x]`.
#[derive(Clone, Copy)]
struct Moments {
    size: Sum,
    /// Of the pixels' indices along y.
    y_sum: Sum,
    /// Of twice the x of their centres.
    doubled_x_sum: Sum,
    /// The box of the pointels.
    least: [i32; 2],
    greatest: [i32; 2],
}

impl Moments {
    const NONE: Self = Self {
        size: Wrapping(0),
        y_sum: Wrapping(0),
        doubled_x_sum: Wrapping(0),
        least: [i32::MAX; 2],
        greatest: [0; 2],
    };

    #[inline(always)]
    fn add(&mut self, other: &Self, sign: Sum) {
        self.size += sign * other.size;
        self.y_sum += sign * other.y_sum;
        self.doubled_x_sum += sign * other.doubled_x_sum;
        self.least = [0, 1].map(|axis| self.least[axis].min(other.least[axis]));
        self.greatest = [0, 1].map(|axis| self.greatest[axis].max(other.greatest[axis]));
    }
}

/// Some steps, and what follows from them.
#[derive(Clone, Copy)]
struct Path {
    end: [i32; 2],
    moments: Moments,
    vertical_linels: u32,
}

impl Path {
    fn empty(at: [i32; 2]) -> Self {
        Self {
            end: at,
            moments: Moments { least: at, greatest: at, ..Moments::NONE },
            vertical_linels: 0,
        }
    }

    /// One step from the origin, which has no pixel to its west.
    fn of_step(step: Direction) -> Self {
        let [dx, dy] = step.offset();
        let (least, greatest) = ([dy.min(0), dx.min(0)], [dy.max(0), dx.max(0)]);
        Self {
            end: [dy, dx],
            moments: Moments { least, greatest, ..Moments::NONE },
            vertical_linels: dy.unsigned_abs(),
        }
    }

    /// Goes on with the steps of a path from the origin.
    #[inline(always)]
    fn extend(&mut self, steps: &Self) {
        let ([y, x], own) = (self.end.map(|at| Wrapping(i64::from(at))), steps.moments);
        let rows = Wrapping(i64::from(steps.end[0]));
        let size = own.size + x * rows;
        let moved = |at: [i32; 2]| [self.end[0] + at[0], self.end[1] + at[1]];
        let moments = Moments {
            size,
            y_sum: own.y_sum + y * size + x * ((rows * rows - rows) >> 1),
            doubled_x_sum: own.doubled_x_sum + x * (own.size + size),
            least: moved(own.least),
            greatest: moved(own.greatest),
        };
        self.end = moved(steps.end);
        self.moments.add(&moments, Wrapping(1));
        self.vertical_linels += steps.vertical_linels;
    }
}

/// Every path of up to four steps from the origin, by the code that `StepTable::first_four` gives it.
static SHORT_PATHS: LazyLock<[Path; 512]> = LazyLock::new(|| {
    std::array::from_fn(|code| {
        let mut path = Path::empty([0; 2]);
        for step in 0..code.max(1).ilog2() / 2 {
            path.extend(&Path::of_step(Direction::from_bits((code >> (2 * step)) as u8)));
        }
        path
    })
});

/// `None` if the image is so large that a region's sums may not fit.
pub(crate) fn measure(partition: &Partition, curves: &Curves) -> Option<Measures> {
    let [height, width] = [0, 1].map(|axis| partition.shape()[axis] as u64);
    (height * width).checked_mul(height.max(width))?;

    let short_paths = &*SHORT_PATHS;
    let mut measures = Measures::new(2, partition.region_count(), partition.frontier_count());
    let mut regions = vec![Moments::NONE; partition.region_count() + 1];
    let sides = partition.frontier_regions().iter().zip(&curves.starts);
    for (frontier, ([right, left], &Pointel { x, y })) in (0..).map(FrontierId::new).zip(sides) {
        watch::checkpoint();
        let (mut path, linels) =
            (Path::empty([y as i32, x as i32]), curves.steps.range(frontier.index()));
        let mut done = linels.start;
        while done < linels.end {
            path.extend(&short_paths[curves.steps.first_four(done..linels.end)]);
            done += 4;
        }
        regions[right.index()].add(&path.moments, Wrapping(1));
        regions[left.index()].add(&path.moments, Wrapping(-1));
        measures.add_facets(frontier, 0, linels.len() as u64 - u64::from(path.vertical_linels));
        measures.add_facets(frontier, 1, path.vertical_linels.into());
    }
    for (region, moments) in (0..).map(RegionId::new).zip(&regions) {
        let sums = [moments.y_sum.0 as u64, (moments.doubled_x_sum - moments.size).0 as u64 / 2];
        let span = |axis: usize| moments.least[axis] as usize..moments.greatest[axis] as usize;
        measures.add_pixels(
            region,
            moments.size.0 as u64,
            [0, 1].map(|axis| (span(axis), sums[axis].into())),
        );
    }
    Some(measures)
}
