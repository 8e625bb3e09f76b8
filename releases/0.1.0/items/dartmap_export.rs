// Written by `cargo xtask record`. Never edit it: users' programs rely on each line.

use dartmap_export::Archive as _;
use dartmap_export::ArchiveError as _;
use dartmap_export::Axis as _;
use dartmap_export::Column as _;
use dartmap_export::ConformingMesh as _;
use dartmap_export::ExportError as _;
use dartmap_export::Info as _;
use dartmap_export::Mesh as _;
use dartmap_export::Picture as _;
use dartmap_export::Polygon as _;
use dartmap_export::PolygonOptions as _;
use dartmap_export::Polygons as _;
use dartmap_export::Ring as _;
use dartmap_export::Selection as _;
use dartmap_export::Slice as _;
use dartmap_export::Table as _;
use dartmap_export::petgraph as _;
use dartmap_export::to_petgraph as _;
use dartmap_export::write_cgal as _;
use dartmap_export::write_gmap_dump as _;
use dartmap_export::write_graphml as _;
use dartmap_export::write_map_dump as _;
use dartmap_export::write_obj as _;
use dartmap_export::write_ply as _;
use dartmap_export::write_stl as _;

const _: () = { fn f(a0: &[dartmap_export::Mesh], a1: impl std::io::Write) -> std::io::Result<()> { dartmap_export::write_obj(a0, a1) } };
const _: () = { fn f(a0: &[dartmap_export::Mesh], a1: impl std::io::Write) -> std::io::Result<()> { dartmap_export::write_ply(a0, a1) } };
const _: () = { fn f(a0: &[dartmap_export::Mesh], a1: impl std::io::Write) -> std::io::Result<()> { dartmap_export::write_stl(a0, a1) } };
const _: () = { fn f(x: &dartmap_export::Archive) { match x { dartmap_export::Archive { .. } => { } } } };
const _: () = { fn f(x: &dartmap_export::ArchiveError) { match x {
    dartmap_export::ArchiveError::NotAnArchive => {}
    dartmap_export::ArchiveError::Version { found: f0, .. } => { let _: *const u32 = f0; }
    dartmap_export::ArchiveError::Damaged => {}
    dartmap_export::ArchiveError::Malformed { cause: f0, .. } => { let _: *const String = f0; }
    dartmap_export::ArchiveError::TooLarge { needed: f0, available: f1, .. } => { let _: *const u64 = f0; let _: *const u64 = f1; }
    dartmap_export::ArchiveError::Dimension { found: f0, .. } => { let _: *const usize = f0; }
    dartmap_export::ArchiveError::NoGeometry(f0) => { let _: *const dartmap_regions::NoGeometry = f0; }
    _ => {}
} } };
const _: () = { fn f(x: &dartmap_export::Axis) { match x {
    dartmap_export::Axis::X => {}
    dartmap_export::Axis::Y => {}
    dartmap_export::Axis::Z => {}
    _ => {}
} } };
const _: () = { fn f(x: &dartmap_export::Column) { match x {
    dartmap_export::Column::Integers(f0) => { let _: *const Vec<u64> = f0; }
    dartmap_export::Column::Reals(f0) => { let _: *const Vec<f64> = f0; }
    dartmap_export::Column::Labels(f0) => { let _: *const Vec<Option<dartmap_interpixel::Label>> = f0; }
    dartmap_export::Column::Words(f0) => { let _: *const Vec<&'static str> = f0; }
    dartmap_export::Column::Regions(f0) => { let _: *const Vec<Vec<dartmap_regions::RegionId>> = f0; }
    _ => {}
} } };
const _: () = { fn f(x: &dartmap_export::ExportError) { match x {
    dartmap_export::ExportError::NoSuchRegion { region: f0, count: f1, .. } => { let _: *const dartmap_regions::RegionId = f0; let _: *const usize = f1; }
    dartmap_export::ExportError::Simplify { pixels: f0, .. } => { let _: *const f64 = f0; }
    dartmap_export::ExportError::Coordinates => {}
    dartmap_export::ExportError::TooLargeForDarts { length: f0, limit: f1, .. } => { let _: *const usize = f0; let _: *const usize = f1; }
    dartmap_export::ExportError::Dimension { output: f0, found: f1, .. } => { let _: *const &'static str = f0; let _: *const usize = f1; }
    dartmap_export::ExportError::NoJunctions { dimension: f0, .. } => { let _: *const usize = f0; }
    dartmap_export::ExportError::NoSuchSlice { axis: f0, index: f1, length: f2, .. } => { let _: *const dartmap_export::Axis = f0; let _: *const usize = f1; let _: *const usize = f2; }
    dartmap_export::ExportError::TooManySurfels { surfels: f0, .. } => { let _: *const u64 = f0; }
    dartmap_export::ExportError::NotASlice { text: f0, .. } => { let _: *const String = f0; }
    dartmap_export::ExportError::Extract(f0) => { let _: *const dartmap_regions::ExtractError = f0; }
    dartmap_export::ExportError::NoGeometry(f0) => { let _: *const dartmap_regions::NoGeometry = f0; }
    _ => {}
} } };
const _: () = { fn f(x: &dartmap_export::Info) { match x { dartmap_export::Info { .. } => { } } } };
const _: () = { fn f(x: &dartmap_export::Mesh) { match x { dartmap_export::Mesh { .. } => { } } } };
const _: () = { fn f(x: &dartmap_export::Picture) { match x { dartmap_export::Picture { .. } => { } } } };
const _: () = { fn f(x: &dartmap_export::PolygonOptions) { match x { dartmap_export::PolygonOptions { selection: f0, simplify: f1, .. } => { let _: *const dartmap_export::Selection = f0; let _: *const f64 = f1; } } } };
const _: () = { fn f(x: &dartmap_export::Polygons) { match x { dartmap_export::Polygons { .. } => { } } } };
const _: () = { fn f(x: &dartmap_export::Selection) { match x { dartmap_export::Selection { region: f0, skip: f1, .. } => { let _: *const Option<dartmap_regions::RegionId> = f0; let _: *const Vec<dartmap_interpixel::Label> = f1; } } } };
const _: () = { fn f(x: &dartmap_export::Slice) { match x { dartmap_export::Slice { .. } => { } } } };
const _: () = { fn f(x: dartmap::export::Archive) -> dartmap_export::Archive { x } };
const _: () = { fn f(x: dartmap::export::ArchiveError) -> dartmap_export::ArchiveError { x } };
const _: () = { fn f(x: dartmap::export::Axis) -> dartmap_export::Axis { x } };
const _: () = { fn f(x: dartmap::export::Column) -> dartmap_export::Column { x } };
const _: () = { fn f(x: dartmap::export::ExportError) -> dartmap_export::ExportError { x } };
const _: () = { fn f(x: dartmap::export::Info) -> dartmap_export::Info { x } };
const _: () = { fn f(x: dartmap::export::Mesh) -> dartmap_export::Mesh { x } };
const _: () = { fn f(x: dartmap::export::Picture) -> dartmap_export::Picture { x } };
const _: () = { fn f(x: dartmap::export::PolygonOptions) -> dartmap_export::PolygonOptions { x } };
const _: () = { fn f(x: dartmap::export::Polygons) -> dartmap_export::Polygons { x } };
const _: () = { fn f(x: dartmap::export::Selection) -> dartmap_export::Selection { x } };
const _: () = { fn f(x: dartmap::export::Slice) -> dartmap_export::Slice { x } };
const _: () = { fn f<'borrow, M: dartmap_regions::RegionMap + ?Sized>(a0: &'borrow M) -> petgraph::graph::UnGraph<dartmap_regions::Region<'borrow, M>, dartmap_regions::Frontier<'borrow, M>> { dartmap_export::to_petgraph::<M>(a0) } };
const _: () = { fn f<'m>(x: &dartmap_export::ConformingMesh<'m>) { match x { dartmap_export::ConformingMesh { .. } => { } } } };
const _: () = { fn f<'m>(x: &dartmap_export::Table<'m>) { match x { dartmap_export::Table { .. } => { } } } };
const _: () = { fn f<'m>(x: dartmap::export::ConformingMesh<'m>) -> dartmap_export::ConformingMesh<'m> { x } };
const _: () = { fn f<'m>(x: dartmap::export::Table<'m>) -> dartmap_export::Table<'m> { x } };
const _: () = { fn f<'p>(x: &dartmap_export::Polygon<'p>) { match x { dartmap_export::Polygon { .. } => { } } } };
const _: () = { fn f<'p>(x: &dartmap_export::Ring<'p>) { match x { dartmap_export::Ring { .. } => { } } } };
const _: () = { fn f<'p>(x: dartmap::export::Polygon<'p>) -> dartmap_export::Polygon<'p> { x } };
const _: () = { fn f<'p>(x: dartmap::export::Ring<'p>) -> dartmap_export::Ring<'p> { x } };
const _: () = { fn f<G: dartmap_darts::GMap>(a0: &G, a1: &dyn dartmap_regions::RegionMap, a2: impl Fn(G::Dart) -> Option<dartmap_regions::Side>, a3: impl std::io::Write) -> std::io::Result<()> { dartmap_export::write_gmap_dump::<G>(a0, a1, a2, a3) } };
const _: () = { fn f<M: dartmap_darts::Map>(a0: &M, a1: &dyn dartmap_regions::RegionMap, a2: impl Fn(M::Dart) -> Option<dartmap_regions::Side>, a3: impl std::io::Write) -> std::io::Result<()> { dartmap_export::write_map_dump::<M>(a0, a1, a2, a3) } };
const _: () = { fn f<M: dartmap_darts::Map>(a0: &M, a1: impl std::io::Write) -> std::io::Result<()> { dartmap_export::write_cgal::<M>(a0, a1) } };
const _: () = { fn f<M: dartmap_regions::RegionMap + ?Sized>(a0: &M, a1: impl std::io::Write) -> std::io::Result<()> { dartmap_export::write_graphml::<M>(a0, a1) } };

