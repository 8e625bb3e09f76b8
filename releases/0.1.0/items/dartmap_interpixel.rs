// Written by `cargo xtask record`. Never edit it: users' programs rely on each line.

use dartmap_interpixel::BadPlacement as _;
use dartmap_interpixel::BadPrecode as _;
use dartmap_interpixel::BadRuns as _;
use dartmap_interpixel::Label as _;
use dartmap_interpixel::LabelArray as _;
use dartmap_interpixel::LabelRuns as _;
use dartmap_interpixel::LabelStream as _;
use dartmap_interpixel::NotALabel as _;
use dartmap_interpixel::PartialPrecode as _;
use dartmap_interpixel::Placement as _;
use dartmap_interpixel::Precode as _;
use dartmap_interpixel::Sample as _;
use dartmap_interpixel::SampleType as _;
use dartmap_interpixel::StreamError as _;
use dartmap_interpixel::TooManyPixels as _;
use dartmap_interpixel::ndarray as _;
use dartmap_interpixel::plumbing as _;
use dartmap_interpixel::plumbing::BoundaryPlanes as _;
use dartmap_interpixel::plumbing::Frame as _;
use dartmap_interpixel::plumbing::Kernel as _;
use dartmap_interpixel::plumbing::count_fresh_runs as _;
use dartmap_interpixel::plumbing::ones as _;
use dartmap_interpixel::with_labels as _;

