// Written by `cargo xtask record`. Never edit it: users' programs rely on each line.

use dartmap_map2::Curve as _;
use dartmap_map2::Defect2 as _;
use dartmap_map2::Direction as _;
use dartmap_map2::LevelMap2 as _;
use dartmap_map2::Linels as _;
use dartmap_map2::Map2 as _;
use dartmap_map2::PlaneMap as _;
use dartmap_map2::Pointel as _;
use dartmap_map2::darts as _;
use dartmap_map2::darts::AsGMap as _;
use dartmap_map2::darts::CellAttributes as _;
use dartmap_map2::darts::Change as _;
use dartmap_map2::darts::Combinatorial as _;
use dartmap_map2::darts::CombinatorialMap as _;
use dartmap_map2::darts::ConversionError as _;
use dartmap_map2::darts::Dart as _;
use dartmap_map2::darts::DartName as _;
use dartmap_map2::darts::Defect as _;
use dartmap_map2::darts::DualGMap as _;
use dartmap_map2::darts::DualMap as _;
use dartmap_map2::darts::GMap as _;
use dartmap_map2::darts::Generalized as _;
use dartmap_map2::darts::GeneralizedMap as _;
use dartmap_map2::darts::HalfDart as _;
use dartmap_map2::darts::Isomorphism as _;
use dartmap_map2::darts::Kind as _;
use dartmap_map2::darts::Map as _;
use dartmap_map2::darts::Refusal as _;
use dartmap_map2::darts::StoredMap as _;
use dartmap_map2::darts::TableError as _;
use dartmap_map2::darts::TooManyDarts as _;
use dartmap_map2::darts::Topology as _;
use dartmap_map2::darts::validate_gmap as _;
use dartmap_map2::darts::validate_map as _;
use dartmap_map2::interpixel as _;
use dartmap_map2::interpixel::BadPlacement as _;
use dartmap_map2::interpixel::BadPrecode as _;
use dartmap_map2::interpixel::BadRuns as _;
use dartmap_map2::interpixel::Label as _;
use dartmap_map2::interpixel::LabelArray as _;
use dartmap_map2::interpixel::LabelRuns as _;
use dartmap_map2::interpixel::LabelStream as _;
use dartmap_map2::interpixel::NotALabel as _;
use dartmap_map2::interpixel::PartialPrecode as _;
use dartmap_map2::interpixel::Placement as _;
use dartmap_map2::interpixel::Precode as _;
use dartmap_map2::interpixel::Sample as _;
use dartmap_map2::interpixel::SampleType as _;
use dartmap_map2::interpixel::StreamError as _;
use dartmap_map2::interpixel::TooManyPixels as _;
use dartmap_map2::interpixel::ndarray as _;
use dartmap_map2::interpixel::plumbing as _;
use dartmap_map2::interpixel::plumbing::BoundaryPlanes as _;
use dartmap_map2::interpixel::plumbing::Frame as _;
use dartmap_map2::interpixel::plumbing::Kernel as _;
use dartmap_map2::interpixel::plumbing::count_fresh_runs as _;
use dartmap_map2::interpixel::plumbing::ones as _;
use dartmap_map2::interpixel::with_labels as _;
use dartmap_map2::ndarray as _;
use dartmap_map2::plumbing as _;
use dartmap_map2::plumbing::Derived as _;
use dartmap_map2::plumbing::for_each_boundary_pointel as _;
use dartmap_map2::plumbing::image_defect as _;
use dartmap_map2::plumbing::junctions as _;
use dartmap_map2::plumbing::summary as _;
use dartmap_map2::regions as _;
use dartmap_map2::regions::Bounded as _;
use dartmap_map2::regions::EdgeId as _;
use dartmap_map2::regions::EditError as _;
use dartmap_map2::regions::ExtractError as _;
use dartmap_map2::regions::ExtractOptions as _;
use dartmap_map2::regions::Frontier as _;
use dartmap_map2::regions::FrontierId as _;
use dartmap_map2::regions::Junction as _;
use dartmap_map2::regions::JunctionKind as _;
use dartmap_map2::regions::NoGeometry as _;
use dartmap_map2::regions::PaintError as _;
use dartmap_map2::regions::PartitionDefect as _;
use dartmap_map2::regions::Region as _;
use dartmap_map2::regions::RegionId as _;
use dartmap_map2::regions::RegionMap as _;
use dartmap_map2::regions::Side as _;
use dartmap_map2::regions::Summary as _;
use dartmap_map2::regions::VertexId as _;
use dartmap_map2::regions::interpixel as _;
use dartmap_map2::regions::merge_methods as _;
use dartmap_map2::regions::plumbing as _;
use dartmap_map2::regions::plumbing::Groups as _;
use dartmap_map2::regions::plumbing::Labels as _;
use dartmap_map2::regions::plumbing::Measures as _;
use dartmap_map2::regions::plumbing::Partition as _;
use dartmap_map2::regions::plumbing::Runs as _;
use dartmap_map2::regions::plumbing::UnionFind as _;
use dartmap_map2::regions::plumbing::check_adjacent as _;
use dartmap_map2::regions::plumbing::check_axes as _;
use dartmap_map2::regions::plumbing::check_count as _;
use dartmap_map2::regions::plumbing::check_darts as _;
use dartmap_map2::regions::plumbing::check_level as _;
use dartmap_map2::regions::plumbing::check_limit as _;
use dartmap_map2::regions::plumbing::check_split as _;
use dartmap_map2::regions::plumbing::edge_junction as _;
use dartmap_map2::regions::plumbing::enclosure_tree as _;
use dartmap_map2::regions::plumbing::finite_label as _;
use dartmap_map2::regions::plumbing::inconsistent as _;
use dartmap_map2::regions::plumbing::label_runs as _;
use dartmap_map2::regions::plumbing::report_progress as _;
use dartmap_map2::regions::plumbing::runs_merged as _;
use dartmap_map2::regions::plumbing::runs_merged_smaller_than as _;
use dartmap_map2::regions::plumbing::runs_merged_where as _;
use dartmap_map2::regions::plumbing::vertex_junction as _;
use dartmap_map2::regions::plumbing::widened_type as _;
use dartmap_map2::regions::plumbing::wrong_dimension as _;
use dartmap_map2::regions::region_map_methods as _;

