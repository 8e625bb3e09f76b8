//! What a graph of regions stores for each, and the changes that can be undone.

use dartmap_interpixel::Label;

use crate::RegionId;

/// One region. Only `holder` and `next_member` are current unless it stands for its group.
#[derive(Clone, Copy, Debug)]
pub(super) struct Node {
    pub label: Label,
    pub size: u64,
    pub weight: u64,
    /// The group that it was joined to, or itself.
    pub holder: RegionId,
    pub absorber: RegionId,
    pub least_member: RegionId,
    /// The next in a cycle through its group.
    pub next_member: RegionId,
}

impl Node {
    pub fn alone(id: RegionId, label: Label, size: u64, degree: usize) -> Self {
        let weight = degree as u64 + 1;
        Self { label, size, weight, holder: id, absorber: id, least_member: id, next_member: id }
    }

    /// The two cycles of members become one when `other` takes this node's old successor.
    pub fn with_members_of(self, other: &Self) -> Self {
        Self {
            size: self.size + other.size,
            weight: self.weight + other.weight,
            least_member: self.least_member.min(other.least_member),
            next_member: other.next_member,
            ..self
        }
    }
}

/// A value to store, or `None` to store none.
#[derive(Clone, Debug)]
pub(super) enum Change {
    Node(RegionId, Option<Node>),
    Contact([RegionId; 2], Option<u64>),
}

/// What undoes some changes of a [`RegionGraph`](super::RegionGraph), or makes them again.
#[derive(Clone, Debug, Default)]
pub struct Changes(pub(super) Vec<Change>);
