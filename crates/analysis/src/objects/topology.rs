//! The Betti numbers of objects.
//!
//! Under the least connectivity an object's regions do not touch, so the map's numbers add up.
//! Under the greatest, an object is one piece, and its Euler characteristic and its cavities leave
//! just one number unknown.

use super::cavities::count_cavities;
use super::euler::euler_characteristics;
use super::grouping::Objects;
use crate::AnalysisError;

impl Objects<'_> {
    /// For each object, its pieces, its holes (2D) or tunnels (3D), and its cavities, which are 0
    /// in 2D. They are counted under the connectivity, with the opposite one outside.
    ///
    /// `None` for connectivity 18, where an axis wraps, beyond 3D, and under the least
    /// connectivity for a map that does not know its regions' numbers.
    pub fn betti_numbers(&self) -> Result<Option<Vec<[usize; 3]>>, AnalysisError> {
        Ok(match (self.shape().len(), self.touches.reach) {
            _ if self.touches.is_periodic() => None,
            (2 | 3, 1) => (0..self.len()).map(|object| self.summed_numbers(object)).collect(),
            (2, 2) => Some(self.numbers_of_connected(vec![0; self.len()])?),
            (3, 3) => Some(self.numbers_of_connected(count_cavities(self))?),
            _ => None,
        })
    }

    /// For each object, the Euler characteristic of the union of its closed pixels: that under
    /// the greatest connectivity, whichever made the objects. No axis wraps here.
    pub fn euler_characteristics(&self) -> Result<Vec<i64>, AnalysisError> {
        Ok(euler_characteristics(self, self.map.runs()?))
    }

    fn summed_numbers(&self, object: usize) -> Option<[usize; 3]> {
        let regions = self.regions(object);
        let sum = |degree: usize| match degree < self.shape().len() {
            true => regions.iter().map(|&region| self.map.betti(region, degree)).sum(),
            false => Some(0),
        };
        Some([regions.len(), sum(1)?, sum(2)?])
    }

    fn numbers_of_connected(&self, cavities: Vec<usize>) -> Result<Vec<[usize; 3]>, AnalysisError> {
        let numbers =
            |(euler, cavities): (i64, usize)| [1, (1 + cavities as i64 - euler) as usize, cavities];
        Ok(self.euler_characteristics()?.into_iter().zip(cavities).map(numbers).collect())
    }
}
