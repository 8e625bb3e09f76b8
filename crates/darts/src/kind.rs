/// Whether links are βs or αs. Sealed.
pub trait Kind: sealed::Kind {}

/// The [`Kind`] of n-maps.
#[derive(Clone, Copy, Debug)]
pub enum Combinatorial {}

/// The [`Kind`] of n-G-maps.
#[derive(Clone, Copy, Debug)]
pub enum Generalized {}

impl Kind for Combinatorial {}
impl Kind for Generalized {}

mod sealed {
    pub trait Kind: Copy + 'static {
        const ORIENTED: bool;
    }

    impl Kind for super::Combinatorial {
        const ORIENTED: bool = true;
    }

    impl Kind for super::Generalized {
        const ORIENTED: bool = false;
    }
}
