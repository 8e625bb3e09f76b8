use std::fmt;
use std::sync::Arc;

use dartmap_interpixel::{Label, Placement};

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
    /// Whether a 3D map keeps its surfels, which painting, meshes and `region_at` need. It does
    /// by default. Without them, memory follows the number of faces and not their size.
    pub keep_surfels: bool,
    progress: Option<Arc<dyn Fn(u64) + Send + Sync>>,
}

impl Default for ExtractOptions {
    fn default() -> Self {
        Self { outside: None, placement: Placement::default(), keep_surfels: true, progress: None }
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
            .finish_non_exhaustive()
    }
}
