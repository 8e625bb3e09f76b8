use crate::GeometryError;

/// How closely shapes follow the pixels. By default they are the exact staircase.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Shaping {
    /// Whether to estimate the shape that the pixels sample. Each pixel's centre stays in its
    /// region, the frame stays flat, and regions keep their topology and their sizes.
    pub smooth: bool,
    /// How far, in pixels, a border may move to lose vertices. At 0 none moves.
    pub simplify: f64,
}

impl Shaping {
    /// Sets [`smooth`](Self::smooth).
    pub fn with_smooth(self, smooth: bool) -> Self {
        Self { smooth, ..self }
    }

    /// Sets [`simplify`](Self::simplify).
    pub fn with_simplify(self, pixels: f64) -> Self {
        Self { simplify: pixels, ..self }
    }

    pub(crate) fn check(&self) -> Result<(), GeometryError> {
        match self.simplify {
            0.0.. => Ok(()),
            pixels => Err(GeometryError::Simplify { pixels }),
        }
    }
}