const _: () = { fn f(a0: &dartmap_regions::plumbing::Partition, a1: impl ExactSizeIterator<Item = dartmap_regions::RegionId>, a2: usize, a3: usize) -> dartmap_regions::Summary { dartmap_map2::plumbing::summary(a0, a1, a2, a3) } };
const _: () = { fn f(a0: &impl dartmap_map2::PlaneMap) -> impl Iterator<Item = dartmap_regions::Junction> { dartmap_map2::plumbing::junctions(a0) } };
const _: () = { fn f(a0: impl std::fmt::Display) -> dartmap_map2::Defect2 { dartmap_map2::plumbing::image_defect(a0) } };
const _: () = { fn f(x: &dartmap_map2::Defect2) { match x {
    dartmap_map2::Defect2::Darts(f0) => { let _: *const dartmap_darts::Defect<dartmap_regions::Side> = f0; }
    dartmap_map2::Defect2::Partition(f0) => { let _: *const dartmap_regions::PartitionDefect = f0; }
    dartmap_map2::Defect2::Gap { dart: f0, .. } => { let _: *const dartmap_regions::Side = f0; }
    dartmap_map2::Defect2::MixedFace { dart: f0, .. } => { let _: *const dartmap_regions::Side = f0; }
    dartmap_map2::Defect2::Degree { dart: f0, .. } => { let _: *const dartmap_regions::Side = f0; }
    dartmap_map2::Defect2::Level { dart: f0, .. } => { let _: *const dartmap_regions::Side = f0; }
    dartmap_map2::Defect2::Image { cause: f0, .. } => { let _: *const String = f0; }
    _ => {}
} } };
const _: () = { fn f(x: &dartmap_map2::Direction) { match x {
    dartmap_map2::Direction::East => {}
    dartmap_map2::Direction::South => {}
    dartmap_map2::Direction::West => {}
    dartmap_map2::Direction::North => {}
} } };
const _: () = { fn f(x: &dartmap_map2::LevelMap2) { match x { dartmap_map2::LevelMap2 { .. } => { } } } };
const _: () = { fn f(x: &dartmap_map2::Map2) { match x { dartmap_map2::Map2 { .. } => { } } } };
const _: () = { fn f(x: &dartmap_map2::Pointel) { match x { dartmap_map2::Pointel { y: f0, x: f1 } => { let _: *const u32 = f0; let _: *const u32 = f1; } } } };
const _: () = { fn f(x: &dartmap_map2::plumbing::Derived) { match x { dartmap_map2::plumbing::Derived { .. } => { } } } };
const _: () = { fn f(x: dartmap::LevelMap2) -> dartmap_map2::LevelMap2 { x } };
const _: () = { fn f(x: dartmap::Map2) -> dartmap_map2::Map2 { x } };
const _: () = { fn f(x: dartmap::map2::Defect2) -> dartmap_map2::Defect2 { x } };
const _: () = { fn f(x: dartmap::map2::Direction) -> dartmap_map2::Direction { x } };
const _: () = { fn f(x: dartmap::map2::LevelMap2) -> dartmap_map2::LevelMap2 { x } };
const _: () = { fn f(x: dartmap::map2::Map2) -> dartmap_map2::Map2 { x } };
const _: () = { fn f(x: dartmap::map2::Pointel) -> dartmap_map2::Pointel { x } };
const _: () = { fn f(x: dartmap::map2::plumbing::Derived) -> dartmap_map2::plumbing::Derived { x } };
const _: () = { fn f(x: dartmap_compact::map2::Defect2) -> dartmap_map2::Defect2 { x } };
const _: () = { fn f(x: dartmap_compact::map2::Direction) -> dartmap_map2::Direction { x } };
const _: () = { fn f(x: dartmap_compact::map2::LevelMap2) -> dartmap_map2::LevelMap2 { x } };
const _: () = { fn f(x: dartmap_compact::map2::Map2) -> dartmap_map2::Map2 { x } };
const _: () = { fn f(x: dartmap_compact::map2::Pointel) -> dartmap_map2::Pointel { x } };
const _: () = { fn f(x: dartmap_compact::map2::plumbing::Derived) -> dartmap_map2::plumbing::Derived { x } };
const _: () = { fn f<S>(x: &dartmap_map2::Curve<S>) { match x { dartmap_map2::Curve { .. } => { } } } };
const _: () = { fn f<S>(x: &dartmap_map2::Linels<S>) { match x { dartmap_map2::Linels { .. } => { } } } };
const _: () = { fn f<S>(x: dartmap::map2::Curve<S>) -> dartmap_map2::Curve<S> { x } };
const _: () = { fn f<S>(x: dartmap::map2::Linels<S>) -> dartmap_map2::Linels<S> { x } };
const _: () = { fn f<S>(x: dartmap_compact::map2::Curve<S>) -> dartmap_map2::Curve<S> { x } };
const _: () = { fn f<S>(x: dartmap_compact::map2::Linels<S>) -> dartmap_map2::Linels<S> { x } };
const _: () = { fn f<T: dartmap_interpixel::Sample>(a0: dartmap::ndarray::ArrayView2<'_, T>, a1: &dartmap_regions::ExtractOptions, a2: impl FnMut(dartmap_map2::Pointel, [bool; 4]) -> Result<(), dartmap_regions::ExtractError>) -> Result<(), dartmap_regions::ExtractError> { dartmap_map2::plumbing::for_each_boundary_pointel::<T>(a0, a1, a2) } };
const _: () = { fn f<This: dartmap_map2::PlaneMap>(a0: &This) -> impl ExactSizeIterator<Item = dartmap_regions::Side> + Clone { <This as dartmap_map2::PlaneMap>::sides(a0) } };
const _: () = { fn f<This: dartmap_map2::PlaneMap>(a0: &This, a1: dartmap_regions::Side) -> dartmap_map2::Curve<impl Iterator<Item = dartmap_map2::Direction> + Clone> { <This as dartmap_map2::PlaneMap>::curve(a0, a1) } };
const _: () = { fn f<This: dartmap_map2::PlaneMap>(a0: &This, a1: dartmap_regions::Side) -> dartmap_regions::Side { <This as dartmap_map2::PlaneMap>::next_side(a0, a1) } };
const _: () = { fn f<This: dartmap_map2::PlaneMap>(a0: &This, a1: dartmap_regions::Side) -> dartmap_regions::Side { <This as dartmap_map2::PlaneMap>::previous_side(a0, a1) } };
const _: () = { fn f<This: dartmap_map2::PlaneMap>(a0: &This, a1: dartmap_regions::Side) -> impl Iterator<Item = dartmap_regions::Side> + Clone { <This as dartmap_map2::PlaneMap>::sides_along(a0, a1) } };
const _: () = { fn f<This: dartmap_map2::PlaneMap>(a0: &This, a1: dartmap_regions::Side) -> impl Iterator<Item = dartmap_regions::Side> + Clone { <This as dartmap_map2::PlaneMap>::sides_around(a0, a1) } };
const _: () = { fn f<This: dartmap_map2::PlaneMap>(x: This) -> impl dartmap_regions::Bounded { x } };
const _: () = { struct Mine<This>(This); impl<This> dartmap_map2::PlaneMap for Mine<This> where Self: dartmap_regions::Bounded {
    fn next_side(self: &Self, _: dartmap_regions::Side) -> dartmap_regions::Side { crate::any::<dartmap_regions::Side>() }
    fn curve(self: &Self, _: dartmap_regions::Side) -> dartmap_map2::Curve<impl Iterator<Item = dartmap_map2::Direction> + Clone> { crate::any::<dartmap_map2::Curve<std::iter::Empty<dartmap_map2::Direction>>>() }
    fn previous_side(self: &Self, _: dartmap_regions::Side) -> dartmap_regions::Side { crate::any::<dartmap_regions::Side>() }
    fn sides_around(self: &Self, _: dartmap_regions::Side) -> impl Iterator<Item = dartmap_regions::Side> + Clone { crate::any::<std::iter::Empty<dartmap_regions::Side>>() }
    fn sides_along(self: &Self, _: dartmap_regions::Side) -> impl Iterator<Item = dartmap_regions::Side> + Clone { crate::any::<std::iter::Empty<dartmap_regions::Side>>() }
    fn sides(self: &Self) -> impl ExactSizeIterator<Item = dartmap_regions::Side> + Clone { crate::any::<std::iter::Empty<dartmap_regions::Side>>() }
} };
const _: () = { struct Mine<This>(This); impl<This> dartmap_map2::PlaneMap for Mine<This> where Self: dartmap_regions::Bounded {
    fn next_side(self: &Self, _: dartmap_regions::Side) -> dartmap_regions::Side { crate::any::<dartmap_regions::Side>() }
    fn curve(self: &Self, _: dartmap_regions::Side) -> dartmap_map2::Curve<impl Iterator<Item = dartmap_map2::Direction> + Clone> { crate::any::<dartmap_map2::Curve<std::iter::Empty<dartmap_map2::Direction>>>() }
} };

const _: () = { const fn f() -> [dartmap_map2::Direction; 4] { <dartmap_map2::Direction>::ALL } };
const _: () = { const fn f() -> usize { <dartmap_map2::LevelMap2>::TOP } };
const _: () = { const fn f(a0: dartmap_map2::Direction) -> bool { <dartmap_map2::Direction>::is_horizontal(a0) } };
const _: () = { const fn f(a0: dartmap_map2::Direction) -> dartmap_map2::Direction { <dartmap_map2::Direction>::opposite(a0) } };
const _: () = { const fn f(a0: dartmap_map2::Direction, a1: u8) -> dartmap_map2::Direction { <dartmap_map2::Direction>::turned(a0, a1) } };
const _: () = { const fn f(a0: dartmap_map2::Pointel, a1: dartmap_map2::Direction) -> dartmap_map2::Pointel { <dartmap_map2::Pointel>::step(a0, a1) } };
const _: () = { const fn f(a0: u32, a1: u32) -> dartmap_map2::Pointel { <dartmap_map2::Pointel>::new(a0, a1) } };
const _: () = { fn f(a0: &dartmap_interpixel::LabelRuns, a1: &dartmap_regions::ExtractOptions) -> Result<dartmap_map2::Map2, dartmap_regions::ExtractError> { <dartmap_map2::Map2>::from_runs(a0, a1) } };
const _: () = { fn f(a0: &dartmap_map2::LevelMap2) -> dartmap_regions::Summary { <dartmap_map2::LevelMap2>::summary(a0) } };
const _: () = { fn f(a0: &dartmap_map2::LevelMap2) -> Option<dartmap_interpixel::Label> { <dartmap_map2::LevelMap2>::outside(a0) } };
const _: () = { fn f(a0: &dartmap_map2::LevelMap2) -> Result<(), dartmap_map2::Defect2> { <dartmap_map2::LevelMap2>::validate(a0) } };
const _: () = { fn f(a0: &dartmap_map2::LevelMap2) -> Result<dartmap_interpixel::LabelArray, dartmap_regions::PaintError> { <dartmap_map2::LevelMap2>::paint(a0) } };
const _: () = { fn f(a0: &dartmap_map2::LevelMap2) -> usize { <dartmap_map2::LevelMap2>::dart_count(a0) } };
const _: () = { fn f(a0: &dartmap_map2::LevelMap2) -> usize { <dartmap_map2::LevelMap2>::heap_bytes(a0) } };
const _: () = { fn f(a0: &dartmap_map2::LevelMap2) -> usize { <dartmap_map2::LevelMap2>::level(a0) } };
const _: () = { fn f(a0: &dartmap_map2::LevelMap2, a1: dartmap_darts::Dart) -> Option<dartmap_map2::Curve<impl Iterator<Item = dartmap_map2::Direction> + Clone>> { <dartmap_map2::LevelMap2>::curve_of(a0, a1) } };
const _: () = { fn f(a0: &dartmap_map2::LevelMap2, a1: dartmap_darts::Dart) -> Option<dartmap_regions::RegionId> { <dartmap_map2::LevelMap2>::region_of(a0, a1) } };
const _: () = { fn f(a0: &dartmap_map2::LevelMap2, a1: dartmap_darts::Dart) -> Option<dartmap_regions::Side> { <dartmap_map2::LevelMap2>::side_of(a0, a1) } };
const _: () = { fn f(a0: &dartmap_map2::LevelMap2, a1: dartmap_regions::RegionId) -> Option<dartmap_darts::Dart> { <dartmap_map2::LevelMap2>::outer_dart(a0, a1) } };
const _: () = { fn f(a0: &dartmap_map2::Map2) -> dartmap_regions::Summary { <dartmap_map2::Map2>::summary(a0) } };
const _: () = { fn f(a0: &dartmap_map2::Map2) -> Option<dartmap_interpixel::Label> { <dartmap_map2::Map2>::outside(a0) } };
const _: () = { fn f(a0: &dartmap_map2::Map2) -> Result<(), dartmap_map2::Defect2> { <dartmap_map2::Map2>::validate(a0) } };
const _: () = { fn f(a0: &dartmap_map2::Map2) -> Result<dartmap_interpixel::LabelArray, dartmap_regions::PaintError> { <dartmap_map2::Map2>::paint(a0) } };
const _: () = { fn f(a0: &dartmap_map2::Map2) -> usize { <dartmap_map2::Map2>::dart_count(a0) } };
const _: () = { fn f(a0: &dartmap_map2::Map2) -> usize { <dartmap_map2::Map2>::heap_bytes(a0) } };
const _: () = { fn f(a0: &dartmap_map2::Map2, a1: &dartmap_map2::Map2) -> bool { <dartmap_map2::Map2>::is_equivalent(a0, a1) } };
const _: () = { fn f(a0: &dartmap_map2::Map2, a1: dartmap_regions::RegionId) -> Option<dartmap_regions::Side> { <dartmap_map2::Map2>::outer_dart(a0, a1) } };
const _: () = { fn f(a0: &dartmap_map2::Map2, a1: dartmap_regions::RegionId, a2: dartmap_interpixel::Label, a3: impl FnMut([usize; 2]) -> bool) -> Result<dartmap_map2::Map2, dartmap_regions::EditError> { <dartmap_map2::Map2>::split(a0, a1, a2, a3) } };
const _: () = { fn f(a0: &dartmap_map2::Map2, a1: dartmap_regions::RegionId, a2: dartmap_regions::RegionId) -> Result<dartmap_map2::Map2, dartmap_regions::EditError> { <dartmap_map2::Map2>::merged(a0, a1, a2) } };
const _: () = { fn f(a0: &dartmap_map2::Map2, a1: dartmap_regions::Side) -> Option<dartmap_regions::RegionId> { <dartmap_map2::Map2>::region_of(a0, a1) } };
const _: () = { fn f(a0: &dartmap_map2::Map2, a1: dartmap_regions::Side) -> Option<dartmap_regions::Side> { <dartmap_map2::Map2>::side_of(a0, a1) } };
const _: () = { fn f(a0: &dartmap_map2::Map2, a1: u64) -> Result<dartmap_map2::Map2, dartmap_regions::EditError> { <dartmap_map2::Map2>::merged_smaller_than(a0, a1) } };
const _: () = { fn f(a0: &impl dartmap_map2::PlaneMap) -> Result<dartmap_map2::Map2, dartmap_regions::ExtractError> { <dartmap_map2::Map2>::from_map(a0) } };
const _: () = { fn f(a0: &mut dartmap_map2::LevelMap2, a1: dartmap_interpixel::Placement) { <dartmap_map2::LevelMap2>::set_placement(a0, a1) } };
const _: () = { fn f(a0: &mut dartmap_map2::Map2, a1: dartmap_interpixel::Placement) { <dartmap_map2::Map2>::set_placement(a0, a1) } };
const _: () = { fn f(a0: &mut dyn dartmap_interpixel::LabelStream, a1: &dartmap_regions::ExtractOptions) -> Result<dartmap_map2::Map2, dartmap_regions::ExtractError> { <dartmap_map2::Map2>::from_stream(a0, a1) } };
const _: () = { fn f(x: Box<dartmap_map2::Defect2>) -> Box<impl ?Sized + Clone + Eq + PartialEq + From<dartmap_darts::Defect<dartmap_regions::Side>> + From<dartmap_regions::PartitionDefect> + std::error::Error + std::fmt::Debug + std::fmt::Display + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_map2::Direction>) -> Box<impl ?Sized + Clone + Eq + Ord + PartialEq + PartialOrd + std::fmt::Debug + std::hash::Hash + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_map2::LevelMap2>) -> Box<impl ?Sized + dartmap_darts::Map<Dart = dartmap_darts::Dart> + dartmap_regions::Bounded + dartmap_regions::RegionMap + Clone + PartialEq + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_map2::Map2>) -> Box<impl ?Sized + dartmap_darts::Map<Dart = dartmap_regions::Side> + dartmap_map2::PlaneMap + dartmap_regions::Bounded + dartmap_regions::RegionMap + Clone + PartialEq + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_map2::Pointel>) -> Box<impl ?Sized + Clone + Eq + Ord + PartialEq + PartialOrd + Default + std::fmt::Debug + std::fmt::Display + std::hash::Hash + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_map2::plumbing::Derived>) -> Box<impl ?Sized + Clone + Default + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_map2::LevelMap2) -> &'borrow [usize] { <dartmap_map2::LevelMap2>::shape(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_map2::LevelMap2) -> &'borrow dartmap_interpixel::Placement { <dartmap_map2::LevelMap2>::placement(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_map2::LevelMap2) -> &'borrow dartmap_map2::Map2 { <dartmap_map2::LevelMap2>::top(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_map2::LevelMap2) -> impl ExactSizeIterator<Item = dartmap_regions::Frontier<'borrow, dartmap_map2::LevelMap2>> + DoubleEndedIterator + Clone { <dartmap_map2::LevelMap2>::frontiers(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_map2::LevelMap2) -> impl ExactSizeIterator<Item = dartmap_regions::Region<'borrow, dartmap_map2::LevelMap2>> + DoubleEndedIterator + Clone { <dartmap_map2::LevelMap2>::regions(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_map2::LevelMap2) -> Option<Box<dyn Iterator<Item = dartmap_regions::Junction> + 'borrow>> { <dartmap_map2::LevelMap2>::junctions(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_map2::LevelMap2, a1: &[usize]) -> Result<Option<dartmap_regions::Region<'borrow, dartmap_map2::LevelMap2>>, dartmap_regions::NoGeometry> { <dartmap_map2::LevelMap2>::region_at(a0, a1) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_map2::LevelMap2, a1: dartmap_regions::FrontierId) -> Option<dartmap_regions::Frontier<'borrow, dartmap_map2::LevelMap2>> { <dartmap_map2::LevelMap2>::frontier(a0, a1) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_map2::LevelMap2, a1: dartmap_regions::RegionId) -> Option<dartmap_regions::Region<'borrow, dartmap_map2::LevelMap2>> { <dartmap_map2::LevelMap2>::region(a0, a1) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_map2::Map2) -> &'borrow [usize] { <dartmap_map2::Map2>::shape(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_map2::Map2) -> &'borrow dartmap_interpixel::Placement { <dartmap_map2::Map2>::placement(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_map2::Map2) -> impl ExactSizeIterator<Item = dartmap_regions::Frontier<'borrow, dartmap_map2::Map2>> + DoubleEndedIterator + Clone { <dartmap_map2::Map2>::frontiers(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_map2::Map2) -> impl ExactSizeIterator<Item = dartmap_regions::Region<'borrow, dartmap_map2::Map2>> + DoubleEndedIterator + Clone { <dartmap_map2::Map2>::regions(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_map2::Map2) -> Option<Box<dyn Iterator<Item = dartmap_regions::Junction> + 'borrow>> { <dartmap_map2::Map2>::junctions(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_map2::Map2, a1: &[usize]) -> Result<Option<dartmap_regions::Region<'borrow, dartmap_map2::Map2>>, dartmap_regions::NoGeometry> { <dartmap_map2::Map2>::region_at(a0, a1) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_map2::Map2, a1: dartmap_regions::FrontierId) -> Option<dartmap_regions::Frontier<'borrow, dartmap_map2::Map2>> { <dartmap_map2::Map2>::frontier(a0, a1) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_map2::Map2, a1: dartmap_regions::RegionId) -> Option<dartmap_regions::Region<'borrow, dartmap_map2::Map2>> { <dartmap_map2::Map2>::region(a0, a1) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_map2::plumbing::Derived, a1: &impl dartmap_map2::PlaneMap) -> &'borrow dartmap_regions::plumbing::Measures { <dartmap_map2::plumbing::Derived>::measures(a0, a1) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_map2::plumbing::Derived, a1: &impl dartmap_map2::PlaneMap) -> &'borrow dartmap_regions::plumbing::Runs { <dartmap_map2::plumbing::Derived>::runs(a0, a1) } };
const _: () = { fn f<'m>(a0: &'m dartmap_map2::Map2, a1: impl FnMut(dartmap_regions::Frontier<'m, dartmap_map2::Map2>) -> bool) -> Result<dartmap_map2::Map2, dartmap_regions::EditError> { <dartmap_map2::Map2>::merged_where(a0, a1) } };
const _: () = { fn f<S: Clone>(x: Box<dartmap_map2::Curve<S>>) -> Box<impl ?Sized + Clone> { x } };
const _: () = { fn f<S: Clone>(x: Box<dartmap_map2::Linels<S>>) -> Box<impl ?Sized + Clone> { x } };
const _: () = { fn f<S: std::fmt::Debug>(x: Box<dartmap_map2::Curve<S>>) -> Box<impl ?Sized + std::fmt::Debug> { x } };
const _: () = { fn f<S: std::fmt::Debug>(x: Box<dartmap_map2::Linels<S>>) -> Box<impl ?Sized + std::fmt::Debug> { x } };
const _: () = { fn f<S: Iterator<Item = dartmap_map2::Direction>>(a0: &dartmap_map2::Curve<S>) -> dartmap_map2::Pointel { <dartmap_map2::Curve<S>>::start(a0) } };
const _: () = { fn f<S: Iterator<Item = dartmap_map2::Direction>>(a0: dartmap_map2::Curve<S>) -> S { <dartmap_map2::Curve<S>>::steps(a0) } };
const _: () = { fn f<S: Iterator<Item = dartmap_map2::Direction>>(a0: dartmap_map2::Curve<S>) -> dartmap_map2::Linels<S> { <dartmap_map2::Curve<S>>::linels(a0) } };
const _: () = { fn f<S: Iterator<Item = dartmap_map2::Direction>>(a0: dartmap_map2::Curve<S>) -> dartmap_map2::Pointel { <dartmap_map2::Curve<S>>::end(a0) } };
const _: () = { fn f<S: Iterator<Item = dartmap_map2::Direction>>(a0: dartmap_map2::Curve<S>) -> impl Iterator<Item = dartmap_map2::Pointel> { <dartmap_map2::Curve<S>>::corners(a0) } };
const _: () = { fn f<S: Iterator<Item = dartmap_map2::Direction>>(a0: dartmap_map2::Curve<S>) -> impl Iterator<Item = dartmap_map2::Pointel> { <dartmap_map2::Curve<S>>::pointels(a0) } };
const _: () = { fn f<S: Iterator<Item = dartmap_map2::Direction>>(a0: dartmap_map2::Pointel, a1: impl IntoIterator<IntoIter = S>) -> dartmap_map2::Curve<S> { <dartmap_map2::Curve<S>>::new(a0, a1) } };
const _: () = { fn f<S: Iterator<Item = dartmap_map2::Direction>>(x: Box<dartmap_map2::Linels<S>>) -> Box<impl ?Sized + Iterator<Item = (dartmap_map2::Pointel, dartmap_map2::Direction)>> { x } };
const _: () = { fn f<S>(x: Box<dartmap_map2::Curve<S>>) -> Box<impl ?Sized + Send> where S: Send { x } };
const _: () = { fn f<S>(x: Box<dartmap_map2::Curve<S>>) -> Box<impl ?Sized + Sync> where S: Sync { x } };
const _: () = { fn f<S>(x: Box<dartmap_map2::Curve<S>>) -> Box<impl ?Sized + Unpin> where S: Unpin { x } };
const _: () = { fn f<S>(x: Box<dartmap_map2::Curve<S>>) -> Box<impl ?Sized + std::panic::RefUnwindSafe> where S: std::panic::RefUnwindSafe { x } };
const _: () = { fn f<S>(x: Box<dartmap_map2::Curve<S>>) -> Box<impl ?Sized + std::panic::UnwindSafe> where S: std::panic::UnwindSafe { x } };
const _: () = { fn f<S>(x: Box<dartmap_map2::Linels<S>>) -> Box<impl ?Sized + Send> where S: Send { x } };
const _: () = { fn f<S>(x: Box<dartmap_map2::Linels<S>>) -> Box<impl ?Sized + Sync> where S: Sync { x } };
const _: () = { fn f<S>(x: Box<dartmap_map2::Linels<S>>) -> Box<impl ?Sized + Unpin> where S: Unpin { x } };
const _: () = { fn f<S>(x: Box<dartmap_map2::Linels<S>>) -> Box<impl ?Sized + std::panic::RefUnwindSafe> where S: std::panic::RefUnwindSafe { x } };
const _: () = { fn f<S>(x: Box<dartmap_map2::Linels<S>>) -> Box<impl ?Sized + std::panic::UnwindSafe> where S: std::panic::UnwindSafe { x } };
const _: () = { fn f<T: dartmap_interpixel::Sample>(a0: dartmap::ndarray::ArrayView2<'_, T>) -> Result<dartmap_map2::Map2, dartmap_regions::ExtractError> { <dartmap_map2::Map2>::extract::<T>(a0) } };
const _: () = { fn f<T: dartmap_interpixel::Sample>(a0: dartmap::ndarray::ArrayView2<'_, T>, a1: &dartmap_regions::ExtractOptions) -> Result<dartmap_map2::Map2, dartmap_regions::ExtractError> { <dartmap_map2::Map2>::by_removal::<T>(a0, a1) } };
const _: () = { fn f<T: dartmap_interpixel::Sample>(a0: dartmap::ndarray::ArrayView2<'_, T>, a1: &dartmap_regions::ExtractOptions) -> Result<dartmap_map2::Map2, dartmap_regions::ExtractError> { <dartmap_map2::Map2>::extract_with::<T>(a0, a1) } };
const _: () = { fn f<T: dartmap_interpixel::Sample>(a0: dartmap::ndarray::ArrayView2<'_, T>, a1: usize) -> Result<dartmap_map2::LevelMap2, dartmap_regions::ExtractError> { <dartmap_map2::LevelMap2>::extract::<T>(a0, a1) } };
const _: () = { fn f<T: dartmap_interpixel::Sample>(a0: dartmap::ndarray::ArrayView2<'_, T>, a1: usize, a2: &dartmap_regions::ExtractOptions) -> Result<dartmap_map2::LevelMap2, dartmap_regions::ExtractError> { <dartmap_map2::LevelMap2>::by_removal::<T>(a0, a1, a2) } };
const _: () = { fn f<T: dartmap_interpixel::Sample>(a0: dartmap::ndarray::ArrayView2<'_, T>, a1: usize, a2: &dartmap_regions::ExtractOptions) -> Result<dartmap_map2::LevelMap2, dartmap_regions::ExtractError> { <dartmap_map2::LevelMap2>::extract_with::<T>(a0, a1, a2) } };
