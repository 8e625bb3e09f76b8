//! Smooth lengths, areas, curvatures and angles.

mod any_image;
mod drawn;
mod exact;
mod known_shapes;
