//! What each window holds at levels 1 to 4, worked out once from its fans.

use std::sync::LazyLock;

use crate::grid::{Direction, Directions};
use crate::window::{Code, Window, Windows};

#[derive(Clone, Copy, Default)]
pub(super) struct Plan {
    /// The directions in which an edge leaves a vertex here.
    pub(super) edges: Directions,
    /// The forward directions whose two surfels lie on one face.
    pub(super) within_faces: Directions,
    /// The darts of the edges that leave forward.
    pub(super) new_darts: u8,
    /// For each surfel of each edge's fan, the direction and place at which its border goes on.
    pub(super) partners: [[(Direction, u8); 4]; 6],
}

/// The plan of each code, at a level from 1 to 4.
pub(super) fn plans(level: usize) -> &'static [Plan] {
    static TABLES: LazyLock<[Vec<Plan>; 4]> = LazyLock::new(|| {
        [1, 2, 3, 4].map(|level| {
            let mut plans = vec![Plan::default(); Code::COUNT];
            for (code, window) in Windows::table().iter() {
                plans[code.index()] = Plan::new(window, level);
            }
            plans
        })
    });
    &TABLES[level - 1]
}

impl Plan {
    fn new(window: &Window, level: usize) -> Self {
        let kept = kept_linels(window, level);
        // Level 4 removes no vertex but those that it leaves without an edge.
        let is_straight = |linels: Directions| {
            linels.len() == 2 && linels.iter().all(|way| linels.contains(way.opposite()))
        };
        let is_passed_through = level >= 3 && is_straight(kept_linels(window, 2));
        let mut plan = Self {
            edges: if is_passed_through { Directions::NONE } else { kept },
            within_faces: kept_linels(window, 1) & !kept & Directions::FORWARD,
            ..Self::default()
        };
        for direction in plan.edges.iter() {
            let fan = window.fan(direction);
            plan.new_darts += 2 * fan.degree() as u8 * u8::from(direction.is_forward());
            for (partner, side) in plan.partners[direction.index()].iter_mut().zip(fan.sides()) {
                let (next, k) = window.follow_face(direction, side.slot, kept);
                *partner = (next, k as u8);
            }
        }
        plan
    }
}

/// The directions whose linels lie on an edge of the level.
fn kept_linels(window: &Window, level: usize) -> Directions {
    let is_kept = |&direction: &Direction| match (window.fan(direction).sides(), level) {
        ([], _) | ([_, _], 4) => false,
        ([a, b], 2 | 3) => a.slot.axis() != b.slot.axis(),
        _ => true,
    };
    Direction::ALL.into_iter().filter(is_kept).collect()
}
