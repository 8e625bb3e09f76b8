use super::cells::Cells;
use super::join::Site;

/// Finds β0 of the `count` darts that leave a pointel in one direction, by walking their edge.
///
/// Gives the vertex at which the edge ends, or `None` if it is closed. `ends` becomes the darts that
/// they reach there, numbered as in that pointel's link.
pub(super) fn follow_edge(
    cells: &Cells,
    start: Site,
    mut direction: usize,
    count: usize,
    ends: &mut Vec<u32>,
) -> Option<u32> {
    // Until the end, each dart is named by its place among those of its linel.
    ends.clear();
    ends.extend(0..count as u32);
    let (mut row, mut x) = (start.row, start.x);
    loop {
        let (bit, is_back) = (direction / 2, direction % 2 == 1);
        row = if is_back { row - cells.rows.stride(bit) } else { row + cells.rows.stride(bit) };
        let events = cells.row(row);
        let mut place = events.partition_point(|event| event.x < x);
        if bit == 0 {
            // Only in 1D can an edge leave the image. It is region 0, and comes back at the far end.
            place = (place + if is_back { events.len() - 1 } else { 1 }) % events.len();
        }
        let (event, arrival) = (&events[place], direction ^ 1);
        let (window, link) = (cells.window(event), &cells.window(event).link);
        let first = link.darts_towards(arrival).start;
        x = event.x;

        if window.is_vertex() || (row, x) == (start.row, start.x) {
            ends.iter_mut().for_each(|end| *end += first);
            return window.is_vertex().then(|| cells.number_owned(row, Some(event), 0));
        }
        let onward = link.entries(first)[0].beta;
        direction = (0..).take_while(|&other| link.darts_towards(other).end <= onward).count();
        let next_first = link.darts_towards(direction).start;
        ends.iter_mut().for_each(|end| *end = link.entries(first + *end)[0].beta - next_first);
    }
}
