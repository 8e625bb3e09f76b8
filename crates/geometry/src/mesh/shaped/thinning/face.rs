/// A triangle of a frontier.
#[derive(Clone, Debug)]
pub(super) struct Face {
    pub(super) corners: [u32; 3],
    pub(super) frontier: u32,
    /// The lost vertices that it answers for, as the volume numbers them. Each is within the
    /// tolerance of it.
    pub(super) covered: Vec<u32>,
}

impl Face {
    #[inline]
    pub(super) fn has(&self, vertex: u32) -> bool {
        let [a, b, c] = self.corners;
        (a == vertex) | (b == vertex) | (c == vertex)
    }

    /// The two corners after one of them.
    #[inline]
    pub(super) fn opposite(&self, vertex: u32) -> [u32; 2] {
        match self.corners {
            [a, b, c] if a == vertex => [b, c],
            [a, b, c] if b == vertex => [c, a],
            [a, b, _] => [a, b],
        }
    }
}
