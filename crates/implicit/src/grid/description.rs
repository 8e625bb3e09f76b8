use std::fmt;

/// The most axes that an image may have. One pixel has `2ⁿ n!` darts: 46,080 with six axes. With
/// seven, even a hundred pixels would take minutes.
pub const MAX_DIMENSION: usize = 6;

/// One of the two ways along an array axis. That is all of it, so it will gain no field.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Step {
    /// The axis.
    pub axis: usize,
    /// Whether it is the way of rising indices, written ↑, and not that of falling ones, ↓.
    pub up: bool,
}

impl Step {
    /// The way of rising indices.
    pub const fn up(axis: usize) -> Self {
        Self { axis, up: true }
    }

    /// The way of falling indices.
    pub const fn down(axis: usize) -> Self {
        Self { axis, up: false }
    }
}

/// Where a dart lies in its pixel: the step from the pixel's centre to that of the dart's facet,
/// then the step from there to the centre of its (n − 2)-cell, and so on down to its vertex.
///
/// ```
/// use dartmap_implicit::{Description, Step};
///
/// let dart = Description::new(&[Step::up(1), Step::up(0), Step::down(2)]).unwrap();
/// assert_eq!(dart.to_string(), "1↑0↑2↓");
/// assert_eq!(dart.alpha(1).to_string(), "1↑2↓0↑");
/// assert_eq!(Description::from_number(3, dart.number()), Some(dart));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Description {
    steps: [Step; MAX_DIMENSION],
    dimension: usize,
}

impl Description {
    /// `None` unless the steps take each axis from 0 once, and there are 1 to [`MAX_DIMENSION`].
    pub fn new(steps: &[Step]) -> Option<Self> {
        let dimension = steps.len();
        let mut description = Self::blank(dimension)?;
        description.steps[..dimension].copy_from_slice(steps);
        (0..dimension).all(|axis| steps.iter().any(|step| step.axis == axis)).then_some(description)
    }

    /// The description with this [`number`](Self::number), if a pixel of that dimension has one.
    pub fn from_number(dimension: usize, number: u32) -> Option<Self> {
        let mut description = Self::blank(dimension)?;
        let (mut rest, steps) = (number as usize, &mut description.steps[..dimension]);
        for (place, radix) in (0..dimension).rev().zip(1..) {
            let step = Step { axis: rest / 2 % radix, up: rest % 2 == 1 };
            rest /= 2 * radix;
            steps[place] = step;
            // The later digits counted among the axes that this one left unused.
            for later in &mut steps[place + 1..] {
                later.axis += usize::from(later.axis >= step.axis);
            }
        }
        (rest == 0).then_some(description)
    }

    /// The steps, the facet's first.
    pub fn steps(&self) -> &[Step] {
        &self.steps[..self.dimension]
    }

    /// The description as a mixed-radix number below `2ⁿ n!`. A step gives two digits: the place
    /// of its axis among those not yet used, and 1 for ↑.
    pub fn number(&self) -> u32 {
        let steps = self.steps();
        let number = steps.iter().enumerate().fold(0, |number, (place, step)| {
            let unused = &steps[place..];
            let digit = unused.iter().filter(|other| other.axis < step.axis).count();
            (number * unused.len() + digit) * 2 + usize::from(step.up)
        });
        number as u32
    }

    /// The description of αi of the dart, which for `i = n` lies in the pixel that the first step
    /// leads to. Above the dimension, the same description.
    pub fn alpha(mut self, i: usize) -> Self {
        let n = self.dimension;
        match i {
            0 => self.steps[n - 1].up ^= true,
            _ if i < n => self.steps.swap(n - 1 - i, n - i),
            _ if i == n => self.steps[0].up ^= true,
            _ => {}
        }
        self
    }

    fn blank(dimension: usize) -> Option<Self> {
        let steps = [Step::default(); MAX_DIMENSION];
        (1..=MAX_DIMENSION).contains(&dimension).then_some(Self { steps, dimension })
    }
}

impl fmt::Display for Description {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let arrow = |step: &Step| if step.up { '↑' } else { '↓' };
        self.steps().iter().try_for_each(|step| write!(f, "{}{}", step.axis, arrow(step)))
    }
}

impl fmt::Debug for Description {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Description({self})")
    }
}
