use std::fmt::Debug;
use std::hash::Hash;

/// Read access to an n-map: darts, a partial permutation β1 and partial involutions β2 to βn.
pub trait Map {
    /// What names a dart: a number in a stored map, a position in an implicit one.
    type Dart: Copy + Ord + Hash + Debug;

    /// The n of the n-map.
    fn dimension(&self) -> usize;

    /// Every dart, once, in ascending order.
    fn darts(&self) -> impl Iterator<Item = Self::Dart>;

    /// βi of a dart, where β0 is the inverse of β1. `None` if the dart is i-free, or if `i` is
    /// above the dimension.
    fn beta(&self, i: usize, dart: Self::Dart) -> Option<Self::Dart>;

    /// A small number that no other dart of this map has, if the map can give one cheaply. Marks
    /// are then a bit vector as long as the largest number, and otherwise a hash set.
    #[inline]
    fn dart_index(&self, _dart: Self::Dart) -> Option<usize> {
        None
    }
}

/// Read access to an n-G-map: darts and involutions α0 to αn.
pub trait GMap {
    /// What names a dart: a number in a stored map, a position in an implicit one.
    type Dart: Copy + Ord + Hash + Debug;

    /// The n of the n-G-map.
    fn dimension(&self) -> usize;

    /// Every dart, once, in ascending order.
    fn darts(&self) -> impl Iterator<Item = Self::Dart>;

    /// αi of a dart: the dart itself if it is i-free, or if `i` is above the dimension.
    fn alpha(&self, i: usize, dart: Self::Dart) -> Self::Dart;

    /// A small number that no other dart of this map has, if the map can give one cheaply. Marks
    /// are then a bit vector as long as the largest number, and otherwise a hash set.
    #[inline]
    fn dart_index(&self, _dart: Self::Dart) -> Option<usize> {
        None
    }
}
