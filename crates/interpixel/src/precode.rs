//! Precodes: the ways in which the pixels round one pointel can share labels.
//!
//! A window has two pixels along each axis, listed in scan order: `a b c d` in 2D. So two pixels
//! share a facet when their places in that list differ in one bit.
//!
//! These types state the papers' definitions, to count and to test with. No scan uses them: each
//! reads its window from the bits of the boundary.

/// The pixels of a larger window could not be told apart by 8-bit colours.
const MOST_AXES: usize = 8;

/// Why a window has no precode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BadPrecode {
    /// The number of pixels is not a power of two.
    #[error("a window has 2, 4, 8 or another power of two pixels, and not {pixels}")]
    #[non_exhaustive]
    Length {
        /// The number of pixels.
        pixels: usize,
    },
    /// There are more than 8 axes.
    #[error("a window has at most {MOST_AXES} axes, and not {axes}")]
    #[non_exhaustive]
    Dimension {
        /// The number of axes.
        axes: usize,
    },
    /// A part of a partial precode is not face-connected.
    #[error("each part of a partial precode must be connected across facets")]
    Disconnected,
}

/// A partition of a window's pixels: which of them have the same label.
///
/// ```
/// use dartmap_interpixel::Precode;
///
/// assert_eq!(Precode::all(2)?.count(), 15);
/// let diagonal = Precode::of(&[70, 5, 5, 9])?;
/// assert_eq!(diagonal.colours(), [0, 1, 1, 2]);
/// assert!(!diagonal.is_manifold());
/// # Ok::<(), dartmap_interpixel::BadPrecode>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Precode {
    colours: Vec<u8>,
}

impl Precode {
    /// The precode of a window with these labels, in scan order.
    pub fn of<T: PartialEq>(labels: &[T]) -> Result<Self, BadPrecode> {
        if !labels.len().is_power_of_two() {
            return Err(BadPrecode::Length { pixels: labels.len() });
        }
        pixel_count(labels.len().ilog2() as usize)?;
        let mut met = Vec::new();
        let colour = |label| {
            let known = met.iter().position(|&earlier| earlier == label);
            known.unwrap_or_else(|| {
                met.push(label);
                met.len() - 1
            }) as u8
        };
        Ok(Self { colours: labels.iter().map(colour).collect() })
    }

    /// Every precode of a dimension, ascending and one at a time: 15 in 2D, 4140 in 3D, and over
    /// ten thousand million in 4D.
    pub fn all(dimension: usize) -> Result<impl Iterator<Item = Self>, BadPrecode> {
        let uniform = Self { colours: vec![0; pixel_count(dimension)?] };
        Ok(std::iter::successors(Some(uniform), Self::successor))
    }

    /// The window's number of axes.
    pub fn dimension(&self) -> usize {
        self.colours.len().ilog2() as usize
    }

    /// Each pixel's colour, numbered from 0 in order of first appearance.
    pub fn colours(&self) -> &[u8] {
        &self.colours
    }

    /// The number of different labels.
    pub fn colour_count(&self) -> usize {
        self.colours.iter().max().map_or(0, |&last| usize::from(last) + 1)
    }

    /// The pairs of pixels that a facet of the boundary parts, ascending.
    pub fn boundary(&self) -> impl Iterator<Item = [usize; 2]> + '_ {
        self.facets().filter(|&[a, b]| self.colours[a] != self.colours[b])
    }

    /// Whether the pixels of each label are connected across facets within the window.
    ///
    /// This is Definition 9 of the 2004 paper. Beyond 2D it does not ask the same of the pixels
    /// that lack the label, so a region's surface may still be pinched.
    pub fn is_manifold(&self) -> bool {
        (0..self.colour_count()).all(|colour| self.is_connected(colour as u8))
    }

    fn facets(&self) -> impl Iterator<Item = [usize; 2]> + '_ {
        let steps = |pixel| (0..self.dimension()).map(move |axis| [pixel, pixel | 1 << axis]);
        (0..self.colours.len()).flat_map(steps).filter(|[a, b]| a != b)
    }

    fn is_connected(&self, colour: u8) -> bool {
        let mut unreached: Vec<usize> =
            (0..self.colours.len()).filter(|&pixel| self.colours[pixel] == colour).collect();
        let mut front = Vec::from_iter(unreached.pop());
        while let Some(pixel) = front.pop() {
            front.extend(unreached.extract_if(.., |other| (*other ^ pixel).is_power_of_two()));
        }
        unreached.is_empty()
    }

    /// Raises the last colour that is not already a new one, and clears those after it.
    fn successor(&self) -> Option<Self> {
        let is_old = |&pixel: &usize| self.colours[..pixel].contains(&self.colours[pixel]);
        let pixel = (0..self.colours.len()).rfind(is_old)?;
        let mut colours = self.colours.clone();
        colours[pixel] += 1;
        colours[pixel + 1..].fill(0);
        Some(Self { colours })
    }
}

/// A group of precodes that a scan treats alike: some of a window's pixels, in connected parts.
///
/// The pixels of a part have one label, and parts that share a facet have different labels.
/// Nothing else is fixed.
///
/// ```
/// use dartmap_interpixel::{PartialPrecode, Precode};
///
/// // Pixel d differs from b above it and from c to its left.
/// let l4 = PartialPrecode::of(&[None, Some('b'), Some('c'), Some('d')])?;
/// assert!(l4.matches(&Precode::of(&[1, 2, 2, 1])?));
/// assert_eq!(l4.precodes().count(), 7);
/// # Ok::<(), dartmap_interpixel::BadPrecode>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PartialPrecode {
    parts: Precode,
    /// The colour that stands for the pixels in no part.
    free: Option<u8>,
}

