// Written by `cargo xtask record`. Never edit it: users' programs rely on each line.

use dartmap_regions::Bounded as _;
use dartmap_regions::EdgeId as _;
use dartmap_regions::EditError as _;
use dartmap_regions::ExtractError as _;
use dartmap_regions::ExtractOptions as _;
use dartmap_regions::Frontier as _;
use dartmap_regions::FrontierId as _;
use dartmap_regions::Junction as _;
use dartmap_regions::JunctionKind as _;
use dartmap_regions::NoGeometry as _;
use dartmap_regions::PaintError as _;
use dartmap_regions::PartitionDefect as _;
use dartmap_regions::Region as _;
use dartmap_regions::RegionId as _;
use dartmap_regions::RegionMap as _;
use dartmap_regions::Side as _;
use dartmap_regions::Summary as _;
use dartmap_regions::VertexId as _;
use dartmap_regions::interpixel as _;
use dartmap_regions::interpixel::BadPlacement as _;
use dartmap_regions::interpixel::BadPrecode as _;
use dartmap_regions::interpixel::BadRuns as _;
use dartmap_regions::interpixel::Label as _;
use dartmap_regions::interpixel::LabelArray as _;
use dartmap_regions::interpixel::LabelRuns as _;
use dartmap_regions::interpixel::LabelStream as _;
use dartmap_regions::interpixel::NotALabel as _;
use dartmap_regions::interpixel::PartialPrecode as _;
use dartmap_regions::interpixel::Placement as _;
use dartmap_regions::interpixel::Precode as _;
use dartmap_regions::interpixel::Sample as _;
use dartmap_regions::interpixel::SampleType as _;
use dartmap_regions::interpixel::StreamError as _;
use dartmap_regions::interpixel::TooManyPixels as _;
use dartmap_regions::interpixel::ndarray as _;
use dartmap_regions::interpixel::plumbing as _;
use dartmap_regions::interpixel::plumbing::BoundaryPlanes as _;
use dartmap_regions::interpixel::plumbing::Frame as _;
use dartmap_regions::interpixel::plumbing::Kernel as _;
use dartmap_regions::interpixel::plumbing::count_fresh_runs as _;
use dartmap_regions::interpixel::plumbing::ones as _;
use dartmap_regions::interpixel::with_labels as _;
use dartmap_regions::merge_methods as _;
use dartmap_regions::plumbing as _;
use dartmap_regions::plumbing::Groups as _;
use dartmap_regions::plumbing::Labels as _;
use dartmap_regions::plumbing::Measures as _;
use dartmap_regions::plumbing::Partition as _;
use dartmap_regions::plumbing::Runs as _;
use dartmap_regions::plumbing::UnionFind as _;
use dartmap_regions::plumbing::check_adjacent as _;
use dartmap_regions::plumbing::check_axes as _;
use dartmap_regions::plumbing::check_count as _;
use dartmap_regions::plumbing::check_darts as _;
use dartmap_regions::plumbing::check_level as _;
use dartmap_regions::plumbing::check_limit as _;
use dartmap_regions::plumbing::check_split as _;
use dartmap_regions::plumbing::edge_junction as _;
use dartmap_regions::plumbing::enclosure_tree as _;
use dartmap_regions::plumbing::finite_label as _;
use dartmap_regions::plumbing::inconsistent as _;
use dartmap_regions::plumbing::label_runs as _;
use dartmap_regions::plumbing::report_progress as _;
use dartmap_regions::plumbing::runs_merged as _;
use dartmap_regions::plumbing::runs_merged_smaller_than as _;
use dartmap_regions::plumbing::runs_merged_where as _;
use dartmap_regions::plumbing::vertex_junction as _;
use dartmap_regions::plumbing::widened_type as _;
use dartmap_regions::plumbing::wrong_dimension as _;
use dartmap_regions::region_map_methods as _;

