use std::sync::OnceLock;

use dartmap_regions::ExtractError;
use dartmap_regions::building::wrong_dimension;

use super::{Description, MAX_DIMENSION, Step};

/// The lookup tables α*₀ to α*ₙ and Δp, for the darts of one pixel.
///
/// A dart is named by the [`number`](Description::number) of its description. Methods panic on a
/// number that is not below [`darts_per_pixel`](Self::darts_per_pixel).
#[derive(Debug)]
pub struct GridTables {
    dimension: usize,
    /// α0 to αn of dart 0, then those of dart 1, and so on.
    alphas: Vec<u32>,
}

impl GridTables {
    /// The tables for 1 to [`MAX_DIMENSION`] axes. They are generated on first use.
    pub fn of(dimension: usize) -> Result<&'static Self, ExtractError> {
        static TABLES: [OnceLock<GridTables>; MAX_DIMENSION] =
            [const { OnceLock::new() }; MAX_DIMENSION];
        let tables = TABLES
            .get(dimension.wrapping_sub(1))
            .ok_or_else(|| wrong_dimension(dimension, 1..=MAX_DIMENSION))?;
        Ok(tables.get_or_init(|| {
            let images = |dart: Description| (0..=dimension).map(move |i| dart.alpha(i).number());
            Self { dimension, alphas: descriptions(dimension).flat_map(images).collect() }
        }))
    }

    /// The number of axes.
    #[inline]
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// `2ⁿ n!`.
    #[inline]
    pub fn darts_per_pixel(&self) -> u32 {
        (self.alphas.len() / (self.dimension + 1)) as u32
    }

    /// The description of each dart, in the order of their numbers.
    pub fn descriptions(&self) -> impl Iterator<Item = Description> + use<> {
        descriptions(self.dimension)
    }

    /// α*ᵢ of a dart. Above the dimension, the dart itself.
    #[inline]
    pub fn alpha(&self, i: usize, dart: u32) -> u32 {
        let width = self.dimension + 1;
        *self.alphas[dart as usize * width..][..width].get(i).unwrap_or(&dart)
    }

    /// Δp of a dart: the step to the pixel in which its αn lies.
    #[inline]
    pub fn offset(&self, dart: u32) -> Step {
        assert!(dart < self.darts_per_pixel(), "a pixel has no dart {dart}");
        let facet = (dart / self.darts_per_facet()) as usize;
        Step { axis: facet / 2, up: facet % 2 == 1 }
    }

    /// The darts of one facet have consecutive numbers, since it gives their leading digits.
    #[inline]
    pub(crate) fn darts_per_facet(&self) -> u32 {
        self.darts_per_pixel() / (2 * self.dimension as u32)
    }
}

fn descriptions(dimension: usize) -> impl Iterator<Item = Description> {
    (0..).map_while(move |number| Description::from_number(dimension, number))
}
