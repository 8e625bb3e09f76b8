//! Objects, contacts and intensities, held against counts of the pixels.

mod contacts;
mod ground;
mod growth;
mod intensities;
mod objects;
mod pixels;