const _: () = { fn f(a0: &'static str, a1: u64, a2: u64) -> Result<(), dartmap_regions::ExtractError> { dartmap_regions::plumbing::check_limit(a0, a1, a2) } };
const _: () = { fn f(a0: &'static str, a1: usize) -> Result<u32, dartmap_regions::ExtractError> { dartmap_regions::plumbing::check_count(a0, a1) } };
const _: () = { fn f(a0: &dartmap_regions::ExtractOptions, a1: u64) { dartmap_regions::plumbing::report_progress(a0, a1) } };
const _: () = { fn f(a0: &dartmap_regions::ExtractOptions, a1: u64, a2: u64, a3: u64) -> Result<(), dartmap_regions::ExtractError> { dartmap_regions::plumbing::check_darts(a0, a1, a2, a3) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Labels, a1: dartmap_regions::RegionId) -> Result<dartmap_interpixel::Label, dartmap_regions::EditError> { dartmap_regions::plumbing::finite_label(a0, a1) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Labels, a1: Option<dartmap_interpixel::Label>, a2: dartmap_interpixel::Label) -> Result<dartmap_interpixel::SampleType, dartmap_regions::EditError> { dartmap_regions::plumbing::widened_type(a0, a1, a2) } };
const _: () = { fn f(a0: dartmap_regions::RegionId, a1: bool, a2: bool) -> Result<(), dartmap_regions::EditError> { dartmap_regions::plumbing::check_split(a0, a1, a2) } };
const _: () = { fn f(a0: dartmap_regions::RegionId, a1: dartmap_regions::RegionId, a2: impl Iterator<Item = dartmap_regions::RegionId>) -> Result<(), dartmap_regions::EditError> { dartmap_regions::plumbing::check_adjacent(a0, a1, a2) } };
const _: () = { fn f(a0: impl std::fmt::Display) -> dartmap_regions::ExtractError { dartmap_regions::plumbing::inconsistent(a0) } };
const _: () = { fn f(a0: u32, a1: Vec<usize>, a2: Vec<dartmap_regions::RegionId>) -> dartmap_regions::Junction { dartmap_regions::plumbing::vertex_junction(a0, a1, a2) } };
const _: () = { fn f(a0: u32, a1: Vec<usize>, a2: u64, a3: Vec<dartmap_regions::RegionId>) -> dartmap_regions::Junction { dartmap_regions::plumbing::edge_junction(a0, a1, a2, a3) } };
const _: () = { fn f(a0: usize, a1: impl Iterator<Item = [dartmap_regions::RegionId; 2]> + Clone) -> Vec<dartmap_regions::RegionId> { dartmap_regions::plumbing::enclosure_tree(a0, a1) } };
const _: () = { fn f(a0: usize, a1: std::ops::RangeInclusive<usize>) -> dartmap_regions::ExtractError { dartmap_regions::plumbing::wrong_dimension(a0, a1) } };
const _: () = { fn f(a0: usize, a1: usize) -> Result<(), dartmap_regions::ExtractError> { dartmap_regions::plumbing::check_level(a0, a1) } };
const _: () = { fn f(x: &dartmap_regions::EdgeId) { match x { dartmap_regions::EdgeId { .. } => { } } } };
const _: () = { fn f(x: &dartmap_regions::EditError) { match x {
    dartmap_regions::EditError::NoSuchRegion { region: f0, .. } => { let _: *const dartmap_regions::RegionId = f0; }
    dartmap_regions::EditError::NotAdjacent { region: f0, into: f1, .. } => { let _: *const dartmap_regions::RegionId = f0; let _: *const dartmap_regions::RegionId = f1; }
    dartmap_regions::EditError::NotSplit { region: f0, .. } => { let _: *const dartmap_regions::RegionId = f0; }
    dartmap_regions::EditError::NoSampleType { label: f0, .. } => { let _: *const dartmap_interpixel::Label = f0; }
    dartmap_regions::EditError::NoGeometry(f0) => { let _: *const dartmap_regions::NoGeometry = f0; }
    dartmap_regions::EditError::Runs(f0) => { let _: *const dartmap_interpixel::BadRuns = f0; }
    dartmap_regions::EditError::Extract(f0) => { let _: *const dartmap_regions::ExtractError = f0; }
    _ => {}
} } };
const _: () = { fn f(x: &dartmap_regions::ExtractError) { match x {
    dartmap_regions::ExtractError::Dimension { found: f0, expected: f1, .. } => { let _: *const usize = f0; let _: *const std::ops::RangeInclusive<usize> = f1; }
    dartmap_regions::ExtractError::TooMany { what: f0, needed: f1, limit: f2, .. } => { let _: *const &'static str = f0; let _: *const u64 = f1; let _: *const u64 = f2; }
    dartmap_regions::ExtractError::OutOfMemory { darts: f0, needed: f1, available: f2, .. } => { let _: *const u64 = f0; let _: *const u64 = f1; let _: *const u64 = f2; }
    dartmap_regions::ExtractError::TooManyPixels(f0) => { let _: *const dartmap_interpixel::TooManyPixels = f0; }
    dartmap_regions::ExtractError::NoSuchLevel { level: f0, top: f1, .. } => { let _: *const usize = f0; let _: *const usize = f1; }
    dartmap_regions::ExtractError::Inconsistent { cause: f0, .. } => { let _: *const String = f0; }
    dartmap_regions::ExtractError::Read(f0) => { let _: *const dartmap_interpixel::StreamError = f0; }
    _ => {}
} } };
const _: () = { fn f(x: &dartmap_regions::ExtractOptions) { match x { dartmap_regions::ExtractOptions { outside: f0, placement: f1, keep_surfels: f2, memory_limit: f3, .. } => { let _: *const Option<dartmap_interpixel::Label> = f0; let _: *const dartmap_interpixel::Placement = f1; let _: *const bool = f2; let _: *const Option<u64> = f3; } } } };
const _: () = { fn f(x: &dartmap_regions::FrontierId) { match x { dartmap_regions::FrontierId { .. } => { } } } };
const _: () = { fn f(x: &dartmap_regions::Junction) { match x { dartmap_regions::Junction { kind: f0, id: f1, pointel: f2, size: f3, regions: f4, .. } => { let _: *const dartmap_regions::JunctionKind = f0; let _: *const u32 = f1; let _: *const Vec<usize> = f2; let _: *const u64 = f3; let _: *const Vec<dartmap_regions::RegionId> = f4; } } } };
const _: () = { fn f(x: &dartmap_regions::JunctionKind) { match x {
    dartmap_regions::JunctionKind::Vertex => {}
    dartmap_regions::JunctionKind::Edge => {}
    _ => {}
} } };
const _: () = { fn f(x: &dartmap_regions::NoGeometry) { match x { dartmap_regions::NoGeometry { .. } => { } } } };
const _: () = { fn f(x: &dartmap_regions::PaintError) { match x {
    dartmap_regions::PaintError::NoGeometry(f0) => { let _: *const dartmap_regions::NoGeometry = f0; }
    dartmap_regions::PaintError::TooManyPixels(f0) => { let _: *const dartmap_interpixel::TooManyPixels = f0; }
    _ => {}
} } };
const _: () = { fn f(x: &dartmap_regions::PartitionDefect) { match x {
    dartmap_regions::PartitionDefect::Lengths => {}
    dartmap_regions::PartitionDefect::Parent { region: f0, .. } => { let _: *const dartmap_regions::RegionId = f0; }
    dartmap_regions::PartitionDefect::Frontier { frontier: f0, .. } => { let _: *const dartmap_regions::FrontierId = f0; }
    _ => {}
} } };
const _: () = { fn f(x: &dartmap_regions::RegionId) { match x { dartmap_regions::RegionId { .. } => { } } } };
const _: () = { fn f(x: &dartmap_regions::Side) { match x { dartmap_regions::Side { .. } => { } } } };
const _: () = { fn f(x: &dartmap_regions::Summary) { match x { dartmap_regions::Summary { dimension: f0, shape: f1, labels: f2, regions: f3, adjacent_pairs: f4, frontiers: f5, closed_frontiers: f6, boundary_size: f7, included_regions: f8, tree_depth: f9, vertices: f10, edges: f11, closed_edges: f12, holes: f13, face_borders: f14, face_genus: f15, tunnels: f16, cavities: f17, darts: f18, bytes: f19, .. } => { let _: *const usize = f0; let _: *const Vec<usize> = f1; let _: *const usize = f2; let _: *const usize = f3; let _: *const usize = f4; let _: *const usize = f5; let _: *const usize = f6; let _: *const u64 = f7; let _: *const usize = f8; let _: *const usize = f9; let _: *const Option<usize> = f10; let _: *const Option<usize> = f11; let _: *const Option<usize> = f12; let _: *const Option<usize> = f13; let _: *const Option<usize> = f14; let _: *const Option<usize> = f15; let _: *const Option<usize> = f16; let _: *const Option<usize> = f17; let _: *const Option<usize> = f18; let _: *const usize = f19; } } } };
const _: () = { fn f(x: &dartmap_regions::VertexId) { match x { dartmap_regions::VertexId { .. } => { } } } };
const _: () = { fn f(x: &dartmap_regions::plumbing::Labels) { match x { dartmap_regions::plumbing::Labels { .. } => { } } } };
const _: () = { fn f(x: &dartmap_regions::plumbing::Measures) { match x { dartmap_regions::plumbing::Measures { .. } => { } } } };
const _: () = { fn f(x: &dartmap_regions::plumbing::Partition) { match x { dartmap_regions::plumbing::Partition { .. } => { } } } };
const _: () = { fn f(x: &dartmap_regions::plumbing::Runs) { match x { dartmap_regions::plumbing::Runs { .. } => { } } } };
const _: () = { fn f(x: &dartmap_regions::plumbing::UnionFind) { match x { dartmap_regions::plumbing::UnionFind { .. } => { } } } };
const _: () = { fn f(x: &dyn dartmap_regions::RegionMap) {  } };
const _: () = { fn f(x: dartmap::EditError) -> dartmap_regions::EditError { x } };
const _: () = { fn f(x: dartmap::ExtractError) -> dartmap_regions::ExtractError { x } };
const _: () = { fn f(x: dartmap::ExtractOptions) -> dartmap_regions::ExtractOptions { x } };
const _: () = { fn f(x: dartmap::FrontierId) -> dartmap_regions::FrontierId { x } };
const _: () = { fn f(x: dartmap::PaintError) -> dartmap_regions::PaintError { x } };
const _: () = { fn f(x: dartmap::RegionId) -> dartmap_regions::RegionId { x } };
const _: () = { fn f(x: dartmap::Summary) -> dartmap_regions::Summary { x } };
const _: () = { fn f(x: dartmap::regions::EdgeId) -> dartmap_regions::EdgeId { x } };
const _: () = { fn f(x: dartmap::regions::EditError) -> dartmap_regions::EditError { x } };
const _: () = { fn f(x: dartmap::regions::ExtractError) -> dartmap_regions::ExtractError { x } };
const _: () = { fn f(x: dartmap::regions::ExtractOptions) -> dartmap_regions::ExtractOptions { x } };
const _: () = { fn f(x: dartmap::regions::FrontierId) -> dartmap_regions::FrontierId { x } };
const _: () = { fn f(x: dartmap::regions::Junction) -> dartmap_regions::Junction { x } };
const _: () = { fn f(x: dartmap::regions::JunctionKind) -> dartmap_regions::JunctionKind { x } };
const _: () = { fn f(x: dartmap::regions::NoGeometry) -> dartmap_regions::NoGeometry { x } };
const _: () = { fn f(x: dartmap::regions::PaintError) -> dartmap_regions::PaintError { x } };
const _: () = { fn f(x: dartmap::regions::PartitionDefect) -> dartmap_regions::PartitionDefect { x } };
const _: () = { fn f(x: dartmap::regions::RegionId) -> dartmap_regions::RegionId { x } };
const _: () = { fn f(x: dartmap::regions::Side) -> dartmap_regions::Side { x } };
const _: () = { fn f(x: dartmap::regions::Summary) -> dartmap_regions::Summary { x } };
const _: () = { fn f(x: dartmap::regions::VertexId) -> dartmap_regions::VertexId { x } };
const _: () = { fn f(x: dartmap::regions::plumbing::Labels) -> dartmap_regions::plumbing::Labels { x } };
const _: () = { fn f(x: dartmap::regions::plumbing::Measures) -> dartmap_regions::plumbing::Measures { x } };
const _: () = { fn f(x: dartmap::regions::plumbing::Partition) -> dartmap_regions::plumbing::Partition { x } };
const _: () = { fn f(x: dartmap::regions::plumbing::Runs) -> dartmap_regions::plumbing::Runs { x } };
const _: () = { fn f(x: dartmap::regions::plumbing::UnionFind) -> dartmap_regions::plumbing::UnionFind { x } };
const _: () = { fn f(x: dartmap_compact::regions::EdgeId) -> dartmap_regions::EdgeId { x } };
const _: () = { fn f(x: dartmap_compact::regions::EditError) -> dartmap_regions::EditError { x } };
const _: () = { fn f(x: dartmap_compact::regions::ExtractError) -> dartmap_regions::ExtractError { x } };
const _: () = { fn f(x: dartmap_compact::regions::ExtractOptions) -> dartmap_regions::ExtractOptions { x } };
const _: () = { fn f(x: dartmap_compact::regions::FrontierId) -> dartmap_regions::FrontierId { x } };
const _: () = { fn f(x: dartmap_compact::regions::Junction) -> dartmap_regions::Junction { x } };
const _: () = { fn f(x: dartmap_compact::regions::JunctionKind) -> dartmap_regions::JunctionKind { x } };
const _: () = { fn f(x: dartmap_compact::regions::NoGeometry) -> dartmap_regions::NoGeometry { x } };
const _: () = { fn f(x: dartmap_compact::regions::PaintError) -> dartmap_regions::PaintError { x } };
const _: () = { fn f(x: dartmap_compact::regions::PartitionDefect) -> dartmap_regions::PartitionDefect { x } };
const _: () = { fn f(x: dartmap_compact::regions::RegionId) -> dartmap_regions::RegionId { x } };
const _: () = { fn f(x: dartmap_compact::regions::Side) -> dartmap_regions::Side { x } };
const _: () = { fn f(x: dartmap_compact::regions::Summary) -> dartmap_regions::Summary { x } };
const _: () = { fn f(x: dartmap_compact::regions::VertexId) -> dartmap_regions::VertexId { x } };
const _: () = { fn f(x: dartmap_compact::regions::plumbing::Labels) -> dartmap_regions::plumbing::Labels { x } };
const _: () = { fn f(x: dartmap_compact::regions::plumbing::Measures) -> dartmap_regions::plumbing::Measures { x } };
const _: () = { fn f(x: dartmap_compact::regions::plumbing::Partition) -> dartmap_regions::plumbing::Partition { x } };
const _: () = { fn f(x: dartmap_compact::regions::plumbing::Runs) -> dartmap_regions::plumbing::Runs { x } };
const _: () = { fn f(x: dartmap_compact::regions::plumbing::UnionFind) -> dartmap_regions::plumbing::UnionFind { x } };
const _: () = { fn f(x: dartmap_implicit::regions::EdgeId) -> dartmap_regions::EdgeId { x } };
const _: () = { fn f(x: dartmap_implicit::regions::EditError) -> dartmap_regions::EditError { x } };
const _: () = { fn f(x: dartmap_implicit::regions::ExtractError) -> dartmap_regions::ExtractError { x } };
const _: () = { fn f(x: dartmap_implicit::regions::ExtractOptions) -> dartmap_regions::ExtractOptions { x } };
const _: () = { fn f(x: dartmap_implicit::regions::FrontierId) -> dartmap_regions::FrontierId { x } };
const _: () = { fn f(x: dartmap_implicit::regions::Junction) -> dartmap_regions::Junction { x } };
const _: () = { fn f(x: dartmap_implicit::regions::JunctionKind) -> dartmap_regions::JunctionKind { x } };
const _: () = { fn f(x: dartmap_implicit::regions::NoGeometry) -> dartmap_regions::NoGeometry { x } };
const _: () = { fn f(x: dartmap_implicit::regions::PaintError) -> dartmap_regions::PaintError { x } };
const _: () = { fn f(x: dartmap_implicit::regions::PartitionDefect) -> dartmap_regions::PartitionDefect { x } };
const _: () = { fn f(x: dartmap_implicit::regions::RegionId) -> dartmap_regions::RegionId { x } };
const _: () = { fn f(x: dartmap_implicit::regions::Side) -> dartmap_regions::Side { x } };
const _: () = { fn f(x: dartmap_implicit::regions::Summary) -> dartmap_regions::Summary { x } };
const _: () = { fn f(x: dartmap_implicit::regions::VertexId) -> dartmap_regions::VertexId { x } };
const _: () = { fn f(x: dartmap_implicit::regions::plumbing::Labels) -> dartmap_regions::plumbing::Labels { x } };
const _: () = { fn f(x: dartmap_implicit::regions::plumbing::Measures) -> dartmap_regions::plumbing::Measures { x } };
const _: () = { fn f(x: dartmap_implicit::regions::plumbing::Partition) -> dartmap_regions::plumbing::Partition { x } };
const _: () = { fn f(x: dartmap_implicit::regions::plumbing::Runs) -> dartmap_regions::plumbing::Runs { x } };
const _: () = { fn f(x: dartmap_implicit::regions::plumbing::UnionFind) -> dartmap_regions::plumbing::UnionFind { x } };
const _: () = { fn f(x: dartmap_map2::regions::EdgeId) -> dartmap_regions::EdgeId { x } };
const _: () = { fn f(x: dartmap_map2::regions::EditError) -> dartmap_regions::EditError { x } };
const _: () = { fn f(x: dartmap_map2::regions::ExtractError) -> dartmap_regions::ExtractError { x } };
const _: () = { fn f(x: dartmap_map2::regions::ExtractOptions) -> dartmap_regions::ExtractOptions { x } };
const _: () = { fn f(x: dartmap_map2::regions::FrontierId) -> dartmap_regions::FrontierId { x } };
const _: () = { fn f(x: dartmap_map2::regions::Junction) -> dartmap_regions::Junction { x } };
const _: () = { fn f(x: dartmap_map2::regions::JunctionKind) -> dartmap_regions::JunctionKind { x } };
const _: () = { fn f(x: dartmap_map2::regions::NoGeometry) -> dartmap_regions::NoGeometry { x } };
const _: () = { fn f(x: dartmap_map2::regions::PaintError) -> dartmap_regions::PaintError { x } };
const _: () = { fn f(x: dartmap_map2::regions::PartitionDefect) -> dartmap_regions::PartitionDefect { x } };
const _: () = { fn f(x: dartmap_map2::regions::RegionId) -> dartmap_regions::RegionId { x } };
const _: () = { fn f(x: dartmap_map2::regions::Side) -> dartmap_regions::Side { x } };
const _: () = { fn f(x: dartmap_map2::regions::Summary) -> dartmap_regions::Summary { x } };
const _: () = { fn f(x: dartmap_map2::regions::VertexId) -> dartmap_regions::VertexId { x } };
const _: () = { fn f(x: dartmap_map2::regions::plumbing::Labels) -> dartmap_regions::plumbing::Labels { x } };
const _: () = { fn f(x: dartmap_map2::regions::plumbing::Measures) -> dartmap_regions::plumbing::Measures { x } };
const _: () = { fn f(x: dartmap_map2::regions::plumbing::Partition) -> dartmap_regions::plumbing::Partition { x } };
const _: () = { fn f(x: dartmap_map2::regions::plumbing::Runs) -> dartmap_regions::plumbing::Runs { x } };
const _: () = { fn f(x: dartmap_map2::regions::plumbing::UnionFind) -> dartmap_regions::plumbing::UnionFind { x } };
const _: () = { fn f(x: dartmap_map3::regions::EdgeId) -> dartmap_regions::EdgeId { x } };
const _: () = { fn f(x: dartmap_map3::regions::EditError) -> dartmap_regions::EditError { x } };
const _: () = { fn f(x: dartmap_map3::regions::ExtractError) -> dartmap_regions::ExtractError { x } };
const _: () = { fn f(x: dartmap_map3::regions::ExtractOptions) -> dartmap_regions::ExtractOptions { x } };
const _: () = { fn f(x: dartmap_map3::regions::FrontierId) -> dartmap_regions::FrontierId { x } };
const _: () = { fn f(x: dartmap_map3::regions::Junction) -> dartmap_regions::Junction { x } };
const _: () = { fn f(x: dartmap_map3::regions::JunctionKind) -> dartmap_regions::JunctionKind { x } };
const _: () = { fn f(x: dartmap_map3::regions::NoGeometry) -> dartmap_regions::NoGeometry { x } };
const _: () = { fn f(x: dartmap_map3::regions::PaintError) -> dartmap_regions::PaintError { x } };
const _: () = { fn f(x: dartmap_map3::regions::PartitionDefect) -> dartmap_regions::PartitionDefect { x } };
const _: () = { fn f(x: dartmap_map3::regions::RegionId) -> dartmap_regions::RegionId { x } };
const _: () = { fn f(x: dartmap_map3::regions::Side) -> dartmap_regions::Side { x } };
const _: () = { fn f(x: dartmap_map3::regions::Summary) -> dartmap_regions::Summary { x } };
const _: () = { fn f(x: dartmap_map3::regions::VertexId) -> dartmap_regions::VertexId { x } };
const _: () = { fn f(x: dartmap_map3::regions::plumbing::Labels) -> dartmap_regions::plumbing::Labels { x } };
const _: () = { fn f(x: dartmap_map3::regions::plumbing::Measures) -> dartmap_regions::plumbing::Measures { x } };
const _: () = { fn f(x: dartmap_map3::regions::plumbing::Partition) -> dartmap_regions::plumbing::Partition { x } };
const _: () = { fn f(x: dartmap_map3::regions::plumbing::Runs) -> dartmap_regions::plumbing::Runs { x } };
const _: () = { fn f(x: dartmap_map3::regions::plumbing::UnionFind) -> dartmap_regions::plumbing::UnionFind { x } };
const _: () = { fn f<'borrow, This: dartmap_regions::RegionMap>(a0: &'borrow This) -> &'borrow dartmap_regions::plumbing::Measures { <This as dartmap_regions::RegionMap>::measures(a0) } };
const _: () = { fn f<'borrow, This: dartmap_regions::RegionMap>(a0: &'borrow This) -> &'borrow dartmap_regions::plumbing::Partition { <This as dartmap_regions::RegionMap>::partition(a0) } };
const _: () = { fn f<'borrow, This: dartmap_regions::RegionMap>(a0: &'borrow This) -> Option<Box<dyn Iterator<Item = dartmap_regions::Junction> + 'borrow>> { <This as dartmap_regions::RegionMap>::junctions(a0) } };
const _: () = { fn f<'borrow, This: dartmap_regions::RegionMap>(a0: &'borrow This) -> Result<&'borrow dartmap_regions::plumbing::Runs, dartmap_regions::NoGeometry> { <This as dartmap_regions::RegionMap>::runs(a0) } };
const _: () = { fn f<'m, M: ?Sized>(x: &dartmap_regions::Frontier<'m, M>) { match x { dartmap_regions::Frontier { .. } => { } } } };
const _: () = { fn f<'m, M: ?Sized>(x: &dartmap_regions::Region<'m, M>) { match x { dartmap_regions::Region { .. } => { } } } };
const _: () = { fn f<'m, M: ?Sized>(x: dartmap::Frontier<'m, M>) -> dartmap_regions::Frontier<'m, M> { x } };
const _: () = { fn f<'m, M: ?Sized>(x: dartmap::Region<'m, M>) -> dartmap_regions::Region<'m, M> { x } };
const _: () = { fn f<'m, M: ?Sized>(x: dartmap::regions::Frontier<'m, M>) -> dartmap_regions::Frontier<'m, M> { x } };
const _: () = { fn f<'m, M: ?Sized>(x: dartmap::regions::Region<'m, M>) -> dartmap_regions::Region<'m, M> { x } };
const _: () = { fn f<'m, M: ?Sized>(x: dartmap_compact::regions::Frontier<'m, M>) -> dartmap_regions::Frontier<'m, M> { x } };
const _: () = { fn f<'m, M: ?Sized>(x: dartmap_compact::regions::Region<'m, M>) -> dartmap_regions::Region<'m, M> { x } };
const _: () = { fn f<'m, M: ?Sized>(x: dartmap_implicit::regions::Frontier<'m, M>) -> dartmap_regions::Frontier<'m, M> { x } };
const _: () = { fn f<'m, M: ?Sized>(x: dartmap_implicit::regions::Region<'m, M>) -> dartmap_regions::Region<'m, M> { x } };
const _: () = { fn f<'m, M: ?Sized>(x: dartmap_map2::regions::Frontier<'m, M>) -> dartmap_regions::Frontier<'m, M> { x } };
const _: () = { fn f<'m, M: ?Sized>(x: dartmap_map2::regions::Region<'m, M>) -> dartmap_regions::Region<'m, M> { x } };
const _: () = { fn f<'m, M: ?Sized>(x: dartmap_map3::regions::Frontier<'m, M>) -> dartmap_regions::Frontier<'m, M> { x } };
const _: () = { fn f<'m, M: ?Sized>(x: dartmap_map3::regions::Region<'m, M>) -> dartmap_regions::Region<'m, M> { x } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: &'m M, a1: impl FnMut(dartmap_regions::Frontier<'m, M>) -> bool) -> Result<dartmap_interpixel::LabelRuns, dartmap_regions::EditError> { dartmap_regions::plumbing::runs_merged_where::<M>(a0, a1) } };
const _: () = { fn f<M, E>(a0: &M) -> Result<dartmap_interpixel::LabelRuns, E> where M: dartmap_regions::RegionMap + ?Sized, E: From<dartmap_regions::NoGeometry> + From<dartmap_interpixel::BadRuns> { dartmap_regions::plumbing::label_runs::<M, E>(a0) } };
const _: () = { fn f<M: dartmap_regions::RegionMap + ?Sized>(a0: &M, a1: dartmap_regions::RegionId, a2: dartmap_regions::RegionId) -> Result<dartmap_interpixel::LabelRuns, dartmap_regions::EditError> { dartmap_regions::plumbing::runs_merged::<M>(a0, a1, a2) } };
const _: () = { fn f<M: dartmap_regions::RegionMap + ?Sized>(a0: &M, a1: u64) -> Result<dartmap_interpixel::LabelRuns, dartmap_regions::EditError> { dartmap_regions::plumbing::runs_merged_smaller_than::<M>(a0, a1) } };
const _: () = { fn f<T>(x: &dartmap_regions::plumbing::Groups<T>) { match x { dartmap_regions::plumbing::Groups { .. } => { } } } };
const _: () = { fn f<T>(x: dartmap::regions::plumbing::Groups<T>) -> dartmap_regions::plumbing::Groups<T> { x } };
const _: () = { fn f<T>(x: dartmap_compact::regions::plumbing::Groups<T>) -> dartmap_regions::plumbing::Groups<T> { x } };
const _: () = { fn f<T>(x: dartmap_implicit::regions::plumbing::Groups<T>) -> dartmap_regions::plumbing::Groups<T> { x } };
const _: () = { fn f<T>(x: dartmap_map2::regions::plumbing::Groups<T>) -> dartmap_regions::plumbing::Groups<T> { x } };
const _: () = { fn f<T>(x: dartmap_map3::regions::plumbing::Groups<T>) -> dartmap_regions::plumbing::Groups<T> { x } };
const _: () = { fn f<This: dartmap_regions::Bounded>(a0: &This, a1: dartmap_regions::RegionId) -> impl Iterator<Item = dartmap_regions::Side> { <This as dartmap_regions::Bounded>::outer_sides(a0, a1) } };
const _: () = { fn f<This: dartmap_regions::Bounded>(a0: &This, a1: dartmap_regions::RegionId) -> impl Iterator<Item = impl Iterator<Item = dartmap_regions::Side>> { <This as dartmap_regions::Bounded>::inner_sides(a0, a1) } };
const _: () = { fn f<This: dartmap_regions::Bounded>(x: This) -> impl dartmap_regions::RegionMap { x } };
const _: () = { fn f<This: dartmap_regions::RegionMap>(a0: &This) -> dartmap_regions::Summary { <This as dartmap_regions::RegionMap>::summary(a0) } };
const _: () = { fn f<This: dartmap_regions::RegionMap>(a0: &This, a1: dartmap_regions::FrontierId) -> Option<(usize, usize)> { <This as dartmap_regions::RegionMap>::borders_and_genus(a0, a1) } };
const _: () = { fn f<This: dartmap_regions::RegionMap>(a0: &This, a1: dartmap_regions::RegionId, a2: usize) -> Option<usize> { <This as dartmap_regions::RegionMap>::betti(a0, a1, a2) } };
const _: () = { fn f<const N: usize>(a0: &[usize]) -> Result<[usize; N], dartmap_regions::ExtractError> { dartmap_regions::plumbing::check_axes::<N>(a0) } };
const _: () = { struct Mine<This>(This); impl<This> dartmap_regions::Bounded for Mine<This> where Self: dartmap_regions::RegionMap {
    fn outer_sides(self: &Self, _: dartmap_regions::RegionId) -> impl Iterator<Item = dartmap_regions::Side> { crate::any::<std::iter::Empty<dartmap_regions::Side>>() }
    fn inner_sides(self: &Self, _: dartmap_regions::RegionId) -> impl Iterator<Item = impl Iterator<Item = dartmap_regions::Side>> { crate::any::<std::iter::Empty<std::iter::Empty<dartmap_regions::Side>>>() }
} };
const _: () = { struct Mine<This>(This); impl<This> dartmap_regions::RegionMap for Mine<This> {
    fn partition(self: &Self) -> &dartmap_regions::plumbing::Partition { crate::any::<&dartmap_regions::plumbing::Partition>() }
    fn measures(self: &Self) -> &dartmap_regions::plumbing::Measures { crate::any::<&dartmap_regions::plumbing::Measures>() }
    fn runs(self: &Self) -> Result<&dartmap_regions::plumbing::Runs, dartmap_regions::NoGeometry> { crate::any::<Result<&dartmap_regions::plumbing::Runs, dartmap_regions::NoGeometry>>() }
    fn summary(self: &Self) -> dartmap_regions::Summary { crate::any::<dartmap_regions::Summary>() }
    fn junctions(self: &Self) -> Option<Box<dyn Iterator<Item = dartmap_regions::Junction> + '_>> { crate::any::<Option<Box<dyn Iterator<Item = dartmap_regions::Junction> + '_>>>() }
    fn betti(self: &Self, _: dartmap_regions::RegionId, _: usize) -> Option<usize> { crate::any::<Option<usize>>() }
    fn borders_and_genus(self: &Self, _: dartmap_regions::FrontierId) -> Option<(usize, usize)> { crate::any::<Option<(usize, usize)>>() }
} };
const _: () = { struct Mine<This>(This); impl<This> dartmap_regions::RegionMap for Mine<This> {
    fn partition(self: &Self) -> &dartmap_regions::plumbing::Partition { crate::any::<&dartmap_regions::plumbing::Partition>() }
    fn measures(self: &Self) -> &dartmap_regions::plumbing::Measures { crate::any::<&dartmap_regions::plumbing::Measures>() }
    fn runs(self: &Self) -> Result<&dartmap_regions::plumbing::Runs, dartmap_regions::NoGeometry> { crate::any::<Result<&dartmap_regions::plumbing::Runs, dartmap_regions::NoGeometry>>() }
    fn summary(self: &Self) -> dartmap_regions::Summary { crate::any::<dartmap_regions::Summary>() }
} };

const _: () = { const fn f() -> dartmap_regions::RegionId { <dartmap_regions::RegionId>::INFINITE } };
const _: () = { const fn f(a0: dartmap_regions::EdgeId) -> u32 { <dartmap_regions::EdgeId>::number(a0) } };
const _: () = { const fn f(a0: dartmap_regions::EdgeId) -> usize { <dartmap_regions::EdgeId>::index(a0) } };
const _: () = { const fn f(a0: dartmap_regions::FrontierId) -> [dartmap_regions::Side; 2] { <dartmap_regions::FrontierId>::sides(a0) } };
const _: () = { const fn f(a0: dartmap_regions::FrontierId) -> u32 { <dartmap_regions::FrontierId>::number(a0) } };
const _: () = { const fn f(a0: dartmap_regions::FrontierId) -> usize { <dartmap_regions::FrontierId>::index(a0) } };
const _: () = { const fn f(a0: dartmap_regions::RegionId) -> u32 { <dartmap_regions::RegionId>::number(a0) } };
const _: () = { const fn f(a0: dartmap_regions::RegionId) -> usize { <dartmap_regions::RegionId>::index(a0) } };
const _: () = { const fn f(a0: dartmap_regions::Side) -> dartmap_regions::FrontierId { <dartmap_regions::Side>::frontier(a0) } };
const _: () = { const fn f(a0: dartmap_regions::Side) -> dartmap_regions::Side { <dartmap_regions::Side>::opposite(a0) } };
const _: () = { const fn f(a0: dartmap_regions::Side) -> u32 { <dartmap_regions::Side>::number(a0) } };
const _: () = { const fn f(a0: dartmap_regions::Side) -> usize { <dartmap_regions::Side>::index(a0) } };
const _: () = { const fn f(a0: dartmap_regions::VertexId) -> u32 { <dartmap_regions::VertexId>::number(a0) } };
const _: () = { const fn f(a0: dartmap_regions::VertexId) -> usize { <dartmap_regions::VertexId>::index(a0) } };
const _: () = { const fn f(a0: u32) -> dartmap_regions::EdgeId { <dartmap_regions::EdgeId>::new(a0) } };
const _: () = { const fn f(a0: u32) -> dartmap_regions::FrontierId { <dartmap_regions::FrontierId>::new(a0) } };
const _: () = { const fn f(a0: u32) -> dartmap_regions::RegionId { <dartmap_regions::RegionId>::new(a0) } };
const _: () = { const fn f(a0: u32) -> dartmap_regions::Side { <dartmap_regions::Side>::new(a0) } };
const _: () = { const fn f(a0: u32) -> dartmap_regions::VertexId { <dartmap_regions::VertexId>::new(a0) } };
const _: () = { fn f(a0: &[usize], a1: impl Iterator<Item = (usize, usize, dartmap_regions::RegionId)> + Clone) -> dartmap_regions::plumbing::Runs { <dartmap_regions::plumbing::Runs>::from_changes(a0, a1) } };
const _: () = { fn f(a0: &[usize], a1: Option<dartmap_interpixel::Label>, a2: dartmap_regions::plumbing::Labels, a3: Vec<dartmap_regions::RegionId>, a4: Vec<[dartmap_regions::RegionId; 2]>, a5: impl IntoIterator<Item = bool>) -> dartmap_regions::plumbing::Partition { <dartmap_regions::plumbing::Partition>::new(a0, a1, a2, a3, a4, a5) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Labels) -> bool { <dartmap_regions::plumbing::Labels>::is_empty(a0) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Labels) -> dartmap_interpixel::SampleType { <dartmap_regions::plumbing::Labels>::sample_type(a0) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Labels) -> usize { <dartmap_regions::plumbing::Labels>::heap_bytes(a0) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Labels) -> usize { <dartmap_regions::plumbing::Labels>::len(a0) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Labels, a1: dartmap_regions::RegionId) -> Option<dartmap_interpixel::Label> { <dartmap_regions::plumbing::Labels>::of_region(a0, a1) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Measures) -> usize { <dartmap_regions::plumbing::Measures>::heap_bytes(a0) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Measures, a1: dartmap_regions::RegionId) -> u64 { <dartmap_regions::plumbing::Measures>::size(a0, a1) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Partition) -> dartmap_regions::ExtractOptions { <dartmap_regions::plumbing::Partition>::options(a0) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Partition) -> Option<dartmap_interpixel::Label> { <dartmap_regions::plumbing::Partition>::outside(a0) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Partition) -> Result<(), dartmap_regions::PartitionDefect> { <dartmap_regions::plumbing::Partition>::validate(a0) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Partition) -> usize { <dartmap_regions::plumbing::Partition>::closed_count(a0) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Partition) -> usize { <dartmap_regions::plumbing::Partition>::frontier_count(a0) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Partition) -> usize { <dartmap_regions::plumbing::Partition>::heap_bytes(a0) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Partition) -> usize { <dartmap_regions::plumbing::Partition>::region_count(a0) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Partition, a1: dartmap_regions::FrontierId) -> bool { <dartmap_regions::plumbing::Partition>::is_closed(a0, a1) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Partition, a1: dartmap_regions::RegionId) -> dartmap_regions::RegionId { <dartmap_regions::plumbing::Partition>::enclosed_by(a0, a1) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Partition, a1: dartmap_regions::RegionId) -> dartmap_regions::RegionId { <dartmap_regions::plumbing::Partition>::parent(a0, a1) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Partition, a1: dartmap_regions::RegionId) -> Option<dartmap_interpixel::Label> { <dartmap_regions::plumbing::Partition>::label(a0, a1) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Partition, a1: dartmap_regions::Side) -> dartmap_regions::RegionId { <dartmap_regions::plumbing::Partition>::region_on(a0, a1) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Partition, a1: u64, a2: usize) -> dartmap_regions::Summary { <dartmap_regions::plumbing::Partition>::summary(a0, a1, a2) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Runs) -> usize { <dartmap_regions::plumbing::Runs>::heap_bytes(a0) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Runs) -> usize { <dartmap_regions::plumbing::Runs>::row_count(a0) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Runs, a1: &[usize]) -> Option<dartmap_regions::RegionId> { <dartmap_regions::plumbing::Runs>::region_at(a0, a1) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Runs, a1: &dartmap_regions::plumbing::Partition) -> Result<dartmap_interpixel::LabelArray, dartmap_interpixel::TooManyPixels> { <dartmap_regions::plumbing::Runs>::paint(a0, a1) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::Runs, a1: &mut dartmap_regions::plumbing::Measures) { <dartmap_regions::plumbing::Runs>::add_to(a0, a1) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::UnionFind) -> bool { <dartmap_regions::plumbing::UnionFind>::is_empty(a0) } };
const _: () = { fn f(a0: &dartmap_regions::plumbing::UnionFind) -> usize { <dartmap_regions::plumbing::UnionFind>::len(a0) } };
const _: () = { fn f(a0: &mut dartmap_regions::plumbing::Measures, a1: dartmap_regions::FrontierId, a2: usize, a3: u64) { <dartmap_regions::plumbing::Measures>::add_facets(a0, a1, a2, a3) } };
const _: () = { fn f(a0: &mut dartmap_regions::plumbing::Measures, a1: dartmap_regions::RegionId, a2: &[usize], a3: std::ops::Range<usize>) { <dartmap_regions::plumbing::Measures>::add_run(a0, a1, a2, a3) } };
const _: () = { fn f(a0: &mut dartmap_regions::plumbing::Measures, a1: dartmap_regions::RegionId, a2: u64, a3: impl IntoIterator<Item = (std::ops::Range<usize>, u128)>) { <dartmap_regions::plumbing::Measures>::add_pixels(a0, a1, a2, a3) } };
const _: () = { fn f(a0: &mut dartmap_regions::plumbing::Partition, a1: dartmap_interpixel::Placement) { <dartmap_regions::plumbing::Partition>::set_placement(a0, a1) } };
const _: () = { fn f(a0: &mut dartmap_regions::plumbing::UnionFind) -> u32 { <dartmap_regions::plumbing::UnionFind>::push(a0) } };
const _: () = { fn f(a0: &mut dartmap_regions::plumbing::UnionFind, a1: u32) -> u32 { <dartmap_regions::plumbing::UnionFind>::find(a0, a1) } };
const _: () = { fn f(a0: &mut dartmap_regions::plumbing::UnionFind, a1: u32, a2: u32) -> u32 { <dartmap_regions::plumbing::UnionFind>::union(a0, a1, a2) } };
const _: () = { fn f(a0: dartmap_interpixel::SampleType, a1: impl ExactSizeIterator<Item = dartmap_interpixel::Label> + Clone) -> Option<dartmap_regions::plumbing::Labels> { <dartmap_regions::plumbing::Labels>::new(a0, a1) } };
const _: () = { fn f(a0: dartmap_regions::ExtractOptions, a1: bool) -> dartmap_regions::ExtractOptions { <dartmap_regions::ExtractOptions>::with_keep_surfels(a0, a1) } };
const _: () = { fn f(a0: dartmap_regions::ExtractOptions, a1: dartmap_interpixel::Placement) -> dartmap_regions::ExtractOptions { <dartmap_regions::ExtractOptions>::with_placement(a0, a1) } };
const _: () = { fn f(a0: dartmap_regions::ExtractOptions, a1: impl Fn(u64) + Send + Sync + 'static) -> dartmap_regions::ExtractOptions { <dartmap_regions::ExtractOptions>::with_progress(a0, a1) } };
const _: () = { fn f(a0: dartmap_regions::ExtractOptions, a1: Option<dartmap_interpixel::Label>) -> dartmap_regions::ExtractOptions { <dartmap_regions::ExtractOptions>::with_outside(a0, a1) } };
const _: () = { fn f(a0: dartmap_regions::ExtractOptions, a1: Option<u64>) -> dartmap_regions::ExtractOptions { <dartmap_regions::ExtractOptions>::with_memory_limit(a0, a1) } };
const _: () = { fn f(a0: dartmap_regions::plumbing::UnionFind) -> (Vec<u32>, u32) { <dartmap_regions::plumbing::UnionFind>::into_sets(a0) } };
const _: () = { fn f(a0: u32) -> dartmap_regions::plumbing::UnionFind { <dartmap_regions::plumbing::UnionFind>::new(a0) } };
const _: () = { fn f(a0: usize, a1: usize, a2: usize) -> dartmap_regions::plumbing::Measures { <dartmap_regions::plumbing::Measures>::new(a0, a1, a2) } };
const _: () = { fn f(x: Box<dartmap_regions::EdgeId>) -> Box<impl ?Sized + Clone + Eq + Ord + PartialEq + PartialOrd + Default + std::fmt::Debug + std::fmt::Display + std::hash::Hash + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_regions::EditError>) -> Box<impl ?Sized + From<dartmap_interpixel::BadRuns> + From<dartmap_regions::ExtractError> + From<dartmap_regions::NoGeometry> + std::error::Error + std::fmt::Debug + std::fmt::Display + Send + Sync + Unpin> { x } };
const _: () = { fn f(x: Box<dartmap_regions::ExtractError>) -> Box<impl ?Sized + From<dartmap_interpixel::TooManyPixels> + From<Box<dyn std::error::Error + Sync + Send>> + std::error::Error + std::fmt::Debug + std::fmt::Display + Send + Sync + Unpin> { x } };
const _: () = { fn f(x: Box<dartmap_regions::ExtractOptions>) -> Box<impl ?Sized + Clone + Default + std::fmt::Debug + Send + Sync + Unpin> { x } };
const _: () = { fn f(x: Box<dartmap_regions::FrontierId>) -> Box<impl ?Sized + Clone + Eq + Ord + PartialEq + PartialOrd + Default + std::fmt::Debug + std::fmt::Display + std::hash::Hash + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_regions::Junction>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_regions::JunctionKind>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::fmt::Debug + std::hash::Hash + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_regions::NoGeometry>) -> Box<impl ?Sized + Clone + Eq + PartialEq + Default + std::error::Error + std::fmt::Debug + std::fmt::Display + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_regions::PaintError>) -> Box<impl ?Sized + From<dartmap_interpixel::TooManyPixels> + From<dartmap_regions::NoGeometry> + std::error::Error + std::fmt::Debug + std::fmt::Display + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_regions::PartitionDefect>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::error::Error + std::fmt::Debug + std::fmt::Display + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_regions::RegionId>) -> Box<impl ?Sized + Clone + Eq + Ord + PartialEq + PartialOrd + Default + std::fmt::Debug + std::fmt::Display + std::hash::Hash + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_regions::Side>) -> Box<impl ?Sized + Clone + Eq + Ord + PartialEq + PartialOrd + Default + std::fmt::Debug + std::fmt::Display + std::hash::Hash + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_regions::Summary>) -> Box<impl ?Sized + Clone + Eq + PartialEq + Default + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_regions::VertexId>) -> Box<impl ?Sized + Clone + Eq + Ord + PartialEq + PartialOrd + Default + std::fmt::Debug + std::fmt::Display + std::hash::Hash + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_regions::plumbing::Labels>) -> Box<impl ?Sized + Clone + Eq + PartialEq + Default + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_regions::plumbing::Measures>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_regions::plumbing::Partition>) -> Box<impl ?Sized + Clone + PartialEq + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_regions::plumbing::Runs>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_regions::plumbing::UnionFind>) -> Box<impl ?Sized + Clone + Default + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f<'any, M: ?Sized>(x: Box<dartmap_regions::Frontier<'any, M>>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::fmt::Debug + Copy> { x } };
const _: () = { fn f<'any, M: ?Sized>(x: Box<dartmap_regions::Region<'any, M>>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::fmt::Debug + Copy> { x } };
const _: () = { fn f<'borrow, T>(a0: &'borrow dartmap_regions::plumbing::Groups<T>, a1: usize) -> &'borrow [T] { <dartmap_regions::plumbing::Groups<T>>::get(a0, a1) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_regions::plumbing::Labels) -> impl ExactSizeIterator<Item = dartmap_interpixel::Label> + Clone + 'borrow { <dartmap_regions::plumbing::Labels>::iter(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_regions::plumbing::Measures, a1: dartmap_regions::FrontierId) -> &'borrow [u64] { <dartmap_regions::plumbing::Measures>::facets(a0, a1) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_regions::plumbing::Measures, a1: dartmap_regions::RegionId) -> impl Iterator<Item = (std::ops::Range<usize>, u128)> + 'borrow { <dartmap_regions::plumbing::Measures>::spread(a0, a1) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_regions::plumbing::Partition) -> &'borrow [[dartmap_regions::RegionId; 2]] { <dartmap_regions::plumbing::Partition>::frontier_regions(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_regions::plumbing::Partition) -> &'borrow [usize] { <dartmap_regions::plumbing::Partition>::shape(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_regions::plumbing::Partition) -> &'borrow dartmap_interpixel::Placement { <dartmap_regions::plumbing::Partition>::placement(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_regions::plumbing::Partition) -> &'borrow dartmap_regions::plumbing::Labels { <dartmap_regions::plumbing::Partition>::labels(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_regions::plumbing::Partition, a1: dartmap_regions::RegionId) -> &'borrow [dartmap_regions::RegionId] { <dartmap_regions::plumbing::Partition>::children(a0, a1) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_regions::plumbing::Partition, a1: dartmap_regions::RegionId) -> &'borrow [dartmap_regions::Side] { <dartmap_regions::plumbing::Partition>::sides_of(a0, a1) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_regions::plumbing::Runs, a1: usize) -> impl Iterator<Item = (std::ops::Range<usize>, dartmap_regions::RegionId)> + Clone + 'borrow { <dartmap_regions::plumbing::Runs>::row(a0, a1) } };
const _: () = { fn f<'m, M: ?Sized>(x: Box<dartmap_regions::Frontier<'m, M>>) -> Box<impl ?Sized + Send + Sync> where M: Sync { x } };
const _: () = { fn f<'m, M: ?Sized>(x: Box<dartmap_regions::Frontier<'m, M>>) -> Box<impl ?Sized + Unpin> { x } };
const _: () = { fn f<'m, M: ?Sized>(x: Box<dartmap_regions::Frontier<'m, M>>) -> Box<impl ?Sized + std::panic::RefUnwindSafe + std::panic::UnwindSafe> where M: std::panic::RefUnwindSafe { x } };
const _: () = { fn f<'m, M: ?Sized>(x: Box<dartmap_regions::Region<'m, M>>) -> Box<impl ?Sized + Send + Sync> where M: Sync { x } };
const _: () = { fn f<'m, M: ?Sized>(x: Box<dartmap_regions::Region<'m, M>>) -> Box<impl ?Sized + Unpin> { x } };
const _: () = { fn f<'m, M: ?Sized>(x: Box<dartmap_regions::Region<'m, M>>) -> Box<impl ?Sized + std::panic::RefUnwindSafe + std::panic::UnwindSafe> where M: std::panic::RefUnwindSafe { x } };
const _: () = { fn f<'m, M: dartmap_regions::Bounded>(a0: dartmap_regions::Region<'m, M>) -> impl Iterator<Item = dartmap_regions::Frontier<'m, M>> { <dartmap_regions::Region<'m, M>>::outer_boundary(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::Bounded>(a0: dartmap_regions::Region<'m, M>) -> impl Iterator<Item = impl Iterator<Item = dartmap_regions::Frontier<'m, M>>> { <dartmap_regions::Region<'m, M>>::inner_boundaries(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: &'m M) -> impl ExactSizeIterator<Item = dartmap_regions::Frontier<'m, M>> + DoubleEndedIterator + Clone { <dartmap_regions::Frontier<'m, M>>::all(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: &'m M) -> impl ExactSizeIterator<Item = dartmap_regions::Region<'m, M>> + DoubleEndedIterator + Clone { <dartmap_regions::Region<'m, M>>::all(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: &'m M, a1: dartmap_regions::FrontierId) -> Option<dartmap_regions::Frontier<'m, M>> { <dartmap_regions::Frontier<'m, M>>::new(a0, a1) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: &'m M, a1: dartmap_regions::RegionId) -> Option<dartmap_regions::Region<'m, M>> { <dartmap_regions::Region<'m, M>>::new(a0, a1) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: &'m M, a1: dartmap_regions::Side) -> Option<dartmap_regions::Frontier<'m, M>> { <dartmap_regions::Frontier<'m, M>>::on(a0, a1) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Frontier<'m, M>) -> bool { <dartmap_regions::Frontier<'m, M>>::is_closed(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Frontier<'m, M>) -> dartmap_regions::Frontier<'m, M> { <dartmap_regions::Frontier<'m, M>>::opposite(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Frontier<'m, M>) -> dartmap_regions::FrontierId { <dartmap_regions::Frontier<'m, M>>::id(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Frontier<'m, M>) -> dartmap_regions::Region<'m, M> { <dartmap_regions::Frontier<'m, M>>::across(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Frontier<'m, M>) -> dartmap_regions::Region<'m, M> { <dartmap_regions::Frontier<'m, M>>::region(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Frontier<'m, M>) -> dartmap_regions::Side { <dartmap_regions::Frontier<'m, M>>::side(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Frontier<'m, M>) -> f64 { <dartmap_regions::Frontier<'m, M>>::measure(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Frontier<'m, M>) -> Option<usize> { <dartmap_regions::Frontier<'m, M>>::borders(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Frontier<'m, M>) -> Option<usize> { <dartmap_regions::Frontier<'m, M>>::genus(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Frontier<'m, M>) -> u64 { <dartmap_regions::Frontier<'m, M>>::size(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Region<'m, M>) -> bool { <dartmap_regions::Region<'m, M>>::is_infinite(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Region<'m, M>) -> dartmap_regions::RegionId { <dartmap_regions::Region<'m, M>>::id(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Region<'m, M>) -> f64 { <dartmap_regions::Region<'m, M>>::boundary_measure(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Region<'m, M>) -> f64 { <dartmap_regions::Region<'m, M>>::measure(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Region<'m, M>) -> impl ExactSizeIterator<Item = dartmap_regions::Frontier<'m, M>> + Clone { <dartmap_regions::Region<'m, M>>::frontiers(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Region<'m, M>) -> impl ExactSizeIterator<Item = dartmap_regions::Region<'m, M>> + Clone { <dartmap_regions::Region<'m, M>>::children(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Region<'m, M>) -> impl Iterator<Item = dartmap_regions::Region<'m, M>> + Clone { <dartmap_regions::Region<'m, M>>::neighbours(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Region<'m, M>) -> Option<dartmap_interpixel::Label> { <dartmap_regions::Region<'m, M>>::label(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Region<'m, M>) -> Option<dartmap_regions::Region<'m, M>> { <dartmap_regions::Region<'m, M>>::enclosed_by(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Region<'m, M>) -> Option<dartmap_regions::Region<'m, M>> { <dartmap_regions::Region<'m, M>>::parent(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Region<'m, M>) -> Option<Vec<f64>> { <dartmap_regions::Region<'m, M>>::centroid(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Region<'m, M>) -> Option<Vec<std::ops::Range<usize>>> { <dartmap_regions::Region<'m, M>>::bounding_box(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Region<'m, M>) -> Option<usize> { <dartmap_regions::Region<'m, M>>::cavities(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Region<'m, M>) -> Option<usize> { <dartmap_regions::Region<'m, M>>::holes(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Region<'m, M>) -> Option<usize> { <dartmap_regions::Region<'m, M>>::tunnels(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Region<'m, M>) -> u64 { <dartmap_regions::Region<'m, M>>::boundary_size(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Region<'m, M>) -> u64 { <dartmap_regions::Region<'m, M>>::size(a0) } };
const _: () = { fn f<'m, M: dartmap_regions::RegionMap + ?Sized>(a0: dartmap_regions::Region<'m, M>, a1: dartmap_regions::RegionId) -> impl ExactSizeIterator<Item = dartmap_regions::Frontier<'m, M>> + Clone { <dartmap_regions::Region<'m, M>>::frontiers_with(a0, a1) } };
const _: () = { fn f<T, K: Ord>(a0: &mut dartmap_regions::plumbing::Groups<T>, a1: impl Fn(&T) -> K) { <dartmap_regions::plumbing::Groups<T>>::sort_each_by_key::<K>(a0, a1) } };
const _: () = { fn f<T: Clone>(x: Box<dartmap_regions::plumbing::Groups<T>>) -> Box<impl ?Sized + Clone> { x } };
const _: () = { fn f<T: Eq>(x: Box<dartmap_regions::plumbing::Groups<T>>) -> Box<impl ?Sized + Eq> { x } };
const _: () = { fn f<T: PartialEq>(x: Box<dartmap_regions::plumbing::Groups<T>>) -> Box<impl ?Sized + PartialEq> { x } };
const _: () = { fn f<T: std::fmt::Debug>(x: Box<dartmap_regions::plumbing::Groups<T>>) -> Box<impl ?Sized + std::fmt::Debug> { x } };
const _: () = { fn f<T: Copy + Default>(a0: usize, a1: impl Iterator<Item = (usize, T)> + Clone) -> dartmap_regions::plumbing::Groups<T> { <dartmap_regions::plumbing::Groups<T>>::collect(a0, a1) } };
const _: () = { fn f<T>(a0: &dartmap_regions::plumbing::Groups<T>) -> bool { <dartmap_regions::plumbing::Groups<T>>::is_empty(a0) } };
const _: () = { fn f<T>(a0: &dartmap_regions::plumbing::Groups<T>) -> usize { <dartmap_regions::plumbing::Groups<T>>::heap_bytes(a0) } };
const _: () = { fn f<T>(a0: &dartmap_regions::plumbing::Groups<T>) -> usize { <dartmap_regions::plumbing::Groups<T>>::len(a0) } };
const _: () = { fn f<T>(x: Box<dartmap_regions::plumbing::Groups<T>>) -> Box<impl ?Sized + Send> where T: Send { x } };
const _: () = { fn f<T>(x: Box<dartmap_regions::plumbing::Groups<T>>) -> Box<impl ?Sized + Sync> where T: Sync { x } };
const _: () = { fn f<T>(x: Box<dartmap_regions::plumbing::Groups<T>>) -> Box<impl ?Sized + Unpin> where T: Unpin { x } };
const _: () = { fn f<T>(x: Box<dartmap_regions::plumbing::Groups<T>>) -> Box<impl ?Sized + std::panic::RefUnwindSafe> where T: std::panic::RefUnwindSafe { x } };
const _: () = { fn f<T>(x: Box<dartmap_regions::plumbing::Groups<T>>) -> Box<impl ?Sized + std::panic::UnwindSafe> where T: std::panic::UnwindSafe { x } };
