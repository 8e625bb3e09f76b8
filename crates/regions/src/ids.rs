use std::fmt;

macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(u32);

        impl $name {
            /// The id with this number.
            #[inline]
            pub const fn new(number: u32) -> Self {
                Self(number)
            }

            /// The number, as tables print it.
            #[inline]
            pub const fn number(self) -> u32 {
                self.0
            }

            /// The number, to index a table with.
            #[inline]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }
    };
}

id! {
    /// A region: 0 for the infinite one, then from 1 in scan order of their first pixels.
    RegionId
}
id! {
    /// A frontier, from 0 in scan order of their first linels or surfels.
    FrontierId
}
id! {
    /// An edge of a 3D map, from 0 in scan order of their first linels.
    EdgeId
}
id! {
    /// A vertex, from 0 in scan order.
    VertexId
}
id! {
    /// One of the two sides of a frontier: those of frontier `f` are `2f` and `2f + 1`.
    Side
}

impl RegionId {
    /// The infinite region around the image.
    pub const INFINITE: Self = Self(0);
}

impl FrontierId {
    /// The frontier's two sides.
    #[inline]
    pub const fn sides(self) -> [Side; 2] {
        [Side(self.0 << 1), Side(self.0 << 1 | 1)]
    }
}

impl Side {
    /// The frontier that this is a side of.
    #[inline]
    pub const fn frontier(self) -> FrontierId {
        FrontierId(self.0 >> 1)
    }

    /// The frontier's other side.
    #[inline]
    pub const fn opposite(self) -> Self {
        Self(self.0 ^ 1)
    }
}
