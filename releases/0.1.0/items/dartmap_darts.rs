// Written by `cargo xtask record`. Never edit it: users' programs rely on each line.

use dartmap_darts::AsGMap as _;
use dartmap_darts::CellAttributes as _;
use dartmap_darts::Change as _;
use dartmap_darts::Combinatorial as _;
use dartmap_darts::CombinatorialMap as _;
use dartmap_darts::ConversionError as _;
use dartmap_darts::Dart as _;
use dartmap_darts::DartName as _;
use dartmap_darts::Defect as _;
use dartmap_darts::DualGMap as _;
use dartmap_darts::DualMap as _;
use dartmap_darts::GMap as _;
use dartmap_darts::Generalized as _;
use dartmap_darts::GeneralizedMap as _;
use dartmap_darts::HalfDart as _;
use dartmap_darts::Isomorphism as _;
use dartmap_darts::Kind as _;
use dartmap_darts::Map as _;
use dartmap_darts::Refusal as _;
use dartmap_darts::StoredMap as _;
use dartmap_darts::TableError as _;
use dartmap_darts::TooManyDarts as _;
use dartmap_darts::Topology as _;
use dartmap_darts::validate_gmap as _;
use dartmap_darts::validate_map as _;

const _: () = { fn f(x: &dartmap_darts::Combinatorial) { match *x {
} } };
const _: () = { fn f(x: &dartmap_darts::Dart) { match x { dartmap_darts::Dart { .. } => { } } } };
const _: () = { fn f(x: &dartmap_darts::Generalized) { match *x {
} } };
const _: () = { fn f(x: &dartmap_darts::Refusal) { match x {
    dartmap_darts::Refusal::UnknownDart { dart: f0, .. } => { let _: *const dartmap_darts::Dart = f0; }
    dartmap_darts::Refusal::Dimension { i: f0, dimension: f1, .. } => { let _: *const usize = f0; let _: *const usize = f1; }
    dartmap_darts::Refusal::NotFree { i: f0, dart: f1, .. } => { let _: *const usize = f0; let _: *const dartmap_darts::Dart = f1; }
    dartmap_darts::Refusal::AlreadyFree { i: f0, dart: f1, .. } => { let _: *const usize = f0; let _: *const dartmap_darts::Dart = f1; }
    dartmap_darts::Refusal::Mismatch { a: f0, b: f1, .. } => { let _: *const dartmap_darts::Dart = f0; let _: *const dartmap_darts::Dart = f1; }
    dartmap_darts::Refusal::NotRemovable { i: f0, dart: f1, .. } => { let _: *const usize = f0; let _: *const dartmap_darts::Dart = f1; }
    dartmap_darts::Refusal::SingleEdge { dart: f0, .. } => { let _: *const dartmap_darts::Dart = f0; }
    dartmap_darts::Refusal::NotContractible { i: f0, dart: f1, .. } => { let _: *const usize = f0; let _: *const dartmap_darts::Dart = f1; }
    dartmap_darts::Refusal::BadBoundary { dart: f0, .. } => { let _: *const dartmap_darts::Dart = f0; }
    dartmap_darts::Refusal::NoSides => {}
    dartmap_darts::Refusal::BadEdge { from: f0, to: f1, .. } => { let _: *const usize = f0; let _: *const usize = f1; }
    dartmap_darts::Refusal::TooManyDarts(f0) => { let _: *const dartmap_darts::TooManyDarts = f0; }
    _ => {}
} } };
const _: () = { fn f(x: &dartmap_darts::TableError) { match x {
    dartmap_darts::TableError::NoTables => {}
    dartmap_darts::TableError::UnequalLengths { i: f0, found: f1, expected: f2, .. } => { let _: *const usize = f0; let _: *const usize = f1; let _: *const usize = f2; }
    dartmap_darts::TableError::Invalid(f0) => { let _: *const dartmap_darts::Defect<dartmap_darts::Dart> = f0; }
    dartmap_darts::TableError::TooManyDarts(f0) => { let _: *const dartmap_darts::TooManyDarts = f0; }
    _ => {}
} } };
const _: () = { fn f(x: &dartmap_darts::TooManyDarts) { match x { dartmap_darts::TooManyDarts { darts: f0, .. } => { let _: *const usize = f0; } } } };
const _: () = { fn f(x: dartmap::darts::Combinatorial) -> dartmap_darts::Combinatorial { x } };
const _: () = { fn f(x: dartmap::darts::CombinatorialMap) -> dartmap_darts::CombinatorialMap { x } };
const _: () = { fn f(x: dartmap::darts::Dart) -> dartmap_darts::Dart { x } };
const _: () = { fn f(x: dartmap::darts::Generalized) -> dartmap_darts::Generalized { x } };
const _: () = { fn f(x: dartmap::darts::GeneralizedMap) -> dartmap_darts::GeneralizedMap { x } };
const _: () = { fn f(x: dartmap::darts::Refusal) -> dartmap_darts::Refusal { x } };
const _: () = { fn f(x: dartmap::darts::TableError) -> dartmap_darts::TableError { x } };
const _: () = { fn f(x: dartmap::darts::TooManyDarts) -> dartmap_darts::TooManyDarts { x } };
const _: () = { fn f(x: dartmap_compact::darts::Combinatorial) -> dartmap_darts::Combinatorial { x } };
const _: () = { fn f(x: dartmap_compact::darts::CombinatorialMap) -> dartmap_darts::CombinatorialMap { x } };
const _: () = { fn f(x: dartmap_compact::darts::Dart) -> dartmap_darts::Dart { x } };
const _: () = { fn f(x: dartmap_compact::darts::Generalized) -> dartmap_darts::Generalized { x } };
const _: () = { fn f(x: dartmap_compact::darts::GeneralizedMap) -> dartmap_darts::GeneralizedMap { x } };
const _: () = { fn f(x: dartmap_compact::darts::Refusal) -> dartmap_darts::Refusal { x } };
const _: () = { fn f(x: dartmap_compact::darts::TableError) -> dartmap_darts::TableError { x } };
const _: () = { fn f(x: dartmap_compact::darts::TooManyDarts) -> dartmap_darts::TooManyDarts { x } };
const _: () = { fn f(x: dartmap_darts::StoredMap<dartmap_darts::Combinatorial>) -> dartmap_darts::CombinatorialMap { x } };
const _: () = { fn f(x: dartmap_darts::StoredMap<dartmap_darts::Generalized>) -> dartmap_darts::GeneralizedMap { x } };
const _: () = { fn f(x: dartmap_implicit::darts::Combinatorial) -> dartmap_darts::Combinatorial { x } };
const _: () = { fn f(x: dartmap_implicit::darts::CombinatorialMap) -> dartmap_darts::CombinatorialMap { x } };
const _: () = { fn f(x: dartmap_implicit::darts::Dart) -> dartmap_darts::Dart { x } };
const _: () = { fn f(x: dartmap_implicit::darts::Generalized) -> dartmap_darts::Generalized { x } };
const _: () = { fn f(x: dartmap_implicit::darts::GeneralizedMap) -> dartmap_darts::GeneralizedMap { x } };
const _: () = { fn f(x: dartmap_implicit::darts::Refusal) -> dartmap_darts::Refusal { x } };
const _: () = { fn f(x: dartmap_implicit::darts::TableError) -> dartmap_darts::TableError { x } };
const _: () = { fn f(x: dartmap_implicit::darts::TooManyDarts) -> dartmap_darts::TooManyDarts { x } };
const _: () = { fn f(x: dartmap_map2::darts::Combinatorial) -> dartmap_darts::Combinatorial { x } };
const _: () = { fn f(x: dartmap_map2::darts::CombinatorialMap) -> dartmap_darts::CombinatorialMap { x } };
const _: () = { fn f(x: dartmap_map2::darts::Dart) -> dartmap_darts::Dart { x } };
const _: () = { fn f(x: dartmap_map2::darts::Generalized) -> dartmap_darts::Generalized { x } };
const _: () = { fn f(x: dartmap_map2::darts::GeneralizedMap) -> dartmap_darts::GeneralizedMap { x } };
const _: () = { fn f(x: dartmap_map2::darts::Refusal) -> dartmap_darts::Refusal { x } };
const _: () = { fn f(x: dartmap_map2::darts::TableError) -> dartmap_darts::TableError { x } };
const _: () = { fn f(x: dartmap_map2::darts::TooManyDarts) -> dartmap_darts::TooManyDarts { x } };
const _: () = { fn f(x: dartmap_map3::darts::Combinatorial) -> dartmap_darts::Combinatorial { x } };
const _: () = { fn f(x: dartmap_map3::darts::CombinatorialMap) -> dartmap_darts::CombinatorialMap { x } };
const _: () = { fn f(x: dartmap_map3::darts::Dart) -> dartmap_darts::Dart { x } };
const _: () = { fn f(x: dartmap_map3::darts::Generalized) -> dartmap_darts::Generalized { x } };
const _: () = { fn f(x: dartmap_map3::darts::GeneralizedMap) -> dartmap_darts::GeneralizedMap { x } };
const _: () = { fn f(x: dartmap_map3::darts::Refusal) -> dartmap_darts::Refusal { x } };
const _: () = { fn f(x: dartmap_map3::darts::TableError) -> dartmap_darts::TableError { x } };
const _: () = { fn f(x: dartmap_map3::darts::TooManyDarts) -> dartmap_darts::TooManyDarts { x } };
const _: () = { fn f<'m, G>(x: &dartmap_darts::DualGMap<'m, G>) { match x { dartmap_darts::DualGMap { .. } => { } } } };
const _: () = { fn f<'m, G>(x: dartmap::darts::DualGMap<'m, G>) -> dartmap_darts::DualGMap<'m, G> { x } };
const _: () = { fn f<'m, G>(x: dartmap_compact::darts::DualGMap<'m, G>) -> dartmap_darts::DualGMap<'m, G> { x } };
const _: () = { fn f<'m, G>(x: dartmap_implicit::darts::DualGMap<'m, G>) -> dartmap_darts::DualGMap<'m, G> { x } };
const _: () = { fn f<'m, G>(x: dartmap_map2::darts::DualGMap<'m, G>) -> dartmap_darts::DualGMap<'m, G> { x } };
const _: () = { fn f<'m, G>(x: dartmap_map3::darts::DualGMap<'m, G>) -> dartmap_darts::DualGMap<'m, G> { x } };
const _: () = { fn f<'m, K: dartmap_darts::Kind>(x: &dartmap_darts::Change<'m, K>) { match x { dartmap_darts::Change { .. } => { } } } };
const _: () = { fn f<'m, K: dartmap_darts::Kind>(x: dartmap::darts::Change<'m, K>) -> dartmap_darts::Change<'m, K> { x } };
const _: () = { fn f<'m, K: dartmap_darts::Kind>(x: dartmap_compact::darts::Change<'m, K>) -> dartmap_darts::Change<'m, K> { x } };
const _: () = { fn f<'m, K: dartmap_darts::Kind>(x: dartmap_implicit::darts::Change<'m, K>) -> dartmap_darts::Change<'m, K> { x } };
const _: () = { fn f<'m, K: dartmap_darts::Kind>(x: dartmap_map2::darts::Change<'m, K>) -> dartmap_darts::Change<'m, K> { x } };
const _: () = { fn f<'m, K: dartmap_darts::Kind>(x: dartmap_map3::darts::Change<'m, K>) -> dartmap_darts::Change<'m, K> { x } };
const _: () = { fn f<'m, M>(x: &dartmap_darts::AsGMap<'m, M>) { match x { dartmap_darts::AsGMap { .. } => { } } } };
const _: () = { fn f<'m, M>(x: &dartmap_darts::DualMap<'m, M>) { match x { dartmap_darts::DualMap { .. } => { } } } };
const _: () = { fn f<'m, M>(x: dartmap::darts::AsGMap<'m, M>) -> dartmap_darts::AsGMap<'m, M> { x } };
const _: () = { fn f<'m, M>(x: dartmap::darts::DualMap<'m, M>) -> dartmap_darts::DualMap<'m, M> { x } };
const _: () = { fn f<'m, M>(x: dartmap_compact::darts::AsGMap<'m, M>) -> dartmap_darts::AsGMap<'m, M> { x } };
const _: () = { fn f<'m, M>(x: dartmap_compact::darts::DualMap<'m, M>) -> dartmap_darts::DualMap<'m, M> { x } };
const _: () = { fn f<'m, M>(x: dartmap_implicit::darts::AsGMap<'m, M>) -> dartmap_darts::AsGMap<'m, M> { x } };
const _: () = { fn f<'m, M>(x: dartmap_implicit::darts::DualMap<'m, M>) -> dartmap_darts::DualMap<'m, M> { x } };
const _: () = { fn f<'m, M>(x: dartmap_map2::darts::AsGMap<'m, M>) -> dartmap_darts::AsGMap<'m, M> { x } };
const _: () = { fn f<'m, M>(x: dartmap_map2::darts::DualMap<'m, M>) -> dartmap_darts::DualMap<'m, M> { x } };
const _: () = { fn f<'m, M>(x: dartmap_map3::darts::AsGMap<'m, M>) -> dartmap_darts::AsGMap<'m, M> { x } };
const _: () = { fn f<'m, M>(x: dartmap_map3::darts::DualMap<'m, M>) -> dartmap_darts::DualMap<'m, M> { x } };
const _: () = { fn f<A, B>(x: &dartmap_darts::Isomorphism<A, B>) { match x { dartmap_darts::Isomorphism { .. } => { } } } };
const _: () = { fn f<A, B>(x: dartmap::darts::Isomorphism<A, B>) -> dartmap_darts::Isomorphism<A, B> { x } };
const _: () = { fn f<A, B>(x: dartmap_compact::darts::Isomorphism<A, B>) -> dartmap_darts::Isomorphism<A, B> { x } };
const _: () = { fn f<A, B>(x: dartmap_implicit::darts::Isomorphism<A, B>) -> dartmap_darts::Isomorphism<A, B> { x } };
const _: () = { fn f<A, B>(x: dartmap_map2::darts::Isomorphism<A, B>) -> dartmap_darts::Isomorphism<A, B> { x } };
const _: () = { fn f<A, B>(x: dartmap_map3::darts::Isomorphism<A, B>) -> dartmap_darts::Isomorphism<A, B> { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: &dartmap_darts::ConversionError<D>) { match x {
    dartmap_darts::ConversionError::NotOrientable { dart: f0, .. } => { let _: *const D = f0; }
    dartmap_darts::ConversionError::FreeDart { i: f0, dart: f1, .. } => { let _: *const usize = f0; let _: *const D = f1; }
    dartmap_darts::ConversionError::Invalid(f0) => { let _: *const dartmap_darts::Defect<D> = f0; }
    dartmap_darts::ConversionError::TooManyDarts(f0) => { let _: *const dartmap_darts::TooManyDarts = f0; }
    _ => {}
} } };
const _: () = { fn f<D: std::fmt::Debug>(x: &dartmap_darts::Defect<D>) { match x {
    dartmap_darts::Defect::OutOfOrder { dart: f0, .. } => { let _: *const D = f0; }
    dartmap_darts::Defect::SharedIndex { dart: f0, .. } => { let _: *const D = f0; }
    dartmap_darts::Defect::UnknownDart { i: f0, dart: f1, target: f2, .. } => { let _: *const usize = f0; let _: *const D = f1; let _: *const D = f2; }
    dartmap_darts::Defect::NotPermutation { dart: f0, .. } => { let _: *const D = f0; }
    dartmap_darts::Defect::NotInvolution { i: f0, dart: f1, .. } => { let _: *const usize = f0; let _: *const D = f1; }
    dartmap_darts::Defect::NotCommuting { i: f0, j: f1, dart: f2, .. } => { let _: *const usize = f0; let _: *const usize = f1; let _: *const D = f2; }
    _ => {}
} } };
const _: () = { fn f<D: std::fmt::Debug>(x: dartmap::darts::ConversionError<D>) -> dartmap_darts::ConversionError<D> { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: dartmap::darts::Defect<D>) -> dartmap_darts::Defect<D> { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: dartmap_compact::darts::ConversionError<D>) -> dartmap_darts::ConversionError<D> { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: dartmap_compact::darts::Defect<D>) -> dartmap_darts::Defect<D> { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: dartmap_implicit::darts::ConversionError<D>) -> dartmap_darts::ConversionError<D> { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: dartmap_implicit::darts::Defect<D>) -> dartmap_darts::Defect<D> { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: dartmap_map2::darts::ConversionError<D>) -> dartmap_darts::ConversionError<D> { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: dartmap_map2::darts::Defect<D>) -> dartmap_darts::Defect<D> { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: dartmap_map3::darts::ConversionError<D>) -> dartmap_darts::ConversionError<D> { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: dartmap_map3::darts::Defect<D>) -> dartmap_darts::Defect<D> { x } };
const _: () = { fn f<D>(x: &dartmap_darts::HalfDart<D>) { match x { dartmap_darts::HalfDart { .. } => { } } } };
const _: () = { fn f<D>(x: dartmap::darts::HalfDart<D>) -> dartmap_darts::HalfDart<D> { x } };
const _: () = { fn f<D>(x: dartmap_compact::darts::HalfDart<D>) -> dartmap_darts::HalfDart<D> { x } };
const _: () = { fn f<D>(x: dartmap_implicit::darts::HalfDart<D>) -> dartmap_darts::HalfDart<D> { x } };
const _: () = { fn f<D>(x: dartmap_map2::darts::HalfDart<D>) -> dartmap_darts::HalfDart<D> { x } };
const _: () = { fn f<D>(x: dartmap_map3::darts::HalfDart<D>) -> dartmap_darts::HalfDart<D> { x } };
const _: () = { fn f<G: dartmap_darts::GMap>(a0: &G) -> Result<(), dartmap_darts::Defect<G::Dart>> { dartmap_darts::validate_gmap::<G>(a0) } };
const _: () = { fn f<K: dartmap_darts::Kind, D: dartmap_darts::DartName, This: dartmap_darts::Topology<K, D>, E: dartmap_darts::DartName>(a0: &This, a1: &impl dartmap_darts::Topology<K, E>) -> bool { <This as dartmap_darts::Topology<K, D>>::is_isomorphic::<E>(a0, a1) } };
const _: () = { fn f<K: dartmap_darts::Kind, D: dartmap_darts::DartName, This: dartmap_darts::Topology<K, D>, E: dartmap_darts::DartName>(a0: &This, a1: &impl dartmap_darts::Topology<K, E>, a2: impl FnMut(D, E) -> bool) -> Option<dartmap_darts::Isomorphism<D, E>> { <This as dartmap_darts::Topology<K, D>>::isomorphism::<E>(a0, a1, a2) } };
const _: () = { fn f<K: dartmap_darts::Kind, D: dartmap_darts::DartName, This: dartmap_darts::Topology<K, D>, E: dartmap_darts::DartName>(a0: &This, a1: D, a2: &impl dartmap_darts::Topology<K, E>, a3: E, a4: impl FnMut(D, E) -> bool) -> Option<dartmap_darts::Isomorphism<D, E>> { <This as dartmap_darts::Topology<K, D>>::isomorphism_from::<E>(a0, a1, a2, a3, a4) } };
const _: () = { fn f<K: dartmap_darts::Kind, D: dartmap_darts::DartName, This: dartmap_darts::Topology<K, D>>(a0: &This) -> bool { <This as dartmap_darts::Topology<K, D>>::is_orientable(a0) } };
const _: () = { fn f<K: dartmap_darts::Kind, D: dartmap_darts::DartName, This: dartmap_darts::Topology<K, D>>(a0: &This) -> bool { <This as dartmap_darts::Topology<K, D>>::is_without_boundary(a0) } };
const _: () = { fn f<K: dartmap_darts::Kind, D: dartmap_darts::DartName, This: dartmap_darts::Topology<K, D>>(a0: &This) -> i64 { <This as dartmap_darts::Topology<K, D>>::euler_characteristic(a0) } };
const _: () = { fn f<K: dartmap_darts::Kind, D: dartmap_darts::DartName, This: dartmap_darts::Topology<K, D>>(a0: &This) -> impl Iterator<Item = D> { <This as dartmap_darts::Topology<K, D>>::components(a0) } };
const _: () = { fn f<K: dartmap_darts::Kind, D: dartmap_darts::DartName, This: dartmap_darts::Topology<K, D>>(a0: &This) -> Vec<usize> { <This as dartmap_darts::Topology<K, D>>::cell_counts(a0) } };
const _: () = { fn f<K: dartmap_darts::Kind, D: dartmap_darts::DartName, This: dartmap_darts::Topology<K, D>>(a0: &This, a1: &[usize], a2: D) -> impl Iterator<Item = D> { <This as dartmap_darts::Topology<K, D>>::orbit(a0, a1, a2) } };
const _: () = { fn f<K: dartmap_darts::Kind, D: dartmap_darts::DartName, This: dartmap_darts::Topology<K, D>>(a0: &This, a1: D) -> impl Iterator<Item = D> { <This as dartmap_darts::Topology<K, D>>::component(a0, a1) } };
const _: () = { fn f<K: dartmap_darts::Kind, D: dartmap_darts::DartName, This: dartmap_darts::Topology<K, D>>(a0: &This, a1: usize) -> impl Iterator<Item = D> { <This as dartmap_darts::Topology<K, D>>::cells(a0, a1) } };
const _: () = { fn f<K: dartmap_darts::Kind, D: dartmap_darts::DartName, This: dartmap_darts::Topology<K, D>>(a0: &This, a1: usize, a2: D) -> impl Iterator<Item = D> { <This as dartmap_darts::Topology<K, D>>::adjacent_cells(a0, a1, a2) } };
const _: () = { fn f<K: dartmap_darts::Kind, D: dartmap_darts::DartName, This: dartmap_darts::Topology<K, D>>(a0: &This, a1: usize, a2: D) -> impl Iterator<Item = D> { <This as dartmap_darts::Topology<K, D>>::cell(a0, a1, a2) } };
const _: () = { fn f<K: dartmap_darts::Kind, D: dartmap_darts::DartName, This: dartmap_darts::Topology<K, D>>(a0: &This, a1: usize, a2: D, a3: D) -> bool { <This as dartmap_darts::Topology<K, D>>::are_adjacent(a0, a1, a2, a3) } };
const _: () = { fn f<K: dartmap_darts::Kind, D: dartmap_darts::DartName, This: dartmap_darts::Topology<K, D>>(a0: &This, a1: usize, a2: D, a3: D) -> bool { <This as dartmap_darts::Topology<K, D>>::in_same_cell(a0, a1, a2, a3) } };
const _: () = { fn f<K: dartmap_darts::Kind, D: dartmap_darts::DartName, This: dartmap_darts::Topology<K, D>>(a0: &This, a1: usize, a2: D, a3: usize) -> impl Iterator<Item = D> { <This as dartmap_darts::Topology<K, D>>::incident_cells(a0, a1, a2, a3) } };
const _: () = { fn f<K: dartmap_darts::Kind, D: dartmap_darts::DartName, This: dartmap_darts::Topology<K, D>>(a0: &This, a1: usize, a2: D, a3: usize, a4: D) -> bool { <This as dartmap_darts::Topology<K, D>>::are_incident(a0, a1, a2, a3, a4) } };
const _: () = { fn f<K: dartmap_darts::Kind>(x: &dartmap_darts::StoredMap<K>) { match x { dartmap_darts::StoredMap { .. } => { } } } };
const _: () = { fn f<K: dartmap_darts::Kind>(x: dartmap::darts::StoredMap<K>) -> dartmap_darts::StoredMap<K> { x } };
const _: () = { fn f<K: dartmap_darts::Kind>(x: dartmap_compact::darts::StoredMap<K>) -> dartmap_darts::StoredMap<K> { x } };
const _: () = { fn f<K: dartmap_darts::Kind>(x: dartmap_implicit::darts::StoredMap<K>) -> dartmap_darts::StoredMap<K> { x } };
const _: () = { fn f<K: dartmap_darts::Kind>(x: dartmap_map2::darts::StoredMap<K>) -> dartmap_darts::StoredMap<K> { x } };
const _: () = { fn f<K: dartmap_darts::Kind>(x: dartmap_map3::darts::StoredMap<K>) -> dartmap_darts::StoredMap<K> { x } };
const _: () = { fn f<M: dartmap_darts::Map>(a0: &M) -> Result<(), dartmap_darts::Defect<M::Dart>> { dartmap_darts::validate_map::<M>(a0) } };
const _: () = { fn f<T>(x: &dartmap_darts::CellAttributes<T>) { match x { dartmap_darts::CellAttributes { .. } => { } } } };
const _: () = { fn f<T>(x: dartmap::darts::CellAttributes<T>) -> dartmap_darts::CellAttributes<T> { x } };
const _: () = { fn f<T>(x: dartmap_compact::darts::CellAttributes<T>) -> dartmap_darts::CellAttributes<T> { x } };
const _: () = { fn f<T>(x: dartmap_implicit::darts::CellAttributes<T>) -> dartmap_darts::CellAttributes<T> { x } };
const _: () = { fn f<T>(x: dartmap_map2::darts::CellAttributes<T>) -> dartmap_darts::CellAttributes<T> { x } };
const _: () = { fn f<T>(x: dartmap_map3::darts::CellAttributes<T>) -> dartmap_darts::CellAttributes<T> { x } };
const _: () = { fn f<This: dartmap_darts::DartName>(x: This) -> impl Ord { x } };
const _: () = { fn f<This: dartmap_darts::DartName>(x: This) -> impl std::fmt::Debug { x } };
const _: () = { fn f<This: dartmap_darts::DartName>(x: This) -> impl std::hash::Hash { x } };
const _: () = { fn f<This: dartmap_darts::DartName>(x: This) -> impl Copy { x } };
const _: () = { fn f<This: dartmap_darts::GMap>(a0: &This) -> impl Iterator<Item = This::Dart> { <This as dartmap_darts::GMap>::darts(a0) } };
const _: () = { fn f<This: dartmap_darts::GMap>(a0: &This) -> usize { <This as dartmap_darts::GMap>::dimension(a0) } };
const _: () = { fn f<This: dartmap_darts::GMap>(a0: &This, a1: This::Dart) -> Option<usize> { <This as dartmap_darts::GMap>::dart_index(a0, a1) } };
const _: () = { fn f<This: dartmap_darts::GMap>(a0: &This, a1: usize, a2: This::Dart) -> This::Dart { <This as dartmap_darts::GMap>::alpha(a0, a1, a2) } };
const _: () = { fn f<This: dartmap_darts::GMap>(x: <This as dartmap_darts::GMap>::Dart) -> impl Copy + Ord + std::hash::Hash + std::fmt::Debug { x } };
const _: () = { fn f<This: dartmap_darts::Map>(a0: &This) -> impl Iterator<Item = This::Dart> { <This as dartmap_darts::Map>::darts(a0) } };
const _: () = { fn f<This: dartmap_darts::Map>(a0: &This) -> usize { <This as dartmap_darts::Map>::dimension(a0) } };
const _: () = { fn f<This: dartmap_darts::Map>(a0: &This, a1: This::Dart) -> Option<usize> { <This as dartmap_darts::Map>::dart_index(a0, a1) } };
const _: () = { fn f<This: dartmap_darts::Map>(a0: &This, a1: usize, a2: This::Dart) -> Option<This::Dart> { <This as dartmap_darts::Map>::beta(a0, a1, a2) } };
const _: () = { fn f<This: dartmap_darts::Map>(x: <This as dartmap_darts::Map>::Dart) -> impl Copy + Ord + std::hash::Hash + std::fmt::Debug { x } };
const _: () = { struct Mine<AnyDart, This>(AnyDart, This); impl<AnyDart: Copy + Ord + std::hash::Hash + std::fmt::Debug, This> dartmap_darts::GMap for Mine<AnyDart, This> {
    type Dart = AnyDart;
    fn dimension(self: &Self) -> usize { crate::any::<usize>() }
    fn darts(self: &Self) -> impl Iterator<Item = Self::Dart> { crate::any::<std::iter::Empty<Self::Dart>>() }
    fn alpha(self: &Self, _: usize, _: Self::Dart) -> Self::Dart { crate::any::<Self::Dart>() }
    fn dart_index(self: &Self, _: Self::Dart) -> Option<usize> { crate::any::<Option<usize>>() }
} };
const _: () = { struct Mine<AnyDart, This>(AnyDart, This); impl<AnyDart: Copy + Ord + std::hash::Hash + std::fmt::Debug, This> dartmap_darts::GMap for Mine<AnyDart, This> {
    type Dart = AnyDart;
    fn dimension(self: &Self) -> usize { crate::any::<usize>() }
    fn darts(self: &Self) -> impl Iterator<Item = Self::Dart> { crate::any::<std::iter::Empty<Self::Dart>>() }
    fn alpha(self: &Self, _: usize, _: Self::Dart) -> Self::Dart { crate::any::<Self::Dart>() }
} };
const _: () = { struct Mine<AnyDart, This>(AnyDart, This); impl<AnyDart: Copy + Ord + std::hash::Hash + std::fmt::Debug, This> dartmap_darts::Map for Mine<AnyDart, This> {
    type Dart = AnyDart;
    fn dimension(self: &Self) -> usize { crate::any::<usize>() }
    fn darts(self: &Self) -> impl Iterator<Item = Self::Dart> { crate::any::<std::iter::Empty<Self::Dart>>() }
    fn beta(self: &Self, _: usize, _: Self::Dart) -> Option<Self::Dart> { crate::any::<Option<Self::Dart>>() }
    fn dart_index(self: &Self, _: Self::Dart) -> Option<usize> { crate::any::<Option<usize>>() }
} };
const _: () = { struct Mine<AnyDart, This>(AnyDart, This); impl<AnyDart: Copy + Ord + std::hash::Hash + std::fmt::Debug, This> dartmap_darts::Map for Mine<AnyDart, This> {
    type Dart = AnyDart;
    fn dimension(self: &Self) -> usize { crate::any::<usize>() }
    fn darts(self: &Self) -> impl Iterator<Item = Self::Dart> { crate::any::<std::iter::Empty<Self::Dart>>() }
    fn beta(self: &Self, _: usize, _: Self::Dart) -> Option<Self::Dart> { crate::any::<Option<Self::Dart>>() }
} };