const _: () = { const fn f<This: dartmap_interpixel::Sample>() -> dartmap_interpixel::SampleType { <This as dartmap_interpixel::Sample>::TYPE } };
const _: () = { fn f(a0: &dartmap_interpixel::LabelRuns) -> usize { dartmap_interpixel::plumbing::count_fresh_runs(a0) } };
const _: () = { fn f(a0: impl IntoIterator<Item: std::borrow::Borrow<u64>>) -> impl Iterator<Item = usize> { dartmap_interpixel::plumbing::ones(a0) } };
const _: () = { fn f(x: &dartmap_interpixel::BadPlacement) { match x {
    dartmap_interpixel::BadPlacement::Spacing { step: f0, .. } => { let _: *const f64 = f0; }
    dartmap_interpixel::BadPlacement::Affine => {}
    dartmap_interpixel::BadPlacement::Disagreement => {}
    _ => {}
} } };
const _: () = { fn f(x: &dartmap_interpixel::BadPrecode) { match x {
    dartmap_interpixel::BadPrecode::Length { pixels: f0, .. } => { let _: *const usize = f0; }
    dartmap_interpixel::BadPrecode::Dimension { axes: f0, .. } => { let _: *const usize = f0; }
    dartmap_interpixel::BadPrecode::Disconnected => {}
    _ => {}
} } };
const _: () = { fn f(x: &dartmap_interpixel::BadRuns) { match x {
    dartmap_interpixel::BadRuns::Shape { shape: f0, .. } => { let _: *const Vec<usize> = f0; }
    dartmap_interpixel::BadRuns::Row { row: f0, .. } => { let _: *const usize = f0; }
    dartmap_interpixel::BadRuns::Label { label: f0, .. } => { let _: *const dartmap_interpixel::Label = f0; }
    _ => {}
} } };
const _: () = { fn f(x: &dartmap_interpixel::Label) { match x { dartmap_interpixel::Label { .. } => { } } } };
const _: () = { fn f(x: &dartmap_interpixel::LabelArray) { match x {
    dartmap_interpixel::LabelArray::U8(f0) => { let _: *const dartmap::ndarray::ArrayD<u8> = f0; }
    dartmap_interpixel::LabelArray::U16(f0) => { let _: *const dartmap::ndarray::ArrayD<u16> = f0; }
    dartmap_interpixel::LabelArray::U32(f0) => { let _: *const dartmap::ndarray::ArrayD<u32> = f0; }
    dartmap_interpixel::LabelArray::U64(f0) => { let _: *const dartmap::ndarray::ArrayD<u64> = f0; }
    dartmap_interpixel::LabelArray::I8(f0) => { let _: *const dartmap::ndarray::ArrayD<i8> = f0; }
    dartmap_interpixel::LabelArray::I16(f0) => { let _: *const dartmap::ndarray::ArrayD<i16> = f0; }
    dartmap_interpixel::LabelArray::I32(f0) => { let _: *const dartmap::ndarray::ArrayD<i32> = f0; }
    dartmap_interpixel::LabelArray::I64(f0) => { let _: *const dartmap::ndarray::ArrayD<i64> = f0; }
} } };
const _: () = { fn f(x: &dartmap_interpixel::LabelRuns) { match x { dartmap_interpixel::LabelRuns { .. } => { } } } };
const _: () = { fn f(x: &dartmap_interpixel::NotALabel) { match x { dartmap_interpixel::NotALabel { .. } => { } } } };
const _: () = { fn f(x: &dartmap_interpixel::PartialPrecode) { match x { dartmap_interpixel::PartialPrecode { .. } => { } } } };
const _: () = { fn f(x: &dartmap_interpixel::Placement) { match x { dartmap_interpixel::Placement { .. } => { } } } };
const _: () = { fn f(x: &dartmap_interpixel::Precode) { match x { dartmap_interpixel::Precode { .. } => { } } } };
const _: () = { fn f(x: &dartmap_interpixel::SampleType) { match x {
    dartmap_interpixel::SampleType::U8 => {}
    dartmap_interpixel::SampleType::U16 => {}
    dartmap_interpixel::SampleType::U32 => {}
    dartmap_interpixel::SampleType::U64 => {}
    dartmap_interpixel::SampleType::I8 => {}
    dartmap_interpixel::SampleType::I16 => {}
    dartmap_interpixel::SampleType::I32 => {}
    dartmap_interpixel::SampleType::I64 => {}
} } };
const _: () = { fn f(x: &dartmap_interpixel::TooManyPixels) { match x { dartmap_interpixel::TooManyPixels { bytes: f0, .. } => { let _: *const u128 = f0; } } } };
const _: () = { fn f(x: &dartmap_interpixel::plumbing::BoundaryPlanes) { match x { dartmap_interpixel::plumbing::BoundaryPlanes { .. } => { } } } };
const _: () = { fn f(x: &dartmap_interpixel::plumbing::Kernel) { match x { dartmap_interpixel::plumbing::Kernel { .. } => { } } } };
const _: () = { fn f(x: &dyn dartmap_interpixel::LabelStream) {  } };
const _: () = { fn f(x: dartmap::Label) -> dartmap_interpixel::Label { x } };
const _: () = { fn f(x: dartmap::LabelArray) -> dartmap_interpixel::LabelArray { x } };
const _: () = { fn f(x: dartmap::Placement) -> dartmap_interpixel::Placement { x } };
const _: () = { fn f(x: dartmap::interpixel::BadPlacement) -> dartmap_interpixel::BadPlacement { x } };
const _: () = { fn f(x: dartmap::interpixel::BadPrecode) -> dartmap_interpixel::BadPrecode { x } };
const _: () = { fn f(x: dartmap::interpixel::BadRuns) -> dartmap_interpixel::BadRuns { x } };
const _: () = { fn f(x: dartmap::interpixel::Label) -> dartmap_interpixel::Label { x } };
const _: () = { fn f(x: dartmap::interpixel::LabelArray) -> dartmap_interpixel::LabelArray { x } };
const _: () = { fn f(x: dartmap::interpixel::LabelRuns) -> dartmap_interpixel::LabelRuns { x } };
const _: () = { fn f(x: dartmap::interpixel::NotALabel) -> dartmap_interpixel::NotALabel { x } };
const _: () = { fn f(x: dartmap::interpixel::PartialPrecode) -> dartmap_interpixel::PartialPrecode { x } };
const _: () = { fn f(x: dartmap::interpixel::Placement) -> dartmap_interpixel::Placement { x } };
const _: () = { fn f(x: dartmap::interpixel::Precode) -> dartmap_interpixel::Precode { x } };
const _: () = { fn f(x: dartmap::interpixel::SampleType) -> dartmap_interpixel::SampleType { x } };
const _: () = { fn f(x: dartmap::interpixel::StreamError) -> dartmap_interpixel::StreamError { x } };
const _: () = { fn f(x: dartmap::interpixel::TooManyPixels) -> dartmap_interpixel::TooManyPixels { x } };
const _: () = { fn f(x: dartmap::interpixel::plumbing::BoundaryPlanes) -> dartmap_interpixel::plumbing::BoundaryPlanes { x } };
const _: () = { fn f(x: dartmap::interpixel::plumbing::Kernel) -> dartmap_interpixel::plumbing::Kernel { x } };
const _: () = { fn f(x: dartmap_compact::interpixel::BadPlacement) -> dartmap_interpixel::BadPlacement { x } };
const _: () = { fn f(x: dartmap_compact::interpixel::BadPrecode) -> dartmap_interpixel::BadPrecode { x } };
const _: () = { fn f(x: dartmap_compact::interpixel::BadRuns) -> dartmap_interpixel::BadRuns { x } };
const _: () = { fn f(x: dartmap_compact::interpixel::Label) -> dartmap_interpixel::Label { x } };
const _: () = { fn f(x: dartmap_compact::interpixel::LabelArray) -> dartmap_interpixel::LabelArray { x } };
const _: () = { fn f(x: dartmap_compact::interpixel::LabelRuns) -> dartmap_interpixel::LabelRuns { x } };
const _: () = { fn f(x: dartmap_compact::interpixel::NotALabel) -> dartmap_interpixel::NotALabel { x } };
const _: () = { fn f(x: dartmap_compact::interpixel::PartialPrecode) -> dartmap_interpixel::PartialPrecode { x } };
const _: () = { fn f(x: dartmap_compact::interpixel::Placement) -> dartmap_interpixel::Placement { x } };
const _: () = { fn f(x: dartmap_compact::interpixel::Precode) -> dartmap_interpixel::Precode { x } };
const _: () = { fn f(x: dartmap_compact::interpixel::SampleType) -> dartmap_interpixel::SampleType { x } };
const _: () = { fn f(x: dartmap_compact::interpixel::StreamError) -> dartmap_interpixel::StreamError { x } };
const _: () = { fn f(x: dartmap_compact::interpixel::TooManyPixels) -> dartmap_interpixel::TooManyPixels { x } };
const _: () = { fn f(x: dartmap_compact::interpixel::plumbing::BoundaryPlanes) -> dartmap_interpixel::plumbing::BoundaryPlanes { x } };
const _: () = { fn f(x: dartmap_compact::interpixel::plumbing::Kernel) -> dartmap_interpixel::plumbing::Kernel { x } };
const _: () = { fn f(x: dartmap_implicit::interpixel::BadPlacement) -> dartmap_interpixel::BadPlacement { x } };
const _: () = { fn f(x: dartmap_implicit::interpixel::BadPrecode) -> dartmap_interpixel::BadPrecode { x } };
const _: () = { fn f(x: dartmap_implicit::interpixel::BadRuns) -> dartmap_interpixel::BadRuns { x } };
const _: () = { fn f(x: dartmap_implicit::interpixel::Label) -> dartmap_interpixel::Label { x } };
const _: () = { fn f(x: dartmap_implicit::interpixel::LabelArray) -> dartmap_interpixel::LabelArray { x } };
const _: () = { fn f(x: dartmap_implicit::interpixel::LabelRuns) -> dartmap_interpixel::LabelRuns { x } };
const _: () = { fn f(x: dartmap_implicit::interpixel::NotALabel) -> dartmap_interpixel::NotALabel { x } };
const _: () = { fn f(x: dartmap_implicit::interpixel::PartialPrecode) -> dartmap_interpixel::PartialPrecode { x } };
const _: () = { fn f(x: dartmap_implicit::interpixel::Placement) -> dartmap_interpixel::Placement { x } };
const _: () = { fn f(x: dartmap_implicit::interpixel::Precode) -> dartmap_interpixel::Precode { x } };
const _: () = { fn f(x: dartmap_implicit::interpixel::SampleType) -> dartmap_interpixel::SampleType { x } };
const _: () = { fn f(x: dartmap_implicit::interpixel::StreamError) -> dartmap_interpixel::StreamError { x } };
const _: () = { fn f(x: dartmap_implicit::interpixel::TooManyPixels) -> dartmap_interpixel::TooManyPixels { x } };
const _: () = { fn f(x: dartmap_implicit::interpixel::plumbing::BoundaryPlanes) -> dartmap_interpixel::plumbing::BoundaryPlanes { x } };
const _: () = { fn f(x: dartmap_implicit::interpixel::plumbing::Kernel) -> dartmap_interpixel::plumbing::Kernel { x } };
const _: () = { fn f(x: dartmap_map2::interpixel::BadPlacement) -> dartmap_interpixel::BadPlacement { x } };
const _: () = { fn f(x: dartmap_map2::interpixel::BadPrecode) -> dartmap_interpixel::BadPrecode { x } };
const _: () = { fn f(x: dartmap_map2::interpixel::BadRuns) -> dartmap_interpixel::BadRuns { x } };
const _: () = { fn f(x: dartmap_map2::interpixel::Label) -> dartmap_interpixel::Label { x } };
const _: () = { fn f(x: dartmap_map2::interpixel::LabelArray) -> dartmap_interpixel::LabelArray { x } };
const _: () = { fn f(x: dartmap_map2::interpixel::LabelRuns) -> dartmap_interpixel::LabelRuns { x } };
const _: () = { fn f(x: dartmap_map2::interpixel::NotALabel) -> dartmap_interpixel::NotALabel { x } };
const _: () = { fn f(x: dartmap_map2::interpixel::PartialPrecode) -> dartmap_interpixel::PartialPrecode { x } };
const _: () = { fn f(x: dartmap_map2::interpixel::Placement) -> dartmap_interpixel::Placement { x } };
const _: () = { fn f(x: dartmap_map2::interpixel::Precode) -> dartmap_interpixel::Precode { x } };
const _: () = { fn f(x: dartmap_map2::interpixel::SampleType) -> dartmap_interpixel::SampleType { x } };
const _: () = { fn f(x: dartmap_map2::interpixel::StreamError) -> dartmap_interpixel::StreamError { x } };
const _: () = { fn f(x: dartmap_map2::interpixel::TooManyPixels) -> dartmap_interpixel::TooManyPixels { x } };
const _: () = { fn f(x: dartmap_map2::interpixel::plumbing::BoundaryPlanes) -> dartmap_interpixel::plumbing::BoundaryPlanes { x } };
const _: () = { fn f(x: dartmap_map2::interpixel::plumbing::Kernel) -> dartmap_interpixel::plumbing::Kernel { x } };
const _: () = { fn f(x: dartmap_map3::interpixel::BadPlacement) -> dartmap_interpixel::BadPlacement { x } };
const _: () = { fn f(x: dartmap_map3::interpixel::BadPrecode) -> dartmap_interpixel::BadPrecode { x } };
const _: () = { fn f(x: dartmap_map3::interpixel::BadRuns) -> dartmap_interpixel::BadRuns { x } };
const _: () = { fn f(x: dartmap_map3::interpixel::Label) -> dartmap_interpixel::Label { x } };
const _: () = { fn f(x: dartmap_map3::interpixel::LabelArray) -> dartmap_interpixel::LabelArray { x } };
const _: () = { fn f(x: dartmap_map3::interpixel::LabelRuns) -> dartmap_interpixel::LabelRuns { x } };
const _: () = { fn f(x: dartmap_map3::interpixel::NotALabel) -> dartmap_interpixel::NotALabel { x } };
const _: () = { fn f(x: dartmap_map3::interpixel::PartialPrecode) -> dartmap_interpixel::PartialPrecode { x } };
const _: () = { fn f(x: dartmap_map3::interpixel::Placement) -> dartmap_interpixel::Placement { x } };
const _: () = { fn f(x: dartmap_map3::interpixel::Precode) -> dartmap_interpixel::Precode { x } };
const _: () = { fn f(x: dartmap_map3::interpixel::SampleType) -> dartmap_interpixel::SampleType { x } };
const _: () = { fn f(x: dartmap_map3::interpixel::StreamError) -> dartmap_interpixel::StreamError { x } };
const _: () = { fn f(x: dartmap_map3::interpixel::TooManyPixels) -> dartmap_interpixel::TooManyPixels { x } };
const _: () = { fn f(x: dartmap_map3::interpixel::plumbing::BoundaryPlanes) -> dartmap_interpixel::plumbing::BoundaryPlanes { x } };
const _: () = { fn f(x: dartmap_map3::interpixel::plumbing::Kernel) -> dartmap_interpixel::plumbing::Kernel { x } };
const _: () = { fn f(x: dartmap_regions::interpixel::BadPlacement) -> dartmap_interpixel::BadPlacement { x } };
const _: () = { fn f(x: dartmap_regions::interpixel::BadPrecode) -> dartmap_interpixel::BadPrecode { x } };
const _: () = { fn f(x: dartmap_regions::interpixel::BadRuns) -> dartmap_interpixel::BadRuns { x } };
const _: () = { fn f(x: dartmap_regions::interpixel::Label) -> dartmap_interpixel::Label { x } };
const _: () = { fn f(x: dartmap_regions::interpixel::LabelArray) -> dartmap_interpixel::LabelArray { x } };
const _: () = { fn f(x: dartmap_regions::interpixel::LabelRuns) -> dartmap_interpixel::LabelRuns { x } };
const _: () = { fn f(x: dartmap_regions::interpixel::NotALabel) -> dartmap_interpixel::NotALabel { x } };
const _: () = { fn f(x: dartmap_regions::interpixel::PartialPrecode) -> dartmap_interpixel::PartialPrecode { x } };
const _: () = { fn f(x: dartmap_regions::interpixel::Placement) -> dartmap_interpixel::Placement { x } };
const _: () = { fn f(x: dartmap_regions::interpixel::Precode) -> dartmap_interpixel::Precode { x } };
const _: () = { fn f(x: dartmap_regions::interpixel::SampleType) -> dartmap_interpixel::SampleType { x } };
const _: () = { fn f(x: dartmap_regions::interpixel::StreamError) -> dartmap_interpixel::StreamError { x } };
const _: () = { fn f(x: dartmap_regions::interpixel::TooManyPixels) -> dartmap_interpixel::TooManyPixels { x } };
const _: () = { fn f(x: dartmap_regions::interpixel::plumbing::BoundaryPlanes) -> dartmap_interpixel::plumbing::BoundaryPlanes { x } };
const _: () = { fn f(x: dartmap_regions::interpixel::plumbing::Kernel) -> dartmap_interpixel::plumbing::Kernel { x } };
const _: () = { fn f(x: Box<dyn std::error::Error + Send + Sync>) -> dartmap_interpixel::StreamError { x } };
const _: () = { fn f<'borrow, This: dartmap_interpixel::LabelStream>(a0: &'borrow This) -> &'borrow [usize] { <This as dartmap_interpixel::LabelStream>::shape(a0) } };
const _: () = { fn f<This: dartmap_interpixel::LabelStream>(a0: &This) -> bool { <This as dartmap_interpixel::LabelStream>::is_fortran_order(a0) } };
const _: () = { fn f<This: dartmap_interpixel::LabelStream>(a0: &This) -> dartmap_interpixel::SampleType { <This as dartmap_interpixel::LabelStream>::sample_type(a0) } };
const _: () = { fn f<This: dartmap_interpixel::LabelStream>(a0: &mut This, a1: &mut [u8]) -> Result<(), dartmap_interpixel::StreamError> { <This as dartmap_interpixel::LabelStream>::read_slices(a0, a1) } };
const _: () = { fn f<This: dartmap_interpixel::LabelStream>(x: This) -> impl Send { x } };
const _: () = { fn f<This: dartmap_interpixel::Sample>(x: This) -> impl Ord { x } };
const _: () = { fn f<This: dartmap_interpixel::Sample>(x: This) -> impl Into<dartmap_interpixel::Label> { x } };
const _: () = { fn f<This: dartmap_interpixel::Sample>(x: This) -> impl TryFrom<i128> { x } };
const _: () = { fn f<This: dartmap_interpixel::Sample>(x: This) -> impl Default { x } };
const _: () = { fn f<This: dartmap_interpixel::Sample>(x: This) -> impl std::fmt::Debug { x } };
const _: () = { fn f<This: dartmap_interpixel::Sample>(x: This) -> impl std::hash::Hash { x } };
const _: () = { fn f<This: dartmap_interpixel::Sample>(x: This) -> impl Copy { x } };
const _: () = { fn f<This: dartmap_interpixel::Sample>(x: This) -> impl Send { x } };
const _: () = { fn f<This: dartmap_interpixel::Sample>(x: This) -> impl Sync { x } };
const _: () = { fn f<const N: usize>(x: &dartmap_interpixel::plumbing::Frame<N>) { match x { dartmap_interpixel::plumbing::Frame { before: f0, after: f1, label: f2 } => { let _: *const [bool; N] = f0; let _: *const [bool; N] = f1; let _: *const Option<dartmap_interpixel::Label> = f2; } } } };
const _: () = { fn f<const N: usize>(x: dartmap::interpixel::plumbing::Frame<N>) -> dartmap_interpixel::plumbing::Frame<N> { x } };
const _: () = { fn f<const N: usize>(x: dartmap_compact::interpixel::plumbing::Frame<N>) -> dartmap_interpixel::plumbing::Frame<N> { x } };
const _: () = { fn f<const N: usize>(x: dartmap_implicit::interpixel::plumbing::Frame<N>) -> dartmap_interpixel::plumbing::Frame<N> { x } };
const _: () = { fn f<const N: usize>(x: dartmap_map2::interpixel::plumbing::Frame<N>) -> dartmap_interpixel::plumbing::Frame<N> { x } };
const _: () = { fn f<const N: usize>(x: dartmap_map3::interpixel::plumbing::Frame<N>) -> dartmap_interpixel::plumbing::Frame<N> { x } };
const _: () = { fn f<const N: usize>(x: dartmap_regions::interpixel::plumbing::Frame<N>) -> dartmap_interpixel::plumbing::Frame<N> { x } };
const _: () = { struct Mine<This>(This); impl<This> dartmap_interpixel::LabelStream for Mine<This> where Self: Send {
    fn shape(self: &Self) -> &[usize] { crate::any::<&[usize]>() }
    fn sample_type(self: &Self) -> dartmap_interpixel::SampleType { crate::any::<dartmap_interpixel::SampleType>() }
    fn is_fortran_order(self: &Self) -> bool { crate::any::<bool>() }
    fn read_slices(self: &mut Self, _: &mut [u8]) -> Result<(), dartmap_interpixel::StreamError> { crate::any::<Result<(), dartmap_interpixel::StreamError>>() }
} };
const _: () = { struct Mine<This>(This); impl<This> dartmap_interpixel::LabelStream for Mine<This> where Self: Send {
    fn shape(self: &Self) -> &[usize] { crate::any::<&[usize]>() }
    fn sample_type(self: &Self) -> dartmap_interpixel::SampleType { crate::any::<dartmap_interpixel::SampleType>() }
    fn read_slices(self: &mut Self, _: &mut [u8]) -> Result<(), dartmap_interpixel::StreamError> { crate::any::<Result<(), dartmap_interpixel::StreamError>>() }
} };

