//! What each window holds at levels 1 to 4, worked out once from its fans.

use std::sync::LazyLock;

use crate::direction::Direction;
use crate::window::{CODES, Window, Windows, surfel_in_slot};

#[derive(Clone, Copy, Default)]
pub(super) struct Plan {
    /// A bit for each direction in which an edge leaves a vertex here.
    pub(super) edges: u8,
    /// A bit for each forward direction whose two surfels lie on one face.
    pub(super) seams: u8,
    /// The darts of the edges that leave forward.
    pub(super) new_darts: u8,
    /// For each surfel of each edge's fan, the direction and place at which its border goes on.
    pub(super) partners: [[(u8, u8); 4]; 6],
}

/// The plan of each code, at a level from 1 to 4.
pub(super) fn plans(level: usize) -> &'static [Plan] {
    static TABLES: LazyLock<[Vec<Plan>; 4]> = LazyLock::new(|| {
        [1, 2, 3, 4].map(|level| {
            let mut plans = vec![Plan::default(); CODES];
            for (code, window) in Windows::table().iter() {
                plans[code] = Plan::new(window, level);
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
        let is_passed_through =
            level >= 3 && matches!(kept_linels(window, 2), 0b001_001 | 0b010_010 | 0b100_100);
        let mut plan = Self {
            edges: if is_passed_through { 0 } else { kept },
            seams: kept_linels(window, 1) & !kept & 0b111,
            ..Self::default()
        };
        for direction in Direction::each_in(plan.edges) {
            let fan = &window.fans[direction.index()];
            plan.new_darts += 2 * fan.degree() as u8 * u8::from(direction.is_forward());
            for (partner, side) in plan.partners[direction.index()].iter_mut().zip(fan.sides()) {
                let (next, k) = window.follow_face(direction.index(), side.slot, kept);
                *partner = (next as u8, k as u8);
            }
        }
        plan
    }
}

/// A bit for each direction whose linel lies on an edge of the level.
fn kept_linels(window: &Window, level: usize) -> u8 {
    let is_kept = |direction: &usize| match (window.fans[*direction].sides(), level) {
        ([], _) | ([_, _], 4) => false,
        ([a, b], 2 | 3) => surfel_in_slot(a.slot).0 != surfel_in_slot(b.slot).0,
        _ => true,
    };
    (0..6).filter(is_kept).map(|direction| 1 << direction).sum()
}
