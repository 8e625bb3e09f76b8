use std::fmt;
use std::sync::Arc;

use dartmap_interpixel::{Label, Placement};

use crate::ExtractError;

/// How to build a map, whatever its dimension or encoding.
///
/// Threads come from the current rayon pool.
#[derive(Clone)]
#[non_exhaustive]
pub struct ExtractOptions {
    /// Sees the image as framed by this label, so that its pixels that are connected to the frame
    /// join region 0.
    pub outside: Option<Label>,
    /// Where the image lies in space.
    pub placement: Placement,
    /// Whether a 3D map or a G-map keeps the geometry that painting, meshes and `region_at` need.
    /// It does by default. Without it, memory follows the number of faces and not their size.
    pub keep_surfels: bool,
    /// The bytes that building a simplification level, or the darts of a G-map, may take. One
    /// that would need more is refused before it is built. There is no limit by default.
    pub memory_limit: Option<u64>,
    progress: Option<Arc<dyn Fn(u64) + Send + Sync>>,
}

impl Default for ExtractOptions {
    fn default() -> Self {
        Self {
            outside: None,
            placement: Placement::default(),
            keep_surfels: true,
            memory_limit: None,
            progress: None,
        }
    }
}

impl ExtractOptions {
    /// Sets [`outside`](Self::outside).
    pub fn with_outside(self, label: Option<Label>) -> Self {
        Self { outside: label, ..self }
    }

    /// Sets [`placement`](Self::placement).
    pub fn with_placement(self, placement: Placement) -> Self {
        Self { placement, ..self }
    }

    /// Sets [`keep_surfels`](Self::keep_surfels).
    pub fn with_surfels(self, keep: bool) -> Self {
        Self { keep_surfels: keep, ..self }
    }

    /// Sets [`memory_limit`](Self::memory_limit).
    pub fn with_memory_limit(self, bytes: Option<u64>) -> Self {
        Self { memory_limit: bytes, ..self }
    }

    /// Refuses to build this many darts if there are more than `most`, or if at `bytes_each` they
    /// exceed the memory limit.
    pub fn check_darts(&self, darts: u64, most: u64, bytes_each: u64) -> Result<(), ExtractError> {
        if darts > most {
            return Err(ExtractError::TooMany { what: "darts", needed: darts, limit: most });
        }
        let needed = darts.saturating_mul(bytes_each);
        match self.memory_limit {
            Some(available) if needed > available => {
                Err(ExtractError::OutOfMemory { darts, needed, available })
            }
            _ => Ok(()),
        }
    }

    /// Has `listener` called, from any thread, with each further number of pixels scanned.
    pub fn with_progress(self, listener: impl Fn(u64) + Send + Sync + 'static) -> Self {
        Self { progress: Some(Arc::new(listener)), ..self }
    }

    /// Tells the listener that this many more pixels were scanned.
    pub fn report_progress(&self, pixels: u64) {
        if let Some(listener) = &self.progress {
            listener(pixels);
        }
    }
}

impl fmt::Debug for ExtractOptions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ExtractOptions")
            .field("outside", &self.outside)
            .field("placement", &self.placement)
            .field("keep_surfels", &self.keep_surfels)
            .field("memory_limit", &self.memory_limit)
            .finish_non_exhaustive()
    }
}
