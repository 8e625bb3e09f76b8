//! The rules that hold for the workspace as a whole.

mod layers;
mod manifests;
mod sources;
mod workspace;
