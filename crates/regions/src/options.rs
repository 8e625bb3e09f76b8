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
    /// Whether a 3D map or a G-map keeps the geometry that painting, meshes and `region_at` need.
    /// It does by default. Without it, memory follows the number of faces and not their size.
    pub keep_surfels: bool,
    /// A map whose darts are estimated at more bytes than this is refused before they are built.
    /// There is no limit by default.
    ///
    /// It applies to simplification levels, to maps by removal and to G-maps. The scans to `Map2`,
    /// `Map3` and the compact maps do not read it. Nor does it count the labels, or the tables that
    /// are built before the darts, so it is no bound on the memory of the process. A
    /// [`Watch`](dartmap_watch::Watch) bounds all work.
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
    pub fn with_keep_surfels(self, keep: bool) -> Self {
        Self { keep_surfels: keep, ..self }
    }

    /// Sets [`memory_limit`](Self::memory_limit).
    pub fn with_memory_limit(self, bytes: Option<u64>) -> Self {
        Self { memory_limit: bytes, ..self }
    }

    /// Has `listener` called, from any thread, with each further number of pixels scanned.
    pub fn with_progress(self, listener: impl Fn(u64) + Send + Sync + 'static) -> Self {
        Self { progress: Some(Arc::new(listener)), ..self }
    }
}

/// Tells the options' listener and the thread's watch that this many more pixels were scanned.
pub fn report_progress(options: &ExtractOptions, pixels: u64) {
    if let Some(listener) = &options.progress {
        listener(pixels);
    }
    dartmap_watch::advance(pixels);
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