const _: () = { const fn f() -> usize { <dartmap_darts::Dart>::LIMIT } };
const _: () = { const fn f(a0: dartmap_darts::Dart) -> u32 { <dartmap_darts::Dart>::number(a0) } };
const _: () = { const fn f(a0: dartmap_darts::Dart) -> usize { <dartmap_darts::Dart>::index(a0) } };
const _: () = { const fn f(a0: u32) -> dartmap_darts::Dart { <dartmap_darts::Dart>::new(a0) } };
const _: () = { fn f(a0: &[impl AsRef<[Option<u32>]>]) -> Result<dartmap_darts::StoredMap<dartmap_darts::Combinatorial>, dartmap_darts::TableError> { <dartmap_darts::StoredMap<dartmap_darts::Combinatorial>>::from_betas(a0) } };
const _: () = { fn f(a0: &[impl AsRef<[u32]>]) -> Result<dartmap_darts::StoredMap<dartmap_darts::Generalized>, dartmap_darts::TableError> { <dartmap_darts::StoredMap<dartmap_darts::Generalized>>::from_alphas(a0) } };
const _: () = { fn f(x: Box<dartmap_darts::Combinatorial>) -> Box<impl ?Sized + dartmap_darts::Kind + Clone + std::fmt::Debug + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_darts::CombinatorialMap>) -> Box<impl ?Sized + dartmap_darts::Map<Dart = dartmap_darts::Dart>> { x } };
const _: () = { fn f(x: Box<dartmap_darts::Dart>) -> Box<impl ?Sized + Clone + Eq + Ord + PartialEq + PartialOrd + std::fmt::Debug + std::fmt::Display + std::hash::Hash + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_darts::Generalized>) -> Box<impl ?Sized + dartmap_darts::Kind + Clone + std::fmt::Debug + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_darts::GeneralizedMap>) -> Box<impl ?Sized + dartmap_darts::GMap<Dart = dartmap_darts::Dart>> { x } };
const _: () = { fn f(x: Box<dartmap_darts::Refusal>) -> Box<impl ?Sized + Clone + Eq + PartialEq + From<dartmap_darts::TooManyDarts> + std::error::Error + std::fmt::Debug + std::fmt::Display + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_darts::TableError>) -> Box<impl ?Sized + Clone + Eq + PartialEq + From<dartmap_darts::Defect<dartmap_darts::Dart>> + From<dartmap_darts::TooManyDarts> + std::error::Error + std::fmt::Debug + std::fmt::Display + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_darts::TooManyDarts>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::error::Error + std::fmt::Debug + std::fmt::Display + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f<'any, G: dartmap_darts::GMap>(x: Box<dartmap_darts::DualGMap<'any, G>>) -> Box<impl ?Sized + dartmap_darts::GMap<Dart = <G as dartmap_darts::GMap>::Dart>> { x } };
const _: () = { fn f<'any, K: dartmap_darts::Kind>(x: Box<dartmap_darts::Change<'any, K>>) -> Box<impl ?Sized + std::fmt::Debug> { x } };
const _: () = { fn f<'any, M: dartmap_darts::Map>(x: Box<dartmap_darts::AsGMap<'any, M>>) -> Box<impl ?Sized + dartmap_darts::GMap<Dart = dartmap_darts::HalfDart<<M as dartmap_darts::Map>::Dart>>> { x } };
const _: () = { fn f<'any, M: dartmap_darts::Map>(x: Box<dartmap_darts::DualMap<'any, M>>) -> Box<impl ?Sized + dartmap_darts::Map<Dart = <M as dartmap_darts::Map>::Dart>> { x } };
const _: () = { fn f<'any, M>(x: Box<dartmap_darts::AsGMap<'any, M>>) -> Box<impl ?Sized + Clone + Copy> { x } };
const _: () = { fn f<'any, M>(x: Box<dartmap_darts::DualGMap<'any, M>>) -> Box<impl ?Sized + Clone + Copy> { x } };
const _: () = { fn f<'any, M>(x: Box<dartmap_darts::DualMap<'any, M>>) -> Box<impl ?Sized + Clone + Copy> { x } };
const _: () = { fn f<'borrow, A: Copy + Eq + std::hash::Hash, B: Copy>(a0: &'borrow dartmap_darts::Isomorphism<A, B>) -> &'borrow [(A, B)] { <dartmap_darts::Isomorphism<A, B>>::pairs(a0) } };
const _: () = { fn f<'borrow, K: dartmap_darts::Kind>(a0: &'borrow mut dartmap_darts::StoredMap<K>, a1: dartmap_darts::Dart) -> Result<dartmap_darts::Change<'borrow, K>, dartmap_darts::Refusal> { <dartmap_darts::StoredMap<K>>::insert_dangling_edge(a0, a1) } };
const _: () = { fn f<'borrow, K: dartmap_darts::Kind>(a0: &'borrow mut dartmap_darts::StoredMap<K>, a1: dartmap_darts::Dart) -> Result<dartmap_darts::Change<'borrow, K>, dartmap_darts::Refusal> { <dartmap_darts::StoredMap<K>>::insert_vertex(a0, a1) } };
const _: () = { fn f<'borrow, K: dartmap_darts::Kind>(a0: &'borrow mut dartmap_darts::StoredMap<K>, a1: dartmap_darts::Dart) -> Result<dartmap_darts::Change<'borrow, K>, dartmap_darts::Refusal> { <dartmap_darts::StoredMap<K>>::insert_vertex_in_face(a0, a1) } };
const _: () = { fn f<'borrow, K: dartmap_darts::Kind>(a0: &'borrow mut dartmap_darts::StoredMap<K>, a1: dartmap_darts::Dart, a2: dartmap_darts::Dart) -> Result<dartmap_darts::Change<'borrow, K>, dartmap_darts::Refusal> { <dartmap_darts::StoredMap<K>>::insert_edge(a0, a1, a2) } };
const _: () = { fn f<'borrow, K: dartmap_darts::Kind>(a0: &'borrow mut dartmap_darts::StoredMap<K>, a1: usize, a2: &[dartmap_darts::Dart]) -> Result<dartmap_darts::Change<'borrow, K>, dartmap_darts::Refusal> { <dartmap_darts::StoredMap<K>>::insert_cell(a0, a1, a2) } };
const _: () = { fn f<'borrow, K: dartmap_darts::Kind>(a0: &'borrow mut dartmap_darts::StoredMap<K>, a1: usize, a2: dartmap_darts::Dart) -> Result<dartmap_darts::Change<'borrow, K>, dartmap_darts::Refusal> { <dartmap_darts::StoredMap<K>>::contract_cell(a0, a1, a2) } };
const _: () = { fn f<'borrow, K: dartmap_darts::Kind>(a0: &'borrow mut dartmap_darts::StoredMap<K>, a1: usize, a2: dartmap_darts::Dart) -> Result<dartmap_darts::Change<'borrow, K>, dartmap_darts::Refusal> { <dartmap_darts::StoredMap<K>>::remove_cell(a0, a1, a2) } };
const _: () = { fn f<'borrow, K: dartmap_darts::Kind>(a0: &'borrow mut dartmap_darts::StoredMap<K>, a1: usize, a2: dartmap_darts::Dart) -> Result<dartmap_darts::Change<'borrow, K>, dartmap_darts::Refusal> { <dartmap_darts::StoredMap<K>>::unsew(a0, a1, a2) } };
const _: () = { fn f<'borrow, K: dartmap_darts::Kind>(a0: &'borrow mut dartmap_darts::StoredMap<K>, a1: usize, a2: dartmap_darts::Dart, a3: dartmap_darts::Dart) -> Result<dartmap_darts::Change<'borrow, K>, dartmap_darts::Refusal> { <dartmap_darts::StoredMap<K>>::sew(a0, a1, a2, a3) } };
const _: () = { fn f<'borrow, T>(a0: &'borrow dartmap_darts::CellAttributes<T>) -> impl Iterator<Item = &'borrow T> { <dartmap_darts::CellAttributes<T>>::values(a0) } };
const _: () = { fn f<'borrow, T>(a0: &'borrow dartmap_darts::CellAttributes<T>, a1: dartmap_darts::Dart) -> Option<&'borrow T> { <dartmap_darts::CellAttributes<T>>::get(a0, a1) } };
const _: () = { fn f<'borrow, T>(a0: &'borrow mut dartmap_darts::CellAttributes<T>, a1: dartmap_darts::Dart) -> Option<&'borrow mut T> { <dartmap_darts::CellAttributes<T>>::get_mut(a0, a1) } };
const _: () = { fn f<'m, G: dartmap_darts::GMap>(a0: &'m G) -> dartmap_darts::DualGMap<'m, G> { <dartmap_darts::DualGMap<'m, G>>::new(a0) } };
const _: () = { fn f<'m, G: std::fmt::Debug>(x: Box<dartmap_darts::DualGMap<'m, G>>) -> Box<impl ?Sized + std::fmt::Debug> { x } };
const _: () = { fn f<'m, G>(x: Box<dartmap_darts::DualGMap<'m, G>>) -> Box<impl ?Sized + Send + Sync> where G: Sync { x } };
const _: () = { fn f<'m, G>(x: Box<dartmap_darts::DualGMap<'m, G>>) -> Box<impl ?Sized + Unpin> { x } };
const _: () = { fn f<'m, G>(x: Box<dartmap_darts::DualGMap<'m, G>>) -> Box<impl ?Sized + std::panic::RefUnwindSafe + std::panic::UnwindSafe> where G: std::panic::RefUnwindSafe { x } };
const _: () = { fn f<'m, K: dartmap_darts::Kind>(a0: dartmap_darts::Change<'m, K>) -> &'m [dartmap_darts::Dart] { <dartmap_darts::Change<'m, K>>::erased(a0) } };
const _: () = { fn f<'m, K: dartmap_darts::Kind>(a0: dartmap_darts::Change<'m, K>) -> &'m [dartmap_darts::Dart] { <dartmap_darts::Change<'m, K>>::relinked(a0) } };
const _: () = { fn f<'m, K: dartmap_darts::Kind>(a0: dartmap_darts::Change<'m, K>) -> &'m dartmap_darts::StoredMap<K> { <dartmap_darts::Change<'m, K>>::map(a0) } };
const _: () = { fn f<'m, K: dartmap_darts::Kind>(a0: dartmap_darts::Change<'m, K>) -> impl ExactSizeIterator<Item = dartmap_darts::Dart> + use<K> { <dartmap_darts::Change<'m, K>>::added(a0) } };
const _: () = { fn f<'m, K: dartmap_darts::Kind>(x: Box<dartmap_darts::Change<'m, K>>) -> Box<impl ?Sized + Send + Sync> where K: Sync { x } };
const _: () = { fn f<'m, K: dartmap_darts::Kind>(x: Box<dartmap_darts::Change<'m, K>>) -> Box<impl ?Sized + Unpin> { x } };
const _: () = { fn f<'m, K: dartmap_darts::Kind>(x: Box<dartmap_darts::Change<'m, K>>) -> Box<impl ?Sized + std::panic::RefUnwindSafe + std::panic::UnwindSafe> where K: std::panic::RefUnwindSafe { x } };
const _: () = { fn f<'m, K: Clone + dartmap_darts::Kind>(x: Box<dartmap_darts::Change<'m, K>>) -> Box<impl ?Sized + Clone> { x } };
const _: () = { fn f<'m, K: Copy + dartmap_darts::Kind>(x: Box<dartmap_darts::Change<'m, K>>) -> Box<impl ?Sized + Copy> { x } };
const _: () = { fn f<'m, M: dartmap_darts::Map>(a0: &'m M) -> dartmap_darts::AsGMap<'m, M> { <dartmap_darts::AsGMap<'m, M>>::new(a0) } };
const _: () = { fn f<'m, M: dartmap_darts::Map>(a0: &'m M) -> Result<dartmap_darts::DualMap<'m, M>, dartmap_darts::ConversionError<M::Dart>> { <dartmap_darts::DualMap<'m, M>>::new(a0) } };
const _: () = { fn f<'m, M: std::fmt::Debug>(x: Box<dartmap_darts::AsGMap<'m, M>>) -> Box<impl ?Sized + std::fmt::Debug> { x } };
const _: () = { fn f<'m, M: std::fmt::Debug>(x: Box<dartmap_darts::DualMap<'m, M>>) -> Box<impl ?Sized + std::fmt::Debug> { x } };
const _: () = { fn f<'m, M>(x: Box<dartmap_darts::AsGMap<'m, M>>) -> Box<impl ?Sized + Send + Sync> where M: Sync { x } };
const _: () = { fn f<'m, M>(x: Box<dartmap_darts::AsGMap<'m, M>>) -> Box<impl ?Sized + Unpin> { x } };
const _: () = { fn f<'m, M>(x: Box<dartmap_darts::AsGMap<'m, M>>) -> Box<impl ?Sized + std::panic::RefUnwindSafe + std::panic::UnwindSafe> where M: std::panic::RefUnwindSafe { x } };
const _: () = { fn f<'m, M>(x: Box<dartmap_darts::DualMap<'m, M>>) -> Box<impl ?Sized + Send + Sync> where M: Sync { x } };
const _: () = { fn f<'m, M>(x: Box<dartmap_darts::DualMap<'m, M>>) -> Box<impl ?Sized + Unpin> { x } };
const _: () = { fn f<'m, M>(x: Box<dartmap_darts::DualMap<'m, M>>) -> Box<impl ?Sized + std::panic::RefUnwindSafe + std::panic::UnwindSafe> where M: std::panic::RefUnwindSafe { x } };
const _: () = { fn f<A, B>(x: Box<dartmap_darts::Isomorphism<A, B>>) -> Box<impl ?Sized + Send> where A: Send, B: Send { x } };
const _: () = { fn f<A, B>(x: Box<dartmap_darts::Isomorphism<A, B>>) -> Box<impl ?Sized + Sync> where A: Sync, B: Sync { x } };
const _: () = { fn f<A, B>(x: Box<dartmap_darts::Isomorphism<A, B>>) -> Box<impl ?Sized + Unpin> where A: Unpin, B: Unpin { x } };
const _: () = { fn f<A, B>(x: Box<dartmap_darts::Isomorphism<A, B>>) -> Box<impl ?Sized + std::panic::RefUnwindSafe> where A: std::panic::RefUnwindSafe, B: std::panic::RefUnwindSafe { x } };
const _: () = { fn f<A, B>(x: Box<dartmap_darts::Isomorphism<A, B>>) -> Box<impl ?Sized + std::panic::UnwindSafe> where A: std::panic::UnwindSafe, B: std::panic::UnwindSafe { x } };
const _: () = { fn f<A: Clone, B: Clone>(x: Box<dartmap_darts::Isomorphism<A, B>>) -> Box<impl ?Sized + Clone> { x } };
const _: () = { fn f<A: std::fmt::Debug, B: std::fmt::Debug>(x: Box<dartmap_darts::Isomorphism<A, B>>) -> Box<impl ?Sized + std::fmt::Debug> { x } };
const _: () = { fn f<A: Copy + Eq + std::hash::Hash, B: Copy>(a0: &dartmap_darts::Isomorphism<A, B>, a1: A) -> Option<B> { <dartmap_darts::Isomorphism<A, B>>::image(a0, a1) } };
const _: () = { fn f<D: Clone + std::fmt::Debug>(x: Box<dartmap_darts::ConversionError<D>>) -> Box<impl ?Sized + Clone> { x } };
const _: () = { fn f<D: Clone + std::fmt::Debug>(x: Box<dartmap_darts::Defect<D>>) -> Box<impl ?Sized + Clone> { x } };
const _: () = { fn f<D: Clone>(x: Box<dartmap_darts::HalfDart<D>>) -> Box<impl ?Sized + Clone> { x } };
const _: () = { fn f<D: Eq + std::fmt::Debug>(x: Box<dartmap_darts::ConversionError<D>>) -> Box<impl ?Sized + Eq> { x } };
const _: () = { fn f<D: Eq + std::fmt::Debug>(x: Box<dartmap_darts::Defect<D>>) -> Box<impl ?Sized + Eq> { x } };
const _: () = { fn f<D: Eq>(x: Box<dartmap_darts::HalfDart<D>>) -> Box<impl ?Sized + Eq> { x } };
const _: () = { fn f<D: Ord>(x: Box<dartmap_darts::HalfDart<D>>) -> Box<impl ?Sized + Ord> { x } };
const _: () = { fn f<D: PartialEq + std::fmt::Debug>(x: Box<dartmap_darts::ConversionError<D>>) -> Box<impl ?Sized + PartialEq> { x } };
const _: () = { fn f<D: PartialEq + std::fmt::Debug>(x: Box<dartmap_darts::Defect<D>>) -> Box<impl ?Sized + PartialEq> { x } };
const _: () = { fn f<D: PartialEq>(x: Box<dartmap_darts::HalfDart<D>>) -> Box<impl ?Sized + PartialEq> { x } };
const _: () = { fn f<D: PartialOrd>(x: Box<dartmap_darts::HalfDart<D>>) -> Box<impl ?Sized + PartialOrd> { x } };
const _: () = { fn f<D: std::fmt::Debug + std::fmt::Debug>(x: Box<dartmap_darts::ConversionError<D>>) -> Box<impl ?Sized + std::fmt::Debug> { x } };
const _: () = { fn f<D: std::fmt::Debug + std::fmt::Debug>(x: Box<dartmap_darts::Defect<D>>) -> Box<impl ?Sized + std::fmt::Debug> { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: Box<dartmap_darts::ConversionError<D>>) -> Box<impl ?Sized + From<dartmap_darts::Defect<D>> + From<dartmap_darts::TooManyDarts>> { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: Box<dartmap_darts::ConversionError<D>>) -> Box<impl ?Sized + std::error::Error> where dartmap_darts::Defect<D>: std::error::Error, dartmap_darts::ConversionError<D>: std::fmt::Debug + std::fmt::Display { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: Box<dartmap_darts::ConversionError<D>>) -> Box<impl ?Sized + Send> where D: Send { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: Box<dartmap_darts::ConversionError<D>>) -> Box<impl ?Sized + Sync> where D: Sync { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: Box<dartmap_darts::ConversionError<D>>) -> Box<impl ?Sized + Unpin> where D: Unpin { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: Box<dartmap_darts::ConversionError<D>>) -> Box<impl ?Sized + std::panic::RefUnwindSafe> where D: std::panic::RefUnwindSafe { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: Box<dartmap_darts::ConversionError<D>>) -> Box<impl ?Sized + std::panic::UnwindSafe> where D: std::panic::UnwindSafe { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: Box<dartmap_darts::Defect<D>>) -> Box<impl ?Sized + std::error::Error> where dartmap_darts::Defect<D>: std::fmt::Debug + std::fmt::Display { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: Box<dartmap_darts::Defect<D>>) -> Box<impl ?Sized + Send> where D: Send { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: Box<dartmap_darts::Defect<D>>) -> Box<impl ?Sized + Sync> where D: Sync { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: Box<dartmap_darts::Defect<D>>) -> Box<impl ?Sized + Unpin> where D: Unpin { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: Box<dartmap_darts::Defect<D>>) -> Box<impl ?Sized + std::panic::RefUnwindSafe> where D: std::panic::RefUnwindSafe { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: Box<dartmap_darts::Defect<D>>) -> Box<impl ?Sized + std::panic::UnwindSafe> where D: std::panic::UnwindSafe { x } };
const _: () = { fn f<D: std::fmt::Debug>(x: Box<dartmap_darts::HalfDart<D>>) -> Box<impl ?Sized + std::fmt::Debug> { x } };
const _: () = { fn f<D: std::hash::Hash>(x: Box<dartmap_darts::HalfDart<D>>) -> Box<impl ?Sized + std::hash::Hash> { x } };
const _: () = { fn f<D: Copy + Ord + std::hash::Hash + std::fmt::Debug>(x: Box<D>) -> Box<impl ?Sized + dartmap_darts::DartName> { x } };
const _: () = { fn f<D: Copy + std::fmt::Debug>(x: Box<dartmap_darts::ConversionError<D>>) -> Box<impl ?Sized + Copy> { x } };
const _: () = { fn f<D: Copy + std::fmt::Debug>(x: Box<dartmap_darts::Defect<D>>) -> Box<impl ?Sized + Copy> { x } };
const _: () = { fn f<D: Copy>(a0: D) -> dartmap_darts::HalfDart<D> { <dartmap_darts::HalfDart<D>>::end(a0) } };
const _: () = { fn f<D: Copy>(a0: D) -> dartmap_darts::HalfDart<D> { <dartmap_darts::HalfDart<D>>::origin(a0) } };
const _: () = { fn f<D: Copy>(a0: dartmap_darts::HalfDart<D>) -> D { <dartmap_darts::HalfDart<D>>::dart(a0) } };
const _: () = { fn f<D: Copy>(a0: dartmap_darts::HalfDart<D>) -> bool { <dartmap_darts::HalfDart<D>>::is_end(a0) } };
const _: () = { fn f<D: Copy>(x: Box<dartmap_darts::HalfDart<D>>) -> Box<impl ?Sized + Copy> { x } };
const _: () = { fn f<D>(x: Box<dartmap_darts::ConversionError<D>>) -> Box<impl ?Sized + std::fmt::Display> where D: std::fmt::Debug + std::fmt::Debug, dartmap_darts::Defect<D>: std::fmt::Display { x } };
const _: () = { fn f<D>(x: Box<dartmap_darts::Defect<D>>) -> Box<impl ?Sized + std::fmt::Display> where D: std::fmt::Debug + std::fmt::Debug { x } };
const _: () = { fn f<D>(x: Box<dartmap_darts::HalfDart<D>>) -> Box<impl ?Sized + Send> where D: Send { x } };
const _: () = { fn f<D>(x: Box<dartmap_darts::HalfDart<D>>) -> Box<impl ?Sized + Sync> where D: Sync { x } };
const _: () = { fn f<D>(x: Box<dartmap_darts::HalfDart<D>>) -> Box<impl ?Sized + Unpin> where D: Unpin { x } };
const _: () = { fn f<D>(x: Box<dartmap_darts::HalfDart<D>>) -> Box<impl ?Sized + std::panic::RefUnwindSafe> where D: std::panic::RefUnwindSafe { x } };
const _: () = { fn f<D>(x: Box<dartmap_darts::HalfDart<D>>) -> Box<impl ?Sized + std::panic::UnwindSafe> where D: std::panic::UnwindSafe { x } };
const _: () = { fn f<G: dartmap_darts::GMap>(a0: &G) -> Result<(dartmap_darts::StoredMap<dartmap_darts::Combinatorial>, Vec<G::Dart>), dartmap_darts::ConversionError<G::Dart>> { <dartmap_darts::StoredMap<dartmap_darts::Combinatorial>>::from_gmap::<G>(a0) } };
const _: () = { fn f<G: dartmap_darts::GMap>(a0: &G) -> Result<(dartmap_darts::StoredMap<dartmap_darts::Generalized>, Vec<G::Dart>), dartmap_darts::ConversionError<G::Dart>> { <dartmap_darts::StoredMap<dartmap_darts::Generalized>>::from_gmap::<G>(a0) } };
const _: () = { fn f<G: dartmap_darts::GMap>(x: Box<G>) -> Box<impl ?Sized + dartmap_darts::Topology<dartmap_darts::Generalized, <G as dartmap_darts::GMap>::Dart>> { x } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &dartmap_darts::StoredMap<K>) -> impl Iterator<Item = dartmap_darts::Dart> { <dartmap_darts::StoredMap<K>>::darts(a0) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &dartmap_darts::StoredMap<K>) -> usize { <dartmap_darts::StoredMap<K>>::dart_count(a0) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &dartmap_darts::StoredMap<K>) -> usize { <dartmap_darts::StoredMap<K>>::dimension(a0) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &dartmap_darts::StoredMap<K>) -> usize { <dartmap_darts::StoredMap<K>>::heap_bytes(a0) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &dartmap_darts::StoredMap<K>) -> usize { <dartmap_darts::StoredMap<K>>::index_bound(a0) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &dartmap_darts::StoredMap<K>, a1: dartmap_darts::Dart) -> bool { <dartmap_darts::StoredMap<K>>::contains(a0, a1) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &dartmap_darts::StoredMap<K>, a1: dartmap_darts::Dart, a2: dartmap_darts::Dart) -> bool { <dartmap_darts::StoredMap<K>>::is_edge_insertable(a0, a1, a2) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &dartmap_darts::StoredMap<K>, a1: usize, a2: &[dartmap_darts::Dart]) -> bool { <dartmap_darts::StoredMap<K>>::is_cell_insertable(a0, a1, a2) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &dartmap_darts::StoredMap<K>, a1: usize, a2: dartmap_darts::Dart) -> bool { <dartmap_darts::StoredMap<K>>::is_contractible(a0, a1, a2) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &dartmap_darts::StoredMap<K>, a1: usize, a2: dartmap_darts::Dart) -> bool { <dartmap_darts::StoredMap<K>>::is_free(a0, a1, a2) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &dartmap_darts::StoredMap<K>, a1: usize, a2: dartmap_darts::Dart) -> bool { <dartmap_darts::StoredMap<K>>::is_removable(a0, a1, a2) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &dartmap_darts::StoredMap<K>, a1: usize, a2: dartmap_darts::Dart, a3: dartmap_darts::Dart) -> bool { <dartmap_darts::StoredMap<K>>::is_sewable(a0, a1, a2, a3) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &mut dartmap_darts::StoredMap<K>) -> Result<dartmap_darts::Dart, dartmap_darts::TooManyDarts> { <dartmap_darts::StoredMap<K>>::add_dart(a0) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &mut dartmap_darts::StoredMap<K>) -> Vec<dartmap_darts::Dart> { <dartmap_darts::StoredMap<K>>::compact(a0) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &mut dartmap_darts::StoredMap<K>, a1: &[impl AsRef<[usize]>]) -> Result<dartmap_darts::Dart, dartmap_darts::Refusal> { <dartmap_darts::StoredMap<K>>::add_surface(a0, a1) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &mut dartmap_darts::StoredMap<K>, a1: dartmap_darts::Dart) -> bool { <dartmap_darts::StoredMap<K>>::erase_dart(a0, a1) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &mut dartmap_darts::StoredMap<K>, a1: usize) -> Result<dartmap_darts::Dart, dartmap_darts::Refusal> { <dartmap_darts::StoredMap<K>>::add_polygon(a0, a1) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &mut dartmap_darts::StoredMap<K>, a1: usize) -> Result<dartmap_darts::Dart, dartmap_darts::TooManyDarts> { <dartmap_darts::StoredMap<K>>::add_darts(a0, a1) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &mut dartmap_darts::StoredMap<K>, a1: usize, a2: dartmap_darts::Dart) { <dartmap_darts::StoredMap<K>>::unlink(a0, a1, a2) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &mut dartmap_darts::StoredMap<K>, a1: usize, a2: dartmap_darts::Dart, a3: dartmap_darts::Dart) { <dartmap_darts::StoredMap<K>>::link(a0, a1, a2, a3) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: &mut dartmap_darts::StoredMap<K>, a1: usize, a2: dartmap_darts::Dart, a3: Option<dartmap_darts::Dart>) { <dartmap_darts::StoredMap<K>>::set_link(a0, a1, a2, a3) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: usize) -> dartmap_darts::StoredMap<K> { <dartmap_darts::StoredMap<K>>::new(a0) } };
const _: () = { fn f<K: dartmap_darts::Kind>(a0: usize, a1: usize) -> Result<dartmap_darts::StoredMap<K>, dartmap_darts::TooManyDarts> { <dartmap_darts::StoredMap<K>>::with_darts(a0, a1) } };
const _: () = { fn f<K: dartmap_darts::Kind>(x: Box<dartmap_darts::StoredMap<K>>) -> Box<impl ?Sized + Eq + PartialEq> { x } };
const _: () = { fn f<K: dartmap_darts::Kind>(x: Box<dartmap_darts::StoredMap<K>>) -> Box<impl ?Sized + Send> where K: Send { x } };
const _: () = { fn f<K: dartmap_darts::Kind>(x: Box<dartmap_darts::StoredMap<K>>) -> Box<impl ?Sized + Sync> where K: Sync { x } };
const _: () = { fn f<K: dartmap_darts::Kind>(x: Box<dartmap_darts::StoredMap<K>>) -> Box<impl ?Sized + Unpin> where K: Unpin { x } };
const _: () = { fn f<K: dartmap_darts::Kind>(x: Box<dartmap_darts::StoredMap<K>>) -> Box<impl ?Sized + std::panic::RefUnwindSafe> where K: std::panic::RefUnwindSafe { x } };
const _: () = { fn f<K: dartmap_darts::Kind>(x: Box<dartmap_darts::StoredMap<K>>) -> Box<impl ?Sized + std::panic::UnwindSafe> where K: std::panic::UnwindSafe { x } };
const _: () = { fn f<K: Clone + dartmap_darts::Kind>(x: Box<dartmap_darts::StoredMap<K>>) -> Box<impl ?Sized + Clone> { x } };
const _: () = { fn f<K: std::fmt::Debug + dartmap_darts::Kind>(x: Box<dartmap_darts::StoredMap<K>>) -> Box<impl ?Sized + std::fmt::Debug> { x } };
const _: () = { fn f<M: dartmap_darts::Map>(a0: &M) -> Result<(dartmap_darts::StoredMap<dartmap_darts::Combinatorial>, Vec<M::Dart>), dartmap_darts::ConversionError<M::Dart>> { <dartmap_darts::StoredMap<dartmap_darts::Combinatorial>>::from_map::<M>(a0) } };
const _: () = { fn f<M: dartmap_darts::Map>(a0: &M) -> Result<(dartmap_darts::StoredMap<dartmap_darts::Generalized>, Vec<dartmap_darts::HalfDart<M::Dart>>), dartmap_darts::ConversionError<dartmap_darts::HalfDart<M::Dart>>> { <dartmap_darts::StoredMap<dartmap_darts::Generalized>>::from_map::<M>(a0) } };
const _: () = { fn f<M: dartmap_darts::Map>(x: Box<M>) -> Box<impl ?Sized + dartmap_darts::Topology<dartmap_darts::Combinatorial, <M as dartmap_darts::Map>::Dart>> { x } };
const _: () = { fn f<T, K: dartmap_darts::Kind>(a0: &mut dartmap_darts::CellAttributes<T>, a1: &dartmap_darts::StoredMap<K>, a2: dartmap_darts::Dart) -> Option<T> { <dartmap_darts::CellAttributes<T>>::remove::<K>(a0, a1, a2) } };
const _: () = { fn f<T, K: dartmap_darts::Kind>(a0: &mut dartmap_darts::CellAttributes<T>, a1: &dartmap_darts::StoredMap<K>, a2: dartmap_darts::Dart, a3: T) -> Result<Option<T>, dartmap_darts::Refusal> { <dartmap_darts::CellAttributes<T>>::insert::<K>(a0, a1, a2, a3) } };
const _: () = { fn f<T, K: dartmap_darts::Kind>(a0: &mut dartmap_darts::CellAttributes<T>, a1: dartmap_darts::Change<'_, K>) { <dartmap_darts::CellAttributes<T>>::follow::<K>(a0, a1) } };
const _: () = { fn f<T: Clone>(x: Box<dartmap_darts::CellAttributes<T>>) -> Box<impl ?Sized + Clone> { x } };
const _: () = { fn f<T: std::fmt::Debug>(x: Box<dartmap_darts::CellAttributes<T>>) -> Box<impl ?Sized + std::fmt::Debug> { x } };
const _: () = { fn f<T>(a0: &mut dartmap_darts::CellAttributes<T>, a1: &[dartmap_darts::Dart]) { <dartmap_darts::CellAttributes<T>>::renumber(a0, a1) } };
const _: () = { fn f<T>(a0: usize, a1: fn(T, T) -> T, a2: fn(&mut T) -> T) -> dartmap_darts::CellAttributes<T> { <dartmap_darts::CellAttributes<T>>::new(a0, a1, a2) } };
const _: () = { fn f<T>(x: Box<dartmap_darts::CellAttributes<T>>) -> Box<impl ?Sized + Send> where T: Send { x } };
const _: () = { fn f<T>(x: Box<dartmap_darts::CellAttributes<T>>) -> Box<impl ?Sized + Sync> where T: Sync { x } };
const _: () = { fn f<T>(x: Box<dartmap_darts::CellAttributes<T>>) -> Box<impl ?Sized + Unpin> where T: Unpin { x } };
const _: () = { fn f<T>(x: Box<dartmap_darts::CellAttributes<T>>) -> Box<impl ?Sized + std::panic::RefUnwindSafe> where T: std::panic::RefUnwindSafe { x } };
const _: () = { fn f<T>(x: Box<dartmap_darts::CellAttributes<T>>) -> Box<impl ?Sized + std::panic::UnwindSafe> where T: std::panic::UnwindSafe { x } };
