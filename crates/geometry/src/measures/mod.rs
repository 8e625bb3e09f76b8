//! Lengths, areas and angles of the shapes that the pixels sample.
