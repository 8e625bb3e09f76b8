//! What lies at the end of a junction linel, and how that is packed into five bytes.

use dartmap_regions::VertexId;

use crate::grid::Direction;

/// A junction linel taken one way. Those of each direction are numbered in scan order, and the
/// directions follow each other, so a linel's forward walk also serves as its number.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Walk(pub(super) u32);

/// What lies at the end of a walk.
pub(super) enum Arrival {
    Vertex(VertexId, Port),
    /// The next walk, in whose fan each face comes `twist` places later.
    Onward {
        walk: Walk,
        direction: Direction,
        twist: u8,
    },
}

/// The spokes of a vertex that belong to one of its linels.
#[derive(Clone, Copy, Default)]
pub(super) struct Port(u8);

impl Port {
    /// Above the number of any port.
    const HAS_FOUR: u8 = 1 << 5;

    /// Its number among the ports of its vertex.
    #[inline]
    pub(super) fn index(self) -> usize {
        usize::from(self.0 % Self::HAS_FOUR)
    }

    #[inline]
    pub(super) fn degree(self) -> usize {
        3 + usize::from(self.0 & Self::HAS_FOUR != 0)
    }
}

/// The part of an arrival that the window alone decides: a port, or a direction and a twist.
#[derive(Clone, Copy, Default)]
pub(super) struct Turn(u8);

impl Turn {
    const AT_VERTEX: u8 = 1 << 7;

    pub(super) fn into_vertex(port: u8, degree: usize) -> Self {
        Self(Self::AT_VERTEX | if degree == 4 { Port::HAS_FOUR } else { 0 } | port)
    }

    pub(super) fn onward(direction: Direction, twist: u8) -> Self {
        Self(twist << Direction::BITS | direction.index() as u8)
    }

    #[inline]
    pub(super) fn is_at_vertex(self) -> bool {
        self.0 >= Self::AT_VERTEX
    }

    /// The way on, unless it is at a vertex.
    #[inline]
    pub(super) fn direction(self) -> Direction {
        Direction::from_low_bits(self.0)
    }
}

/// The number of a vertex or of a walk, and then a [`Turn`].
pub(super) type PackedArrival = [u8; 5];

#[inline]
pub(super) fn pack(vertex_or_walk: u32, turn: Turn) -> PackedArrival {
    let [a, b, c, d] = vertex_or_walk.to_le_bytes();
    [a, b, c, d, turn.0]
}

#[inline]
pub(super) fn unpack([number @ .., turn]: PackedArrival) -> Arrival {
    let number = u32::from_le_bytes(number);
    if Turn(turn).is_at_vertex() {
        return Arrival::Vertex(VertexId::new(number), Port(turn));
    }
    let (direction, twist) = (Turn(turn).direction(), turn >> Direction::BITS);
    Arrival::Onward { walk: Walk(number), direction, twist }
}
