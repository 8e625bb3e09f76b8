// Written by `cargo xtask record`. Never edit it: users' programs rely on each line.

use dartmap::AnyMap as _;
use dartmap::EditError as _;
use dartmap::Error as _;
use dartmap::ExportFormat as _;
use dartmap::ExportOptions as _;
use dartmap::ExtractError as _;
use dartmap::ExtractOptions as _;
use dartmap::Frontier as _;
use dartmap::FrontierId as _;
use dartmap::Label as _;
use dartmap::LabelArray as _;
use dartmap::LevelMap2 as _;
use dartmap::LevelMap3 as _;
use dartmap::Map2 as _;
use dartmap::Map3 as _;
use dartmap::MapFile as _;
use dartmap::MapN as _;
use dartmap::MapOptions as _;
use dartmap::MatrixMap as _;
use dartmap::Method as _;
use dartmap::PaintError as _;
use dartmap::Placement as _;
use dartmap::Region as _;
use dartmap::RegionId as _;
use dartmap::RegionMap as _;
use dartmap::RowsMap as _;
use dartmap::Summary as _;
use dartmap::compact as _;
use dartmap::compact::CompactMap as _;
use dartmap::compact::Encoding as _;
use dartmap::compact::Layer as _;
use dartmap::compact::LinelDart as _;
use dartmap::compact::LinelLayer as _;
use dartmap::compact::Matrix as _;
use dartmap::compact::MatrixMap as _;
use dartmap::compact::MinimalLayer as _;
use dartmap::compact::Rows as _;
use dartmap::compact::RowsMap as _;
use dartmap::compact::Walk as _;
use dartmap::compact::darts as _;
use dartmap::compact::interpixel as _;
use dartmap::compact::map2 as _;
use dartmap::compact::ndarray as _;
use dartmap::compact::regions as _;
use dartmap::darts as _;
use dartmap::darts::AsGMap as _;
use dartmap::darts::CellAttributes as _;
use dartmap::darts::Change as _;
use dartmap::darts::Combinatorial as _;
use dartmap::darts::CombinatorialMap as _;
use dartmap::darts::ConversionError as _;
use dartmap::darts::Dart as _;
use dartmap::darts::DartName as _;
use dartmap::darts::Defect as _;
use dartmap::darts::DualGMap as _;
use dartmap::darts::DualMap as _;
use dartmap::darts::GMap as _;
use dartmap::darts::Generalized as _;
use dartmap::darts::GeneralizedMap as _;
use dartmap::darts::HalfDart as _;
use dartmap::darts::Isomorphism as _;
use dartmap::darts::Kind as _;
use dartmap::darts::Map as _;
use dartmap::darts::Refusal as _;
use dartmap::darts::StoredMap as _;
use dartmap::darts::TableError as _;
use dartmap::darts::TooManyDarts as _;
use dartmap::darts::Topology as _;
use dartmap::darts::validate_gmap as _;
use dartmap::darts::validate_map as _;
use dartmap::export as _;
use dartmap::export::Archive as _;
use dartmap::export::ArchiveError as _;
use dartmap::export::Axis as _;
use dartmap::export::Column as _;
use dartmap::export::ConformingMesh as _;
use dartmap::export::ExportError as _;
use dartmap::export::Info as _;
use dartmap::export::Mesh as _;
use dartmap::export::Picture as _;
use dartmap::export::Polygon as _;
use dartmap::export::PolygonOptions as _;
use dartmap::export::Polygons as _;
use dartmap::export::Ring as _;
use dartmap::export::Selection as _;
use dartmap::export::Slice as _;
use dartmap::export::Table as _;
use dartmap::export::petgraph as _;
use dartmap::export::to_petgraph as _;
use dartmap::export::write_cgal as _;
use dartmap::export::write_gmap_dump as _;
use dartmap::export::write_graphml as _;
use dartmap::export::write_map_dump as _;
use dartmap::export::write_obj as _;
use dartmap::export::write_ply as _;
use dartmap::export::write_stl as _;
use dartmap::implicit as _;
use dartmap::implicit::BorderMap as _;
use dartmap::implicit::BorderMethod as _;
use dartmap::implicit::Construction as _;
use dartmap::implicit::DefectN as _;
use dartmap::implicit::Description as _;
use dartmap::implicit::GridDart as _;
use dartmap::implicit::GridTables as _;
use dartmap::implicit::MAX_DIMENSION as _;
use dartmap::implicit::MapN as _;
use dartmap::implicit::PixelGrid as _;
use dartmap::implicit::Reduction as _;
use dartmap::implicit::ReductionError as _;
use dartmap::implicit::Step as _;
use dartmap::implicit::darts as _;
use dartmap::implicit::interpixel as _;
use dartmap::implicit::ndarray as _;
use dartmap::implicit::regions as _;
use dartmap::interpixel as _;
use dartmap::interpixel::BadPlacement as _;
use dartmap::interpixel::BadPrecode as _;
use dartmap::interpixel::BadRuns as _;
use dartmap::interpixel::Label as _;
use dartmap::interpixel::LabelArray as _;
use dartmap::interpixel::LabelRuns as _;
use dartmap::interpixel::LabelStream as _;
use dartmap::interpixel::NotALabel as _;
use dartmap::interpixel::PartialPrecode as _;
use dartmap::interpixel::Placement as _;
use dartmap::interpixel::Precode as _;
use dartmap::interpixel::Sample as _;
use dartmap::interpixel::SampleType as _;
use dartmap::interpixel::StreamError as _;
use dartmap::interpixel::TooManyPixels as _;
use dartmap::interpixel::ndarray as _;
use dartmap::interpixel::plumbing as _;
use dartmap::interpixel::plumbing::BoundaryPlanes as _;
use dartmap::interpixel::plumbing::Frame as _;
use dartmap::interpixel::plumbing::Kernel as _;
use dartmap::interpixel::plumbing::count_fresh_runs as _;
use dartmap::interpixel::plumbing::ones as _;
use dartmap::interpixel::with_labels as _;
use dartmap::io as _;
use dartmap::io::ErrorKind as _;
use dartmap::io::LabelImage as _;
use dartmap::io::LabelReader as _;
use dartmap::io::Note as _;
use dartmap::io::ReadError as _;
use dartmap::io::ReadOptions as _;
use dartmap::io::WriteError as _;
use dartmap::io::can_write as _;
use dartmap::io::open as _;
use dartmap::io::open_bytes as _;
use dartmap::io::read as _;
use dartmap::io::write as _;
use dartmap::io::write_atomically as _;
use dartmap::map2 as _;
use dartmap::map2::Curve as _;
use dartmap::map2::Defect2 as _;
use dartmap::map2::Direction as _;
use dartmap::map2::LevelMap2 as _;
use dartmap::map2::Linels as _;
use dartmap::map2::Map2 as _;
use dartmap::map2::PlaneMap as _;
use dartmap::map2::Pointel as _;
use dartmap::map2::darts as _;
use dartmap::map2::interpixel as _;
use dartmap::map2::ndarray as _;
use dartmap::map2::plumbing as _;
use dartmap::map2::plumbing::Derived as _;
use dartmap::map2::plumbing::for_each_boundary_pointel as _;
use dartmap::map2::plumbing::image_defect as _;
use dartmap::map2::plumbing::junctions as _;
use dartmap::map2::plumbing::summary as _;
use dartmap::map2::regions as _;
use dartmap::map3 as _;
use dartmap::map3::Block as _;
use dartmap::map3::CellularMap3 as _;
use dartmap::map3::Defect3 as _;
use dartmap::map3::Edge as _;
use dartmap::map3::LevelFace as _;
use dartmap::map3::LevelMap3 as _;
use dartmap::map3::Map3 as _;
use dartmap::map3::PartialMap as _;
use dartmap::map3::Surfel as _;
use dartmap::map3::Vertex as _;
use dartmap::map3::darts as _;
use dartmap::map3::interpixel as _;
use dartmap::map3::ndarray as _;
use dartmap::map3::regions as _;
use dartmap::ndarray as _;
use dartmap::read as _;
use dartmap::regions as _;
use dartmap::regions::Bounded as _;
use dartmap::regions::EdgeId as _;
use dartmap::regions::EditError as _;
use dartmap::regions::ExtractError as _;
use dartmap::regions::ExtractOptions as _;
use dartmap::regions::Frontier as _;
use dartmap::regions::FrontierId as _;
use dartmap::regions::Junction as _;
use dartmap::regions::JunctionKind as _;
use dartmap::regions::NoGeometry as _;
use dartmap::regions::PaintError as _;
use dartmap::regions::PartitionDefect as _;
use dartmap::regions::Region as _;
use dartmap::regions::RegionId as _;
use dartmap::regions::RegionMap as _;
use dartmap::regions::Side as _;
use dartmap::regions::Summary as _;
use dartmap::regions::VertexId as _;
use dartmap::regions::interpixel as _;
use dartmap::regions::merge_methods as _;
use dartmap::regions::plumbing as _;
use dartmap::regions::plumbing::Groups as _;
use dartmap::regions::plumbing::Labels as _;
use dartmap::regions::plumbing::Measures as _;
use dartmap::regions::plumbing::Partition as _;
use dartmap::regions::plumbing::Runs as _;
use dartmap::regions::plumbing::UnionFind as _;
use dartmap::regions::plumbing::check_adjacent as _;
use dartmap::regions::plumbing::check_axes as _;
use dartmap::regions::plumbing::check_count as _;
use dartmap::regions::plumbing::check_darts as _;
use dartmap::regions::plumbing::check_level as _;
use dartmap::regions::plumbing::check_limit as _;
use dartmap::regions::plumbing::check_split as _;
use dartmap::regions::plumbing::edge_junction as _;
use dartmap::regions::plumbing::enclosure_tree as _;
use dartmap::regions::plumbing::finite_label as _;
use dartmap::regions::plumbing::inconsistent as _;
use dartmap::regions::plumbing::label_runs as _;
use dartmap::regions::plumbing::report_progress as _;
use dartmap::regions::plumbing::runs_merged as _;
use dartmap::regions::plumbing::runs_merged_smaller_than as _;
use dartmap::regions::plumbing::runs_merged_where as _;
use dartmap::regions::plumbing::vertex_junction as _;
use dartmap::regions::plumbing::widened_type as _;
use dartmap::regions::plumbing::wrong_dimension as _;
use dartmap::regions::region_map_methods as _;

