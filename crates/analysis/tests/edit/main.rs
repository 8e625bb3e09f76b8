//! Holds the editor, the rules and the hierarchies against edits that are made pixel by pixel.

mod cleaning;
mod editor;
mod hierarchies;
mod image;
mod sequences;
mod topology;
