//! Into how many pieces the rest of space falls around a group.
//!
//! Most often the group's own meetings join all its neighbours up. If they do not, a search spreads
//! from each piece in turn, one meeting at a time, until at most one is still growing. So it costs
//! about what the smaller pieces hold.

use std::collections::VecDeque;

use dartmap_regions::RegionId;
use dartmap_regions::containers::UnionFind;
use hashbrown::HashMap;

use super::meetings::{Meeting, Meetings};

/// The number of 26-connected pieces of the regions that are not blocked, among those that touch
/// `members`.
pub(super) fn pieces_around(
    meetings: &Meetings,
    members: impl Iterator<Item = RegionId>,
    is_blocked: impl Fn(RegionId) -> bool,
) -> usize {
    let mut search = Search::default();
    for meeting in members.flat_map(|member| meetings.of(member)) {
        search.join(meeting, &is_blocked);
    }
    let mut turns: VecDeque<u32> = (0..search.sets.len() as u32).collect();
    let mut exhausted = 0;
    while search.pieces - exhausted > 1
        && let Some(piece) = turns.pop_front()
    {
        if search.sets.find(piece) != piece {
            continue;
        }
        let Some((region, place)) = search.unexplored[piece as usize].pop_front() else {
            exhausted += 1;
            continue;
        };
        if let Some(meeting) = meetings.nth(region, place) {
            search.unexplored[piece as usize].push_back((region, place + 1));
            search.join(meeting, &is_blocked);
        }
        turns.push_back(piece);
    }
    search.pieces
}

#[derive(Default)]
struct Search {
    /// For each region that was reached, an element of its piece's set.
    reached: HashMap<RegionId, u32>,
    sets: UnionFind,
    /// For each piece, its regions and the place of the next meeting of each.
    unexplored: Vec<VecDeque<(RegionId, usize)>>,
    pieces: usize,
}

impl Search {
    /// Puts the regions of a meeting that are not blocked into one piece.
    fn join(&mut self, meeting: &Meeting, is_blocked: impl Fn(RegionId) -> bool) {
        let open = meeting.regions().filter(|&region| !is_blocked(region));
        let (mut piece, mut new_regions, mut new_count) = (None, [RegionId::INFINITE; 8], 0);
        for region in open {
            if let Some(&other) = self.reached.get(&region) {
                let other = self.sets.find(other);
                piece = Some(piece.map_or(other, |piece| self.unite(piece, other)));
            } else {
                new_regions[new_count] = region;
                new_count += 1;
            }
        }
        for &region in &new_regions[..new_count] {
            let piece = *piece.get_or_insert_with(|| self.start_piece());
            self.reached.insert(region, piece);
            self.unexplored[piece as usize].push_back((region, 0));
        }
    }

    fn start_piece(&mut self) -> u32 {
        self.pieces += 1;
        self.unexplored.push(VecDeque::new());
        self.sets.push()
    }

    fn unite(&mut self, a: u32, b: u32) -> u32 {
        if a == b {
            return a;
        }
        let [mut longer, mut shorter] =
            [a, b].map(|piece| std::mem::take(&mut self.unexplored[piece as usize]));
        if longer.len() < shorter.len() {
            std::mem::swap(&mut longer, &mut shorter);
        }
        longer.append(&mut shorter);
        let united = self.sets.union(a, b);
        self.unexplored[united as usize] = longer;
        self.pieces -= 1;
        united
    }
}