const _: () = { fn f(a0: impl AsRef<std::path::Path>) -> Result<dartmap::AnyMap, dartmap::Error> { dartmap::read(a0) } };
const _: () = { fn f(x: &dartmap::AnyMap) { match x {
    dartmap::AnyMap::Map2(f0) => { let _: *const dartmap_map2::Map2 = f0; }
    dartmap::AnyMap::LevelMap2(f0) => { let _: *const dartmap_map2::LevelMap2 = f0; }
    dartmap::AnyMap::MatrixMap(f0) => { let _: *const dartmap_compact::MatrixMap = f0; }
    dartmap::AnyMap::RowsMap(f0) => { let _: *const dartmap_compact::RowsMap = f0; }
    dartmap::AnyMap::Map3(f0) => { let _: *const dartmap_map3::Map3 = f0; }
    dartmap::AnyMap::LevelMap3(f0) => { let _: *const dartmap_map3::LevelMap3 = f0; }
    dartmap::AnyMap::MapN(f0) => { let _: *const dartmap_implicit::MapN = f0; }
    _ => {}
} } };
const _: () = { fn f(x: &dartmap::Error) { match x {
    dartmap::Error::Read(f0) => { let _: *const dartmap_io::ReadError = f0; }
    dartmap::Error::Extract(f0) => { let _: *const dartmap_regions::ExtractError = f0; }
    dartmap::Error::Placement(f0) => { let _: *const dartmap_interpixel::BadPlacement = f0; }
    dartmap::Error::SpacingLength { steps: f0, dimension: f1, .. } => { let _: *const usize = f0; let _: *const usize = f1; }
    dartmap::Error::UnknownMethod { name: f0, .. } => { let _: *const String = f0; }
    dartmap::Error::Method { method: f0, dimension: f1, .. } => { let _: *const dartmap::Method = f0; let _: *const usize = f1; }
    dartmap::Error::Level { method: f0, level: f1, dimension: f2, .. } => { let _: *const dartmap::Method = f0; let _: *const usize = f1; let _: *const usize = f2; }
    dartmap::Error::NoGeometry(f0) => { let _: *const dartmap_regions::NoGeometry = f0; }
    dartmap::Error::Paint(f0) => { let _: *const dartmap_regions::PaintError = f0; }
    dartmap::Error::Archive(f0) => { let _: *const dartmap_export::ArchiveError = f0; }
    dartmap::Error::Edit(f0) => { let _: *const dartmap_regions::EditError = f0; }
    dartmap::Error::Export(f0) => { let _: *const dartmap_export::ExportError = f0; }
    dartmap::Error::UnknownExport { path: f0, .. } => { let _: *const std::path::PathBuf = f0; }
    dartmap::Error::RegionInName { path: f0, .. } => { let _: *const std::path::PathBuf = f0; }
    dartmap::Error::OutputDimension { output: f0, found: f1, .. } => { let _: *const &'static str = f0; let _: *const usize = f1; }
    dartmap::Error::UnusedOption { option: f0, output: f1, .. } => { let _: *const &'static str = f0; let _: *const &'static str = f1; }
    dartmap::Error::Write(f0) => { let _: *const dartmap_io::WriteError = f0; }
    dartmap::Error::Output { path: f0, cause: f1, .. } => { let _: *const std::path::PathBuf = f0; let _: *const std::io::Error = f1; }
    dartmap::Error::Invalid { defect: f0, .. } => { let _: *const Box<dyn std::error::Error + Send + Sync> = f0; }
    dartmap::Error::ShapeDiffers { painted: f0, expected: f1, .. } => { let _: *const Vec<usize> = f0; let _: *const Vec<usize> = f1; }
    dartmap::Error::PaintDiffers { index: f0, painted: f1, expected: f2, .. } => { let _: *const Vec<usize> = f0; let _: *const dartmap_interpixel::Label = f1; let _: *const dartmap_interpixel::Label = f2; }
    _ => {}
} } };
const _: () = { fn f(x: &dartmap::ExportFormat) { match x {
    dartmap::ExportFormat::GeoJson => {}
    dartmap::ExportFormat::TopoJson => {}
    dartmap::ExportFormat::Svg => {}
    dartmap::ExportFormat::Png => {}
    dartmap::ExportFormat::Ply => {}
    dartmap::ExportFormat::Obj => {}
    dartmap::ExportFormat::Stl => {}
    dartmap::ExportFormat::Vtp => {}
    dartmap::ExportFormat::GraphMl => {}
    dartmap::ExportFormat::Cgal => {}
    dartmap::ExportFormat::Archive => {}
    dartmap::ExportFormat::Labels => {}
    _ => {}
} } };
const _: () = { fn f(x: &dartmap::ExportOptions) { match x { dartmap::ExportOptions { selection: f0, simplify: f1, darts: f2, slice: f3, labels: f4, .. } => { let _: *const dartmap_export::Selection = f0; let _: *const f64 = f1; let _: *const Option<usize> = f2; let _: *const Option<dartmap_export::Slice> = f3; let _: *const bool = f4; } } } };
const _: () = { fn f(x: &dartmap::MapFile) { match x { dartmap::MapFile { .. } => { } } } };
const _: () = { fn f(x: &dartmap::MapOptions) { match x { dartmap::MapOptions { extract: f0, spacing: f1, method: f2, level: f3, .. } => { let _: *const dartmap_regions::ExtractOptions = f0; let _: *const Option<Vec<f64>> = f1; let _: *const dartmap::Method = f2; let _: *const Option<usize> = f3; } } } };
const _: () = { fn f(x: &dartmap::Method) { match x {
    dartmap::Method::Scan => {}
    dartmap::Method::Removal => {}
    dartmap::Method::Matrix => {}
    dartmap::Method::Rows => {}
    dartmap::Method::Implicit => {}
    _ => {}
} } };

const _: () = { const fn f() -> &'static [dartmap::Method] { <dartmap::Method>::ALL } };
const _: () = { const fn f(a0: dartmap::Method) -> &'static str { <dartmap::Method>::name(a0) } };
const _: () = { fn f(a0: &dartmap::AnyMap) -> dartmap_regions::Summary { <dartmap::AnyMap>::summary(a0) } };
const _: () = { fn f(a0: &dartmap::AnyMap) -> Option<dartmap_interpixel::Label> { <dartmap::AnyMap>::outside(a0) } };
const _: () = { fn f(a0: &dartmap::AnyMap) -> Result<(), dartmap::Error> { <dartmap::AnyMap>::validate(a0) } };
const _: () = { fn f(a0: &dartmap::AnyMap) -> Result<dartmap_interpixel::LabelArray, dartmap_regions::PaintError> { <dartmap::AnyMap>::paint(a0) } };
const _: () = { fn f(a0: &dartmap::AnyMap, a1: &dartmap::ExportOptions) -> Result<dartmap_export::Picture, dartmap::Error> { <dartmap::AnyMap>::picture(a0, a1) } };
const _: () = { fn f(a0: &dartmap::AnyMap, a1: &dartmap_export::PolygonOptions) -> Result<dartmap_export::Polygons, dartmap::Error> { <dartmap::AnyMap>::polygons(a0, a1) } };
const _: () = { fn f(a0: &dartmap::AnyMap, a1: &dartmap_export::Selection) -> Result<Vec<dartmap_export::Mesh>, dartmap::Error> { <dartmap::AnyMap>::meshes(a0, a1) } };
const _: () = { fn f(a0: &dartmap::AnyMap, a1: &dartmap_interpixel::LabelArray) -> Result<(), dartmap::Error> { <dartmap::AnyMap>::check(a0, a1) } };
const _: () = { fn f(a0: &dartmap::AnyMap, a1: dartmap_regions::RegionId) -> Option<Vec<dartmap_regions::Side>> { <dartmap::AnyMap>::outer_sides(a0, a1) } };
const _: () = { fn f(a0: &dartmap::AnyMap, a1: dartmap_regions::RegionId) -> Option<Vec<Vec<dartmap_regions::Side>>> { <dartmap::AnyMap>::inner_sides(a0, a1) } };
const _: () = { fn f(a0: &dartmap::AnyMap, a1: dartmap_regions::RegionId) -> Result<dartmap_export::Mesh, dartmap::Error> { <dartmap::AnyMap>::mesh(a0, a1) } };
const _: () = { fn f(a0: &dartmap::AnyMap, a1: dartmap_regions::RegionId, a2: dartmap_regions::RegionId) -> Result<dartmap::AnyMap, dartmap_regions::EditError> { <dartmap::AnyMap>::merged(a0, a1, a2) } };
const _: () = { fn f(a0: &dartmap::AnyMap, a1: impl AsRef<std::path::Path>, a2: &dartmap::ExportOptions) -> Result<Vec<dartmap_io::Note>, dartmap::Error> { <dartmap::AnyMap>::export(a0, a1, a2) } };
const _: () = { fn f(a0: &dartmap::AnyMap, a1: impl std::io::Write) -> std::io::Result<()> { <dartmap::AnyMap>::write_dump(a0, a1) } };
const _: () = { fn f(a0: &dartmap::AnyMap, a1: u64) -> Result<dartmap::AnyMap, dartmap_regions::EditError> { <dartmap::AnyMap>::merged_smaller_than(a0, a1) } };
const _: () = { fn f(a0: &dartmap::Error) -> Option<&'static str> { <dartmap::Error>::option(a0) } };
const _: () = { fn f(a0: &dartmap::MapOptions, a1: usize) -> Result<dartmap_interpixel::Placement, dartmap::Error> { <dartmap::MapOptions>::placement(a0, a1) } };
const _: () = { fn f(a0: &dartmap_interpixel::LabelArray, a1: &dartmap::MapOptions) -> Result<dartmap::AnyMap, dartmap::Error> { <dartmap::AnyMap>::from_labels(a0, a1) } };
const _: () = { fn f(a0: &dartmap_interpixel::LabelRuns, a1: &dartmap_regions::ExtractOptions) -> Result<dartmap::AnyMap, dartmap_regions::ExtractError> { <dartmap::AnyMap>::from_runs(a0, a1) } };
const _: () = { fn f(a0: &mut dartmap::AnyMap, a1: dartmap_interpixel::Placement) { <dartmap::AnyMap>::set_placement(a0, a1) } };
const _: () = { fn f(a0: dartmap::ExportFormat, a1: &[usize], a2: &dartmap::ExportOptions) -> Result<(), dartmap::Error> { <dartmap::ExportFormat>::check(a0, a1, a2) } };
const _: () = { fn f(a0: dartmap::ExportOptions, a1: bool) -> dartmap::ExportOptions { <dartmap::ExportOptions>::with_labels(a0, a1) } };
const _: () = { fn f(a0: dartmap::ExportOptions, a1: dartmap_export::Selection) -> dartmap::ExportOptions { <dartmap::ExportOptions>::with_selection(a0, a1) } };
const _: () = { fn f(a0: dartmap::ExportOptions, a1: f64) -> dartmap::ExportOptions { <dartmap::ExportOptions>::with_simplify(a0, a1) } };
const _: () = { fn f(a0: dartmap::ExportOptions, a1: Option<dartmap_export::Slice>) -> dartmap::ExportOptions { <dartmap::ExportOptions>::with_slice(a0, a1) } };
const _: () = { fn f(a0: dartmap::ExportOptions, a1: Option<usize>) -> dartmap::ExportOptions { <dartmap::ExportOptions>::with_darts(a0, a1) } };
const _: () = { fn f(a0: dartmap::MapFile, a1: &dartmap::MapOptions) -> Result<dartmap::AnyMap, dartmap::Error> { <dartmap::MapFile>::into_checked_map(a0, a1) } };
const _: () = { fn f(a0: dartmap::MapFile, a1: &dartmap::MapOptions) -> Result<dartmap::AnyMap, dartmap::Error> { <dartmap::MapFile>::into_map(a0, a1) } };
const _: () = { fn f(a0: dartmap::MapOptions, a1: dartmap::Method) -> dartmap::MapOptions { <dartmap::MapOptions>::with_method(a0, a1) } };
const _: () = { fn f(a0: dartmap::MapOptions, a1: dartmap_regions::ExtractOptions) -> dartmap::MapOptions { <dartmap::MapOptions>::with_extract(a0, a1) } };
const _: () = { fn f(a0: dartmap::MapOptions, a1: Option<Vec<f64>>) -> dartmap::MapOptions { <dartmap::MapOptions>::with_spacing(a0, a1) } };
const _: () = { fn f(a0: dartmap::MapOptions, a1: Option<usize>) -> dartmap::MapOptions { <dartmap::MapOptions>::with_level(a0, a1) } };
const _: () = { fn f(a0: impl AsRef<std::path::Path>, a1: &dartmap::ExportOptions) -> Result<dartmap::ExportFormat, dartmap::Error> { <dartmap::ExportFormat>::of(a0, a1) } };
const _: () = { fn f(a0: impl AsRef<std::path::Path>, a1: &dartmap_io::ReadOptions) -> Result<dartmap::MapFile, dartmap::Error> { <dartmap::MapFile>::open(a0, a1) } };
const _: () = { fn f(a0: impl AsRef<std::path::Path>, a1: &dartmap_io::ReadOptions, a2: u64) -> Result<dartmap::MapFile, dartmap::Error> { <dartmap::MapFile>::open_within(a0, a1, a2) } };
const _: () = { fn f(x: Box<dartmap::AnyMap>) -> Box<impl ?Sized + dartmap_regions::RegionMap + Clone + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap::Error>) -> Box<impl ?Sized + From<dartmap_export::ArchiveError> + From<dartmap_export::ExportError> + From<dartmap_interpixel::BadPlacement> + From<dartmap_io::ReadError> + From<dartmap_io::WriteError> + From<dartmap_regions::EditError> + From<dartmap_regions::ExtractError> + From<dartmap_regions::NoGeometry> + From<dartmap_regions::PaintError> + std::error::Error + std::fmt::Debug + std::fmt::Display + Send + Sync + Unpin> { x } };
const _: () = { fn f(x: Box<dartmap::ExportFormat>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::fmt::Debug + std::hash::Hash + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap::ExportOptions>) -> Box<impl ?Sized + Clone + PartialEq + Default + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap::MapFile>) -> Box<impl ?Sized + std::fmt::Debug + Send + Unpin> { x } };
const _: () = { fn f(x: Box<dartmap::MapOptions>) -> Box<impl ?Sized + Clone + Default + std::fmt::Debug + Send + Sync + Unpin> { x } };
const _: () = { fn f(x: Box<dartmap::Method>) -> Box<impl ?Sized + Clone + Eq + PartialEq + Default + std::fmt::Debug + std::fmt::Display + std::hash::Hash + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = dartmap::Error>> { x } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap::AnyMap) -> &'borrow [usize] { <dartmap::AnyMap>::shape(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap::AnyMap) -> &'borrow dartmap_interpixel::Placement { <dartmap::AnyMap>::placement(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap::AnyMap) -> impl ExactSizeIterator<Item = dartmap_regions::Frontier<'borrow, dartmap::AnyMap>> + DoubleEndedIterator + Clone { <dartmap::AnyMap>::frontiers(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap::AnyMap) -> impl ExactSizeIterator<Item = dartmap_regions::Region<'borrow, dartmap::AnyMap>> + DoubleEndedIterator + Clone { <dartmap::AnyMap>::regions(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap::AnyMap) -> Option<Box<dyn Iterator<Item = dartmap_regions::Junction> + 'borrow>> { <dartmap::AnyMap>::junctions(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap::AnyMap, a1: &[usize]) -> Result<Option<dartmap_regions::Region<'borrow, dartmap::AnyMap>>, dartmap_regions::NoGeometry> { <dartmap::AnyMap>::region_at(a0, a1) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap::AnyMap, a1: dartmap_regions::FrontierId) -> Option<dartmap_regions::Frontier<'borrow, dartmap::AnyMap>> { <dartmap::AnyMap>::frontier(a0, a1) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap::AnyMap, a1: dartmap_regions::RegionId) -> Option<dartmap_regions::Region<'borrow, dartmap::AnyMap>> { <dartmap::AnyMap>::region(a0, a1) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap::Error) -> Option<&'borrow std::path::Path> { <dartmap::Error>::path(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap::Error) -> Option<&'borrow str> { <dartmap::Error>::hint(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap::MapFile) -> &'borrow [dartmap_io::Note] { <dartmap::MapFile>::notes(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap::MapFile) -> &'borrow [usize] { <dartmap::MapFile>::shape(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap::MapFile) -> &'borrow dartmap_interpixel::Placement { <dartmap::MapFile>::placement(a0) } };
const _: () = { fn f<'m>(a0: &'m dartmap::AnyMap, a1: impl FnMut(dartmap_regions::Frontier<'m, dartmap::AnyMap>) -> bool) -> Result<dartmap::AnyMap, dartmap_regions::EditError> { <dartmap::AnyMap>::merged_where(a0, a1) } };
const _: () = { fn f<T: dartmap_interpixel::Sample, D: dartmap::ndarray::Dimension>(a0: dartmap::ndarray::ArrayView<'_, T, D>) -> Result<dartmap::AnyMap, dartmap::Error> { <dartmap::AnyMap>::extract::<T, D>(a0) } };
const _: () = { fn f<T: dartmap_interpixel::Sample, D: dartmap::ndarray::Dimension>(a0: dartmap::ndarray::ArrayView<'_, T, D>, a1: &dartmap::MapOptions) -> Result<dartmap::AnyMap, dartmap::Error> { <dartmap::AnyMap>::extract_with::<T, D>(a0, a1) } };
