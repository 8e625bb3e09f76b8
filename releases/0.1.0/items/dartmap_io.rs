// Written by `cargo xtask record`. Never edit it: users' programs rely on each line.

use dartmap_io::ErrorKind as _;
use dartmap_io::LabelImage as _;
use dartmap_io::LabelReader as _;
use dartmap_io::Note as _;
use dartmap_io::ReadError as _;
use dartmap_io::ReadOptions as _;
use dartmap_io::WriteError as _;
use dartmap_io::can_write as _;
use dartmap_io::open as _;
use dartmap_io::open_bytes as _;
use dartmap_io::read as _;
use dartmap_io::write as _;
use dartmap_io::write_atomically as _;

const _: () = { fn f(a0: impl AsRef<std::path::Path>) -> bool { dartmap_io::can_write(a0) } };
const _: () = { fn f(a0: impl AsRef<std::path::Path>, a1: &dartmap_interpixel::LabelArray, a2: &dartmap_interpixel::Placement) -> Result<Vec<dartmap_io::Note>, dartmap_io::WriteError> { dartmap_io::write(a0, a1, a2) } };
const _: () = { fn f(a0: impl AsRef<std::path::Path>, a1: &dartmap_io::ReadOptions) -> Result<dartmap_io::LabelImage, dartmap_io::ReadError> { dartmap_io::read(a0, a1) } };
const _: () = { fn f(a0: impl AsRef<std::path::Path>, a1: &dartmap_io::ReadOptions) -> Result<dartmap_io::LabelReader, dartmap_io::ReadError> { dartmap_io::open(a0, a1) } };
const _: () = { fn f(a0: impl AsRef<std::path::Path>, a1: Vec<u8>, a2: &dartmap_io::ReadOptions) -> Result<dartmap_io::LabelReader, dartmap_io::ReadError> { dartmap_io::open_bytes(a0, a1, a2) } };
const _: () = { fn f(x: &dartmap_io::ErrorKind) { match x {
    dartmap_io::ErrorKind::Io(f0) => { let _: *const std::io::ErrorKind = f0; }
    dartmap_io::ErrorKind::UnknownFormat => {}
    dartmap_io::ErrorKind::Damaged => {}
    dartmap_io::ErrorKind::Unsupported => {}
    dartmap_io::ErrorKind::TooLarge => {}
    dartmap_io::ErrorKind::NotLabels => {}
    dartmap_io::ErrorKind::Choice => {}
    _ => {}
} } };
const _: () = { fn f(x: &dartmap_io::LabelImage) { match x { dartmap_io::LabelImage { labels: f0, placement: f1, notes: f2, .. } => { let _: *const dartmap_interpixel::LabelArray = f0; let _: *const dartmap_interpixel::Placement = f1; let _: *const Vec<dartmap_io::Note> = f2; } } } };
const _: () = { fn f(x: &dartmap_io::LabelReader) { match x { dartmap_io::LabelReader { .. } => { } } } };
const _: () = { fn f(x: &dartmap_io::Note) { match x { dartmap_io::Note { .. } => { } } } };
const _: () = { fn f(x: &dartmap_io::ReadError) { match x { dartmap_io::ReadError { .. } => { } } } };
const _: () = { fn f(x: &dartmap_io::ReadOptions) { match x { dartmap_io::ReadOptions { round: f0, nan_as: f1, channel: f2, frame: f3, .. } => { let _: *const bool = f0; let _: *const Option<dartmap_interpixel::Label> = f1; let _: *const Option<usize> = f2; let _: *const Option<usize> = f3; } } } };
const _: () = { fn f(x: &dartmap_io::WriteError) { match x { dartmap_io::WriteError { .. } => { } } } };
const _: () = { fn f(x: dartmap::io::ErrorKind) -> dartmap_io::ErrorKind { x } };
const _: () = { fn f(x: dartmap::io::LabelImage) -> dartmap_io::LabelImage { x } };
const _: () = { fn f(x: dartmap::io::LabelReader) -> dartmap_io::LabelReader { x } };
const _: () = { fn f(x: dartmap::io::Note) -> dartmap_io::Note { x } };
const _: () = { fn f(x: dartmap::io::ReadError) -> dartmap_io::ReadError { x } };
const _: () = { fn f(x: dartmap::io::ReadOptions) -> dartmap_io::ReadOptions { x } };
const _: () = { fn f(x: dartmap::io::WriteError) -> dartmap_io::WriteError { x } };
const _: () = { fn f<T, E: From<std::io::Error>>(a0: impl AsRef<std::path::Path>, a1: impl FnOnce(&mut std::io::BufWriter<std::fs::File>) -> Result<T, E>) -> Result<T, E> { dartmap_io::write_atomically::<T, E>(a0, a1) } };

