//! Archives, checked against their specification.

mod version1;
