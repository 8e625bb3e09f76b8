//! The rules that hold for the workspace as a whole.

mod circles;
mod layers;
mod manifests;
mod sources;
mod workspace;