impl PartialPrecode {
    /// Takes for each pixel, in scan order, a name for its part, or `None` to leave it out.
    pub fn of<T: PartialEq>(names: &[Option<T>]) -> Result<Self, BadPrecode> {
        let parts = Precode::of(names)?;
        let free = names.iter().position(Option::is_none).map(|pixel| parts.colours[pixel]);
        let is_sound = |&colour: &u8| Some(colour) == free || parts.is_connected(colour);
        match parts.colours.iter().all(is_sound) {
            true => Ok(Self { parts, free }),
            false => Err(BadPrecode::Disconnected),
        }
    }

    /// Whether a precode is in the group.
    pub fn matches(&self, precode: &Precode) -> bool {
        let (parts, colours) = (&self.parts.colours, &precode.colours);
        let is_fixed = |pair: &[usize; 2]| pair.iter().all(|&k| Some(parts[k]) != self.free);
        let agrees = |[a, b]: [usize; 2]| (parts[a] == parts[b]) == (colours[a] == colours[b]);
        parts.len() == colours.len() && self.parts.facets().filter(is_fixed).all(agrees)
    }

    /// The precodes of the group, ascending. It tries every precode of the dimension.
    pub fn precodes(&self) -> impl Iterator<Item = Precode> + '_ {
        let all = Precode::all(self.parts.dimension()).into_iter().flatten();
        all.filter(|precode| self.matches(precode))
    }
}

fn pixel_count(dimension: usize) -> Result<usize, BadPrecode> {
    if dimension <= MOST_AXES {
        Ok(1 << dimension)
    } else {
        Err(BadPrecode::Dimension { axes: dimension })
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    fn partial(window: &str) -> Result<PartialPrecode, BadPrecode> {
        let names: Vec<_> = window.chars().map(|name| (name != '.').then_some(name)).collect();
        PartialPrecode::of(&names)
    }

    #[test]
    fn three_of_the_fifteen_are_not_manifold() {
        let (manifold, others): (Vec<_>, Vec<_>) =
            Precode::all(2).unwrap().partition(Precode::is_manifold);
        let others: Vec<_> = others.iter().map(Precode::colours).collect();
        assert_eq!(manifold.len(), 12);
        assert_eq!(others, [[0, 1, 1, 0], [0, 1, 1, 2], [0, 1, 2, 0]]);
    }

    #[test]
    fn the_precodes_of_3d_by_number_of_colours() {
        let (mut counts, mut boundaries) = ([0; 8], HashSet::new());
        for precode in Precode::all(3).unwrap() {
            assert_eq!(Precode::of(precode.colours()).as_ref(), Ok(&precode));
            counts[precode.colour_count() - 1] += 1;
            boundaries.insert(precode.boundary().collect::<Vec<_>>());
        }
        assert_eq!(counts, [1, 127, 966, 1701, 1050, 266, 28, 1]);
        assert_eq!(boundaries.len(), 958);
    }

    /// The 1999 paper would treat a 3D window as three 2D ones: those that hold its last voxel.
    #[test]
    fn three_squares_of_a_3d_window_have_36_manifold_precodes() {
        let (mut cases, mut covered, mut has_missed_manifold) = (HashSet::new(), 0, false);
        for cube in Precode::all(3).unwrap() {
            let squares = [[1, 3, 5, 7], [2, 3, 6, 7], [4, 5, 6, 7]]
                .map(|voxels| Precode::of(&voxels.map(|voxel| cube.colours()[voxel])).unwrap());
            let is_covered = squares.iter().all(Precode::is_manifold);
            covered += usize::from(is_covered);
            has_missed_manifold |= cube.is_manifold() && !is_covered;
            cases.extend(squares.into_iter().enumerate());
        }
        assert_eq!(cases.iter().filter(|(_, square)| square.is_manifold()).count(), 36);
        assert_eq!((cases.len(), covered, has_missed_manifold), (45, 2094, true));
    }

    #[test]
    fn the_four_precodes_of_level_1_share_out_all_fifteen() {
        let groups = [".ddd", ".bdd", ".dcd", ".bcd"].map(|window| partial(window).unwrap());
        assert_eq!(groups.each_ref().map(|group| group.precodes().count()), [2, 3, 3, 7]);
        for precode in Precode::all(2).unwrap() {
            assert_eq!(groups.iter().filter(|group| group.matches(&precode)).count(), 1);
        }
        assert!(!groups[0].matches(&Precode::of(&[0; 8]).unwrap()));
    }

    #[test]
    fn what_is_no_window_is_refused() {
        assert_eq!(Precode::of(&[1, 2, 3]), Err(BadPrecode::Length { pixels: 3 }));
        assert_eq!(Precode::of(&[0; 512]), Err(BadPrecode::Dimension { axes: 9 }));
        assert_eq!(Precode::all(64).err(), Some(BadPrecode::Dimension { axes: 64 }));
        assert_eq!(partial("a..a"), Err(BadPrecode::Disconnected));
    }
}