const _: () = { const fn f() -> [u8; 8] { <dartmap_export::Archive>::SIGNATURE } };
const _: () = { fn f(a0: &(impl dartmap_regions::RegionMap + ?Sized), a1: dartmap_export::Slice, a2: &dartmap_export::PolygonOptions) -> Result<dartmap_export::Picture, dartmap_export::ExportError> { <dartmap_export::Picture>::of_slice(a0, a1, a2) } };
const _: () = { fn f(a0: &(impl dartmap_regions::RegionMap + ?Sized), a1: usize, a2: &dartmap_export::Selection) -> Result<dartmap_export::Picture, dartmap_export::ExportError> { <dartmap_export::Picture>::of_darts(a0, a1, a2) } };
const _: () = { fn f(a0: &[u8], a1: u64) -> Result<dartmap_export::Archive, dartmap_export::ArchiveError> { <dartmap_export::Archive>::from_bytes(a0, a1) } };
const _: () = { fn f(a0: &dartmap_export::Archive) -> dartmap_regions::ExtractOptions { <dartmap_export::Archive>::options(a0) } };
const _: () = { fn f(a0: &dartmap_export::Archive) -> Result<dartmap_map2::Map2, dartmap_regions::ExtractError> { <dartmap_export::Archive>::to_map2(a0) } };
const _: () = { fn f(a0: &dartmap_export::Archive) -> Result<dartmap_map3::Map3, dartmap_regions::ExtractError> { <dartmap_export::Archive>::to_map3(a0) } };
const _: () = { fn f(a0: &dartmap_export::Archive) -> Vec<u8> { <dartmap_export::Archive>::to_bytes(a0) } };
const _: () = { fn f(a0: &dartmap_export::Info, a1: impl std::io::Write) -> std::io::Result<()> { <dartmap_export::Info>::write_json(a0, a1) } };
const _: () = { fn f(a0: &dartmap_export::Mesh) -> dartmap_interpixel::Label { <dartmap_export::Mesh>::label(a0) } };
const _: () = { fn f(a0: &dartmap_export::Mesh) -> dartmap_regions::RegionId { <dartmap_export::Mesh>::region(a0) } };
const _: () = { fn f(a0: &dartmap_export::Picture, a1: impl std::io::Write) -> std::io::Result<()> { <dartmap_export::Picture>::write_png(a0, a1) } };
const _: () = { fn f(a0: &dartmap_export::Picture, a1: impl std::io::Write) -> std::io::Result<()> { <dartmap_export::Picture>::write_svg(a0, a1) } };
const _: () = { fn f(a0: &dartmap_export::Polygons) -> bool { <dartmap_export::Polygons>::is_empty(a0) } };
const _: () = { fn f(a0: &dartmap_export::Polygons) -> usize { <dartmap_export::Polygons>::len(a0) } };
const _: () = { fn f(a0: &dartmap_export::Polygons, a1: impl std::io::Write) -> std::io::Result<()> { <dartmap_export::Polygons>::write_geojson(a0, a1) } };
const _: () = { fn f(a0: &dartmap_export::Polygons, a1: impl std::io::Write) -> std::io::Result<()> { <dartmap_export::Polygons>::write_topojson(a0, a1) } };
const _: () = { fn f(a0: &dartmap_export::Selection, a1: &(impl dartmap_regions::RegionMap + ?Sized)) -> Result<Vec<dartmap_regions::RegionId>, dartmap_export::ExportError> { <dartmap_export::Selection>::regions(a0, a1) } };
const _: () = { fn f(a0: &dartmap_map3::Map3, a1: &dartmap_export::Selection) -> Result<Vec<dartmap_export::Mesh>, dartmap_export::ExportError> { <dartmap_export::Mesh>::of_each(a0, a1) } };
const _: () = { fn f(a0: &dartmap_map3::Map3, a1: dartmap_regions::RegionId) -> Result<dartmap_export::Mesh, dartmap_export::ExportError> { <dartmap_export::Mesh>::of_region(a0, a1) } };
const _: () = { fn f(a0: &dyn dartmap_regions::RegionMap) -> dartmap_export::Info { <dartmap_export::Info>::of(a0) } };
const _: () = { fn f(a0: &impl dartmap_map2::PlaneMap, a1: &dartmap_export::PolygonOptions) -> Result<dartmap_export::Picture, dartmap_export::ExportError> { <dartmap_export::Picture>::of_regions(a0, a1) } };
const _: () = { fn f(a0: &impl dartmap_map2::PlaneMap, a1: &dartmap_export::PolygonOptions) -> Result<dartmap_export::Polygons, dartmap_export::ExportError> { <dartmap_export::Polygons>::of(a0, a1) } };
const _: () = { fn f(a0: dartmap_export::Axis, a1: Option<usize>) -> dartmap_export::Slice { <dartmap_export::Slice>::new(a0, a1) } };
const _: () = { fn f(a0: dartmap_export::Mesh) -> (Vec<[f64; 3]>, Vec<[u32; 3]>) { <dartmap_export::Mesh>::into_arrays(a0) } };
const _: () = { fn f(a0: dartmap_export::PolygonOptions, a1: dartmap_export::Selection) -> dartmap_export::PolygonOptions { <dartmap_export::PolygonOptions>::with_selection(a0, a1) } };
const _: () = { fn f(a0: dartmap_export::PolygonOptions, a1: f64) -> dartmap_export::PolygonOptions { <dartmap_export::PolygonOptions>::with_simplify(a0, a1) } };
const _: () = { fn f(a0: dartmap_export::Selection, a1: impl IntoIterator<Item = dartmap_interpixel::Label>) -> dartmap_export::Selection { <dartmap_export::Selection>::with_skip(a0, a1) } };
const _: () = { fn f(a0: dartmap_export::Selection, a1: Option<dartmap_regions::RegionId>) -> dartmap_export::Selection { <dartmap_export::Selection>::with_region(a0, a1) } };
const _: () = { fn f(x: Box<dartmap_export::Archive>) -> Box<impl ?Sized + Clone + PartialEq + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_export::ArchiveError>) -> Box<impl ?Sized + From<dartmap_interpixel::BadRuns> + From<dartmap_regions::NoGeometry> + std::error::Error + std::fmt::Debug + std::fmt::Display + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_export::Axis>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::fmt::Debug + std::fmt::Display + std::hash::Hash + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_export::Column>) -> Box<impl ?Sized + Clone + PartialEq + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_export::ExportError>) -> Box<impl ?Sized + From<dartmap_regions::ExtractError> + From<dartmap_regions::NoGeometry> + std::error::Error + std::fmt::Debug + std::fmt::Display + Send + Sync + Unpin> { x } };
const _: () = { fn f(x: Box<dartmap_export::Info>) -> Box<impl ?Sized + Clone + std::fmt::Debug + std::fmt::Display + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_export::Mesh>) -> Box<impl ?Sized + Clone + PartialEq + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_export::Picture>) -> Box<impl ?Sized + Clone + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_export::PolygonOptions>) -> Box<impl ?Sized + Clone + PartialEq + Default + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_export::Polygons>) -> Box<impl ?Sized + Clone + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_export::Selection>) -> Box<impl ?Sized + Clone + PartialEq + Default + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_export::Slice>) -> Box<impl ?Sized + Clone + Eq + PartialEq + Default + std::fmt::Debug + std::hash::Hash + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = dartmap_export::ExportError>> { x } };
const _: () = { fn f<'any>(a0: &dartmap_export::ConformingMesh<'any>, a1: impl std::io::Write) -> std::io::Result<()> { <dartmap_export::ConformingMesh<'any>>::write_vtp(a0, a1) } };
const _: () = { fn f<'any>(x: Box<dartmap_export::Polygon<'any>>) -> Box<impl ?Sized + std::fmt::Debug> { x } };
const _: () = { fn f<'any>(x: Box<dartmap_export::Ring<'any>>) -> Box<impl ?Sized + std::fmt::Debug> { x } };
const _: () = { fn f<'any>(x: Box<dartmap_export::Table<'any>>) -> Box<impl ?Sized + std::fmt::Debug> { x } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_export::Archive) -> &'borrow dartmap_interpixel::LabelRuns { <dartmap_export::Archive>::runs(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_export::Archive) -> &'borrow dartmap_interpixel::Placement { <dartmap_export::Archive>::placement(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_export::Mesh) -> &'borrow [[f64; 3]] { <dartmap_export::Mesh>::vertices(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_export::Mesh) -> &'borrow [[u32; 3]] { <dartmap_export::Mesh>::triangles(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_export::Polygons) -> impl ExactSizeIterator<Item = dartmap_export::Polygon<'borrow>> + Clone { <dartmap_export::Polygons>::iter(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_export::Polygons) -> Option<&'borrow str> { <dartmap_export::Polygons>::crs(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_export::Polygons, a1: usize) -> Option<dartmap_export::Polygon<'borrow>> { <dartmap_export::Polygons>::get(a0, a1) } };
const _: () = { fn f<'m, 'borrow>(a0: &'borrow dartmap_export::ConformingMesh<'m>) -> &'borrow [[f64; 3]] { <dartmap_export::ConformingMesh<'m>>::vertices(a0) } };
const _: () = { fn f<'m, 'borrow>(a0: &'borrow dartmap_export::ConformingMesh<'m>) -> &'borrow [[u32; 4]] { <dartmap_export::ConformingMesh<'m>>::quads(a0) } };
const _: () = { fn f<'m, 'borrow>(a0: &'borrow dartmap_export::ConformingMesh<'m>) -> &'borrow [dartmap_regions::FrontierId] { <dartmap_export::ConformingMesh<'m>>::frontiers(a0) } };
const _: () = { fn f<'m, 'borrow>(a0: &'borrow dartmap_export::ConformingMesh<'m>) -> impl ExactSizeIterator<Item = (dartmap_regions::EdgeId, &'borrow [u32])> + Clone { <dartmap_export::ConformingMesh<'m>>::curves(a0) } };
const _: () = { fn f<'m>(a0: &'m dartmap_map3::Map3, a1: &dartmap_export::Selection) -> Result<dartmap_export::ConformingMesh<'m>, dartmap_export::ExportError> { <dartmap_export::ConformingMesh<'m>>::of(a0, a1) } };
const _: () = { fn f<'m>(a0: &'m dyn dartmap_regions::RegionMap) -> dartmap_export::Table<'m> { <dartmap_export::Table<'m>>::frontiers(a0) } };
const _: () = { fn f<'m>(a0: &'m dyn dartmap_regions::RegionMap) -> dartmap_export::Table<'m> { <dartmap_export::Table<'m>>::regions(a0) } };
const _: () = { fn f<'m>(a0: &'m dyn dartmap_regions::RegionMap) -> Result<dartmap_export::Table<'m>, dartmap_export::ExportError> { <dartmap_export::Table<'m>>::junctions(a0) } };
const _: () = { fn f<'m>(a0: &dartmap_export::Table<'m>) -> Vec<(String, dartmap_export::Column)> { <dartmap_export::Table<'m>>::columns(a0) } };
const _: () = { fn f<'m>(a0: &dartmap_export::Table<'m>, a1: impl std::io::Write) -> std::io::Result<()> { <dartmap_export::Table<'m>>::write_csv(a0, a1) } };
const _: () = { fn f<'m>(x: Box<dartmap_export::ConformingMesh<'m>>) -> Box<impl ?Sized + Clone + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f<'m>(x: Box<dartmap_export::Table<'m>>) -> Box<impl ?Sized + Unpin> { x } };
const _: () = { fn f<'p>(a0: dartmap_export::Polygon<'p>) -> dartmap_export::Ring<'p> { <dartmap_export::Polygon<'p>>::shell(a0) } };
const _: () = { fn f<'p>(a0: dartmap_export::Polygon<'p>) -> dartmap_interpixel::Label { <dartmap_export::Polygon<'p>>::label(a0) } };
const _: () = { fn f<'p>(a0: dartmap_export::Polygon<'p>) -> dartmap_regions::RegionId { <dartmap_export::Polygon<'p>>::region(a0) } };
const _: () = { fn f<'p>(a0: dartmap_export::Polygon<'p>) -> impl ExactSizeIterator<Item = dartmap_export::Ring<'p>> + Clone { <dartmap_export::Polygon<'p>>::holes(a0) } };
const _: () = { fn f<'p>(a0: dartmap_export::Polygon<'p>) -> impl ExactSizeIterator<Item = dartmap_export::Ring<'p>> + Clone { <dartmap_export::Polygon<'p>>::rings(a0) } };
const _: () = { fn f<'p>(a0: dartmap_export::Ring<'p>) -> impl Iterator<Item = [f64; 2]> + Clone + 'p { <dartmap_export::Ring<'p>>::coordinates(a0) } };
const _: () = { fn f<'p>(a0: dartmap_export::Ring<'p>) -> impl Iterator<Item = dartmap_map2::Pointel> + Clone + 'p { <dartmap_export::Ring<'p>>::pointels(a0) } };
const _: () = { fn f<'p>(x: Box<dartmap_export::Polygon<'p>>) -> Box<impl ?Sized + Clone + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f<'p>(x: Box<dartmap_export::Ring<'p>>) -> Box<impl ?Sized + Clone + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f<M: dartmap_regions::RegionMap + ?Sized>(a0: &M) -> Result<dartmap_export::Archive, dartmap_export::ArchiveError> { <dartmap_export::Archive>::of::<M>(a0) } };
