//! Numbers pointels as a scan meets them, in two slices of a frontier's bounding box.

use glam::IVec3;

/// A surfel's corners lie in its own slice of pointels and in the next, so the two take turns.
pub(super) struct Window {
    least: IVec3,
    width: usize,
    /// For each y, x and parity of z, one more than the last number given there.
    marks: Vec<u32>,
    /// For each parity, the marks up to this are from slices that the scan has left.
    stale: [u32; 2],
    z: i32,
    len: u32,
}

impl Window {
    /// For surfels with these least pointels.
    pub(super) fn over(pointels: impl Iterator<Item = IVec3>) -> Self {
        let bounds = (IVec3::MAX, IVec3::ZERO);
        let (least, most) =
            pointels.fold(bounds, |(least, most), at| (least.min(at), most.max(at)));
        let size = (most - least + 2).max(IVec3::ZERO);
        let marks = vec![0; 2 * size.x as usize * size.y as usize];
        Self { least, width: size.x as usize, marks, stale: [0; 2], z: least.z, len: 0 }
    }

    /// How many numbers it has given.
    #[inline]
    pub(super) fn len(&self) -> usize {
        self.len as usize
    }

    /// Goes on to the surfels of this slice.
    #[inline]
    pub(super) fn move_to(&mut self, z: i32) {
        if z != self.z {
            (self.z..z).take(2).for_each(|left| self.stale[left as usize % 2] = self.len);
            self.z = z;
        }
    }

    /// The number of a pointel, which is the next if it is new. That is too even a chance to branch on.
    #[inline]
    pub(super) fn number(&mut self, pointel: IVec3) -> u32 {
        let (at, parity) = (pointel - self.least, pointel.z as usize % 2);
        let mark = &mut self.marks[2 * (at.y as usize * self.width + at.x as usize) + parity];
        let is_new = *mark <= self.stale[parity];
        self.len += u32::from(is_new);
        *mark = std::hint::select_unpredictable(is_new, self.len, *mark);
        *mark - 1
    }
}