const _: () = { const fn f() -> dartmap_interpixel::plumbing::Kernel { <dartmap_interpixel::plumbing::Kernel>::PORTABLE } };
const _: () = { const fn f() -> usize { <dartmap_interpixel::plumbing::BoundaryPlanes>::X } };
const _: () = { const fn f() -> usize { <dartmap_interpixel::plumbing::BoundaryPlanes>::Y } };
const _: () = { const fn f() -> usize { <dartmap_interpixel::plumbing::BoundaryPlanes>::Z } };
const _: () = { const fn f(a0: dartmap_interpixel::Label) -> i128 { <dartmap_interpixel::Label>::value(a0) } };
const _: () = { const fn f(a0: dartmap_interpixel::SampleType) -> bool { <dartmap_interpixel::SampleType>::is_signed(a0) } };
const _: () = { const fn f(a0: dartmap_interpixel::SampleType) -> usize { <dartmap_interpixel::SampleType>::bytes(a0) } };
const _: () = { const fn f<const N: usize>(a0: Option<dartmap_interpixel::Label>) -> dartmap_interpixel::plumbing::Frame<N> { <dartmap_interpixel::plumbing::Frame<N>>::all_around(a0) } };
const _: () = { fn f() -> dartmap_interpixel::plumbing::Kernel { <dartmap_interpixel::plumbing::Kernel>::fastest() } };
const _: () = { fn f(a0: &[f64]) -> Result<dartmap_interpixel::Placement, dartmap_interpixel::BadPlacement> { <dartmap_interpixel::Placement>::from_spacing(a0) } };
const _: () = { fn f(a0: &dartmap_interpixel::LabelArray) -> dartmap_interpixel::SampleType { <dartmap_interpixel::LabelArray>::sample_type(a0) } };
const _: () = { fn f(a0: &dartmap_interpixel::LabelArray, a1: &[usize]) -> Option<dartmap_interpixel::Label> { <dartmap_interpixel::LabelArray>::get(a0, a1) } };
const _: () = { fn f(a0: &dartmap_interpixel::LabelArray, a1: &dartmap_interpixel::LabelArray) -> bool { <dartmap_interpixel::LabelArray>::same_labels(a0, a1) } };
const _: () = { fn f(a0: &dartmap_interpixel::LabelRuns) -> dartmap_interpixel::SampleType { <dartmap_interpixel::LabelRuns>::sample_type(a0) } };
const _: () = { fn f(a0: &dartmap_interpixel::LabelRuns) -> Result<dartmap_interpixel::LabelArray, dartmap_interpixel::TooManyPixels> { <dartmap_interpixel::LabelRuns>::paint(a0) } };
const _: () = { fn f(a0: &dartmap_interpixel::LabelRuns) -> u64 { <dartmap_interpixel::LabelRuns>::boundary_size(a0) } };
const _: () = { fn f(a0: &dartmap_interpixel::LabelRuns) -> usize { <dartmap_interpixel::LabelRuns>::row_count(a0) } };
const _: () = { fn f(a0: &dartmap_interpixel::LabelRuns, a1: usize, a2: usize) -> Option<dartmap_interpixel::Label> { <dartmap_interpixel::LabelRuns>::get(a0, a1, a2) } };
const _: () = { fn f(a0: &dartmap_interpixel::PartialPrecode, a1: &dartmap_interpixel::Precode) -> bool { <dartmap_interpixel::PartialPrecode>::matches(a0, a1) } };
const _: () = { fn f(a0: &dartmap_interpixel::Placement) -> [[f64; 4]; 3] { <dartmap_interpixel::Placement>::affine(a0) } };
const _: () = { fn f(a0: &dartmap_interpixel::Placement) -> bool { <dartmap_interpixel::Placement>::has_affine(a0) } };
const _: () = { fn f(a0: &dartmap_interpixel::Placement) -> bool { <dartmap_interpixel::Placement>::is_mirrored(a0) } };
const _: () = { fn f(a0: &dartmap_interpixel::Placement) -> Option<dartmap_interpixel::Label> { <dartmap_interpixel::Placement>::nodata(a0) } };
const _: () = { fn f(a0: &dartmap_interpixel::Placement) -> Option<u32> { <dartmap_interpixel::Placement>::epsg(a0) } };
const _: () = { fn f(a0: &dartmap_interpixel::Placement, a1: &[f64]) -> [f64; 3] { <dartmap_interpixel::Placement>::to_world(a0, a1) } };
const _: () = { fn f(a0: &dartmap_interpixel::Placement, a1: usize) -> f64 { <dartmap_interpixel::Placement>::pixel_measure(a0, a1) } };
const _: () = { fn f(a0: &dartmap_interpixel::Placement, a1: usize) -> Vec<f64> { <dartmap_interpixel::Placement>::spacing(a0, a1) } };
const _: () = { fn f(a0: &dartmap_interpixel::Placement, a1: usize, a2: usize) -> f64 { <dartmap_interpixel::Placement>::facet_measure(a0, a1, a2) } };
const _: () = { fn f(a0: &dartmap_interpixel::Precode) -> bool { <dartmap_interpixel::Precode>::is_manifold(a0) } };
const _: () = { fn f(a0: &dartmap_interpixel::Precode) -> usize { <dartmap_interpixel::Precode>::colour_count(a0) } };
const _: () = { fn f(a0: &dartmap_interpixel::Precode) -> usize { <dartmap_interpixel::Precode>::dimension(a0) } };
const _: () = { fn f(a0: &dartmap_interpixel::plumbing::BoundaryPlanes) -> [usize; 3] { <dartmap_interpixel::plumbing::BoundaryPlanes>::shape(a0) } };
const _: () = { fn f(a0: &dartmap_interpixel::plumbing::BoundaryPlanes, a1: usize, a2: &mut Vec<u32>) { <dartmap_interpixel::plumbing::BoundaryPlanes>::count_rows(a0, a1, a2) } };
const _: () = { fn f(a0: &mut dartmap_interpixel::plumbing::BoundaryPlanes, a1: &dartmap_interpixel::LabelRuns, a2: [std::ops::Range<usize>; 3], a3: dartmap_interpixel::plumbing::Frame<3>) { <dartmap_interpixel::plumbing::BoundaryPlanes>::fill_from_runs(a0, a1, a2, a3) } };
const _: () = { fn f(a0: [[f64; 4]; 3]) -> Result<dartmap_interpixel::Placement, dartmap_interpixel::BadPlacement> { <dartmap_interpixel::Placement>::from_affine(a0) } };
const _: () = { fn f(a0: [[f64; 4]; 3], a1: [f64; 3]) -> Result<dartmap_interpixel::Placement, dartmap_interpixel::BadPlacement> { <dartmap_interpixel::Placement>::from_affine_and_spacing(a0, a1) } };
const _: () = { fn f(a0: [f64; 3], a1: [f64; 3], a2: [f64; 3]) -> Result<dartmap_interpixel::Placement, dartmap_interpixel::BadPlacement> { <dartmap_interpixel::Placement>::from_plane(a0, a1, a2) } };
const _: () = { fn f(a0: dartmap_interpixel::Placement, a1: &[f64]) -> Result<dartmap_interpixel::Placement, dartmap_interpixel::BadPlacement> { <dartmap_interpixel::Placement>::with_spacing(a0, a1) } };
const _: () = { fn f(a0: dartmap_interpixel::Placement, a1: dartmap_interpixel::Label) -> dartmap_interpixel::Placement { <dartmap_interpixel::Placement>::with_nodata(a0, a1) } };
const _: () = { fn f(a0: dartmap_interpixel::Placement, a1: impl Into<String>) -> dartmap_interpixel::Placement { <dartmap_interpixel::Placement>::with_proj(a0, a1) } };
const _: () = { fn f(a0: dartmap_interpixel::Placement, a1: impl Into<String>) -> dartmap_interpixel::Placement { <dartmap_interpixel::Placement>::with_unit(a0, a1) } };
const _: () = { fn f(a0: dartmap_interpixel::Placement, a1: u32) -> dartmap_interpixel::Placement { <dartmap_interpixel::Placement>::with_epsg(a0, a1) } };
const _: () = { fn f(a0: dartmap_interpixel::SampleType, a1: &[usize]) -> Result<dartmap_interpixel::LabelArray, dartmap_interpixel::TooManyPixels> { <dartmap_interpixel::LabelArray>::zeros(a0, a1) } };
const _: () = { fn f(a0: dartmap_interpixel::SampleType, a1: dartmap_interpixel::Label) -> bool { <dartmap_interpixel::SampleType>::holds(a0, a1) } };
const _: () = { fn f(a0: dartmap_interpixel::SampleType, a1: u64) -> dartmap_interpixel::Label { <dartmap_interpixel::SampleType>::label_of_bits(a0, a1) } };
const _: () = { fn f(a0: dartmap_interpixel::plumbing::Kernel) -> dartmap_interpixel::plumbing::BoundaryPlanes { <dartmap_interpixel::plumbing::BoundaryPlanes>::with_kernel(a0) } };
const _: () = { fn f(a0: usize) -> Result<impl Iterator<Item = dartmap_interpixel::Precode>, dartmap_interpixel::BadPrecode> { <dartmap_interpixel::Precode>::all(a0) } };
const _: () = { fn f(x: Box<dartmap_interpixel::BadPlacement>) -> Box<impl ?Sized + Clone + PartialEq + std::error::Error + std::fmt::Debug + std::fmt::Display + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_interpixel::BadPrecode>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::error::Error + std::fmt::Debug + std::fmt::Display + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_interpixel::BadRuns>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::error::Error + std::fmt::Debug + std::fmt::Display + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_interpixel::Label>) -> Box<impl ?Sized + Clone + Eq + Ord + PartialEq + PartialOrd + From<i16> + From<i32> + From<i64> + From<i8> + From<isize> + From<u16> + From<u32> + From<u64> + From<u8> + From<usize> + TryFrom<i128, Error = dartmap_interpixel::NotALabel> + Default + std::fmt::Debug + std::fmt::Display + std::hash::Hash + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = dartmap_interpixel::NotALabel>> { x } };
const _: () = { fn f(x: Box<dartmap_interpixel::LabelArray>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_interpixel::LabelRuns>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_interpixel::NotALabel>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::error::Error + std::fmt::Debug + std::fmt::Display + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_interpixel::PartialPrecode>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::fmt::Debug + std::hash::Hash + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_interpixel::Placement>) -> Box<impl ?Sized + Clone + PartialEq + Default + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_interpixel::Precode>) -> Box<impl ?Sized + Clone + Eq + Ord + PartialEq + PartialOrd + std::fmt::Debug + std::hash::Hash + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_interpixel::SampleType>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::fmt::Debug + std::hash::Hash + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_interpixel::TooManyPixels>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::error::Error + std::fmt::Debug + std::fmt::Display + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_interpixel::plumbing::BoundaryPlanes>) -> Box<impl ?Sized + Clone + Default + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_interpixel::plumbing::Kernel>) -> Box<impl ?Sized + Clone + Eq + PartialEq + Default + std::fmt::Debug + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<i16>) -> Box<impl ?Sized + dartmap_interpixel::Sample> { x } };
const _: () = { fn f(x: Box<i32>) -> Box<impl ?Sized + dartmap_interpixel::Sample> { x } };
const _: () = { fn f(x: Box<i64>) -> Box<impl ?Sized + dartmap_interpixel::Sample> { x } };
const _: () = { fn f(x: Box<i8>) -> Box<impl ?Sized + dartmap_interpixel::Sample> { x } };
const _: () = { fn f(x: Box<isize>) -> Box<impl ?Sized + dartmap_interpixel::Sample> { x } };
const _: () = { fn f(x: Box<u16>) -> Box<impl ?Sized + dartmap_interpixel::Sample> { x } };
const _: () = { fn f(x: Box<u32>) -> Box<impl ?Sized + dartmap_interpixel::Sample> { x } };
const _: () = { fn f(x: Box<u64>) -> Box<impl ?Sized + dartmap_interpixel::Sample> { x } };
const _: () = { fn f(x: Box<u8>) -> Box<impl ?Sized + dartmap_interpixel::Sample> { x } };
const _: () = { fn f(x: Box<usize>) -> Box<impl ?Sized + dartmap_interpixel::Sample> { x } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_interpixel::LabelArray) -> &'borrow [usize] { <dartmap_interpixel::LabelArray>::shape(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_interpixel::LabelArray) -> Box<dyn Iterator<Item = dartmap_interpixel::Label> + 'borrow> { <dartmap_interpixel::LabelArray>::labels(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_interpixel::LabelRuns) -> &'borrow [usize] { <dartmap_interpixel::LabelRuns>::shape(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_interpixel::LabelRuns) -> impl dartmap_interpixel::LabelStream + 'borrow { <dartmap_interpixel::LabelRuns>::stream(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_interpixel::LabelRuns) -> impl ExactSizeIterator<Item = dartmap_interpixel::Label> + Clone + 'borrow { <dartmap_interpixel::LabelRuns>::labels(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_interpixel::LabelRuns, a1: usize) -> impl ExactSizeIterator<Item = (std::ops::Range<usize>, dartmap_interpixel::Label)> + 'borrow { <dartmap_interpixel::LabelRuns>::row(a0, a1) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_interpixel::PartialPrecode) -> impl Iterator<Item = dartmap_interpixel::Precode> + 'borrow { <dartmap_interpixel::PartialPrecode>::precodes(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_interpixel::Placement) -> Option<&'borrow str> { <dartmap_interpixel::Placement>::proj(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_interpixel::Placement) -> Option<&'borrow str> { <dartmap_interpixel::Placement>::unit(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_interpixel::Precode) -> &'borrow [u8] { <dartmap_interpixel::Precode>::colours(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_interpixel::Precode) -> impl Iterator<Item = [usize; 2]> + 'borrow { <dartmap_interpixel::Precode>::boundary(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_interpixel::plumbing::BoundaryPlanes, a1: usize, a2: usize, a3: usize) -> &'borrow [u64] { <dartmap_interpixel::plumbing::BoundaryPlanes>::row(a0, a1, a2, a3) } };
const _: () = { fn f<D: dartmap::ndarray::Dimension>(x: Box<dartmap_interpixel::LabelArray>) -> Box<impl ?Sized + From<dartmap::ndarray::ArrayBase<dartmap::ndarray::OwnedRepr<i16>, D>> + From<dartmap::ndarray::ArrayBase<dartmap::ndarray::OwnedRepr<i32>, D>> + From<dartmap::ndarray::ArrayBase<dartmap::ndarray::OwnedRepr<i64>, D>> + From<dartmap::ndarray::ArrayBase<dartmap::ndarray::OwnedRepr<i8>, D>> + From<dartmap::ndarray::ArrayBase<dartmap::ndarray::OwnedRepr<u16>, D>> + From<dartmap::ndarray::ArrayBase<dartmap::ndarray::OwnedRepr<u32>, D>> + From<dartmap::ndarray::ArrayBase<dartmap::ndarray::OwnedRepr<u64>, D>> + From<dartmap::ndarray::ArrayBase<dartmap::ndarray::OwnedRepr<u8>, D>>> { x } };
const _: () = { fn f<E: From<dartmap_interpixel::BadRuns>>(a0: &[usize], a1: dartmap_interpixel::SampleType, a2: impl FnMut(usize, &mut Vec<(usize, dartmap_interpixel::Label)>) -> Result<(), E>) -> Result<dartmap_interpixel::LabelRuns, E> { <dartmap_interpixel::LabelRuns>::from_rows::<E>(a0, a1, a2) } };
const _: () = { fn f<T: dartmap_interpixel::Sample>(a0: &dartmap_interpixel::LabelArray) -> Option<dartmap::ndarray::ArrayD<T>> { <dartmap_interpixel::LabelArray>::to_array::<T>(a0) } };
const _: () = { fn f<T: dartmap_interpixel::Sample>(a0: &mut dartmap_interpixel::plumbing::BoundaryPlanes, a1: dartmap::ndarray::ArrayView2<'_, T>, a2: dartmap_interpixel::plumbing::Frame<2>) { <dartmap_interpixel::plumbing::BoundaryPlanes>::fill_2d::<T>(a0, a1, a2) } };
const _: () = { fn f<T: dartmap_interpixel::Sample>(a0: &mut dartmap_interpixel::plumbing::BoundaryPlanes, a1: dartmap::ndarray::ArrayView3<'_, T>, a2: dartmap_interpixel::plumbing::Frame<3>) { <dartmap_interpixel::plumbing::BoundaryPlanes>::fill::<T>(a0, a1, a2) } };
const _: () = { fn f<T: dartmap_interpixel::Sample>(a0: dartmap_interpixel::Label) -> Option<T> { <dartmap_interpixel::Label>::to::<T>(a0) } };
const _: () = { fn f<T: dartmap_interpixel::Sample>(a0: dartmap_interpixel::plumbing::Kernel, a1: &[T], a2: &[T], a3: &mut [u64]) { <dartmap_interpixel::plumbing::Kernel>::differences::<T>(a0, a1, a2, a3) } };
const _: () = { fn f<T: PartialEq>(a0: &[T]) -> Result<dartmap_interpixel::Precode, dartmap_interpixel::BadPrecode> { <dartmap_interpixel::Precode>::of::<T>(a0) } };
const _: () = { fn f<T: PartialEq>(a0: &[Option<T>]) -> Result<dartmap_interpixel::PartialPrecode, dartmap_interpixel::BadPrecode> { <dartmap_interpixel::PartialPrecode>::of::<T>(a0) } };
const _: () = { fn f<const N: usize>(x: Box<dartmap_interpixel::plumbing::Frame<N>>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::fmt::Debug + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