const _: () = { fn f(a0: &dartmap_io::Note) -> Option<&'static str> { <dartmap_io::Note>::option(a0) } };
const _: () = { fn f(a0: &dartmap_io::ReadError) -> dartmap_io::ErrorKind { <dartmap_io::ReadError>::kind(a0) } };
const _: () = { fn f(a0: &dartmap_io::ReadError) -> Option<&'static str> { <dartmap_io::ReadError>::option(a0) } };
const _: () = { fn f(a0: &dartmap_io::WriteError) -> dartmap_io::ErrorKind { <dartmap_io::WriteError>::kind(a0) } };
const _: () = { fn f(a0: dartmap_io::LabelReader) -> Result<dartmap_io::LabelImage, dartmap_io::ReadError> { <dartmap_io::LabelReader>::into_image(a0) } };
const _: () = { fn f(a0: dartmap_io::ReadOptions, a1: bool) -> dartmap_io::ReadOptions { <dartmap_io::ReadOptions>::with_round(a0, a1) } };
const _: () = { fn f(a0: dartmap_io::ReadOptions, a1: Option<dartmap_interpixel::Label>) -> dartmap_io::ReadOptions { <dartmap_io::ReadOptions>::with_nan_as(a0, a1) } };
const _: () = { fn f(a0: dartmap_io::ReadOptions, a1: Option<usize>) -> dartmap_io::ReadOptions { <dartmap_io::ReadOptions>::with_channel(a0, a1) } };
const _: () = { fn f(a0: dartmap_io::ReadOptions, a1: Option<usize>) -> dartmap_io::ReadOptions { <dartmap_io::ReadOptions>::with_frame(a0, a1) } };
const _: () = { fn f(a0: impl Into<String>) -> dartmap_io::Note { <dartmap_io::Note>::new(a0) } };
const _: () = { fn f(x: Box<dartmap_io::ErrorKind>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::fmt::Debug + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_io::LabelImage>) -> Box<impl ?Sized + Clone + PartialEq + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_io::LabelReader>) -> Box<impl ?Sized + dartmap_interpixel::LabelStream + std::fmt::Debug + Send + Unpin> { x } };
const _: () = { fn f(x: Box<dartmap_io::Note>) -> Box<impl ?Sized + Clone + Eq + PartialEq + std::fmt::Debug + std::fmt::Display + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_io::ReadError>) -> Box<impl ?Sized + Clone + std::error::Error + std::fmt::Debug + std::fmt::Display + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_io::ReadOptions>) -> Box<impl ?Sized + Clone + PartialEq + Default + std::fmt::Debug + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f(x: Box<dartmap_io::WriteError>) -> Box<impl ?Sized + Clone + std::error::Error + std::fmt::Debug + std::fmt::Display + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe> { x } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_io::LabelReader) -> &'borrow [dartmap_io::Note] { <dartmap_io::LabelReader>::notes(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_io::LabelReader) -> &'borrow dartmap_interpixel::Placement { <dartmap_io::LabelReader>::placement(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_io::ReadError) -> &'borrow std::path::Path { <dartmap_io::ReadError>::path(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_io::ReadError) -> Option<&'borrow str> { <dartmap_io::ReadError>::hint(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_io::WriteError) -> &'borrow std::path::Path { <dartmap_io::WriteError>::path(a0) } };
const _: () = { fn f<'borrow>(a0: &'borrow dartmap_io::WriteError) -> Option<&'borrow str> { <dartmap_io::WriteError>::hint(a0) } };
