//! Archives, checked against their specification.

mod any_version;
mod support;
mod version1;
mod version2;
