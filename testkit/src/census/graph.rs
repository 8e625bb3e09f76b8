/// An undirected graph on the numbers from 0.
pub(super) struct Graph {
    pub(super) neighbours: Vec<Vec<usize>>,
}

impl Graph {
    pub(super) fn new(count: usize, links: impl IntoIterator<Item = (usize, usize)>) -> Self {
        let mut neighbours = vec![Vec::new(); count];
        for (a, b) in links.into_iter().filter(|(a, b)| a != b) {
            neighbours[a].push(b);
            neighbours[b].push(a);
        }
        for list in &mut neighbours {
            list.sort_unstable();
            list.dedup();
        }
        Self { neighbours }
    }

    /// The connected components, each with its least member first, in order of those.
    pub(super) fn components(&self) -> Vec<Vec<usize>> {
        self.components_without(None)
    }

    pub(super) fn components_without(&self, removed: Option<usize>) -> Vec<Vec<usize>> {
        let mut seen: Vec<bool> = (0..self.neighbours.len()).map(|k| Some(k) == removed).collect();
        let mut components = Vec::new();
        for first in 0..seen.len() {
            let (mut members, mut pending) = (Vec::new(), vec![first]);
            while let Some(member) = pending.pop() {
                if !std::mem::replace(&mut seen[member], true) {
                    members.push(member);
                    pending.extend(&self.neighbours[member]);
                }
            }
            if !members.is_empty() {
                components.push(members);
            }
        }
        components
    }

    /// For each node, the nearest one whose removal cuts it off from node 0, or else node 0.
    pub(super) fn nearest_separators(&self) -> Vec<usize> {
        // Of two separators of one node, the nearer cuts off fewer nodes.
        let mut best = vec![(usize::MAX, 0); self.neighbours.len()];
        for removed in 1..best.len() {
            let cut_off = self.components_without(Some(removed))[1..].concat();
            for &node in &cut_off {
                best[node] = best[node].min((cut_off.len(), removed));
            }
        }
        best.into_iter().map(|(_, separator)| separator).collect()
    }
}
