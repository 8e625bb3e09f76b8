//! Moves each pointel of the boundary by less than half a pixel along each axis, so that the
//! frontiers are smooth and the regions keep their sizes.
//!
//! Each cell of the map is shaped once, and then holds still for those of higher dimension:
//!
//! 1. a vertex goes where the tangents of its curves meet ([`Meetings`]);
//! 2. in 3D, a junction curve is relaxed between its ends ([`relax_curve`]);
//! 3. a frontier is relaxed within its border ([`Membrane`]), and then pushed along its normals
//!    until it has given each side as much as it took.
//!
//! Offsets are counted in pixels, since a pixel tells where the surface is to within its own extent
//! along each axis. Its physical [`Proportions`] set how far smoothing reaches, and which way
//! pressure acts. The placement is affine, and keeps all that follows.
//!
//! # Why every promise holds
//!
//! The centres of the pixels around a pointel span its *cube* (a square in 2D). Nothing below
//! depends on how the offsets are found, only on each vertex staying strictly inside its cube.
//!
//! The pyramids from a vertex over the faces of its cube tile that cube. Two pyramids on one face
//! make a double pyramid. The segment between their tips passes through the face, since two cubes
//! side by side are convex, so it cuts the double pyramid into a tetrahedron for each edge of the
//! face. Such an edge joins the centres of two voxels, through a surfel. Its four tetrahedra are the
//! surfel's *envelope*, whose corners are those two centres and the surfel's four vertices. So
//! envelopes tile space, and two of them meet only in what their corners have in common.
//!
//! A surfel is cut into triangles that each have one centre strictly behind them and the other
//! strictly ahead. The tetrahedra from both centres over them are then all positive and have the
//! envelope's boundary, so they tile it. The triangles therefore lie inside the envelope, touch its
//! boundary only along their rim, and part the two centres. If neither diagonal gives such
//! triangles, a fan around a point between the centres always does. In 2D a linel's envelope is two
//! triangles, and there is nothing to choose.
//!
//! Mapping these tetrahedra to their places in the staircase is a homeomorphism that fixes every
//! centre. So nothing crosses, rings stay simple, each region keeps its topology, and each centre
//! stays in its region. A vertex on the frame keeps that coordinate, so the frame stays flat.
//!
//! One kind of pointel has two vertices: where two voxels touch at that corner alone, within one
//! region. Each has only the pyramids on the three faces at its own voxel, and stays in that
//! voxel's eighth of the cube. With the voxels at 0 and at 1, the least and the greatest coordinate
//! sum to at most 1 in the pyramids of the first, and to at least 1 in the others. They do not overlap.
//!
//! A region's size changes by what its frontiers sweep on their way from the staircase. Step 3
//! holds that sum within 0.2% of the size, as far as its frontiers have vertices that can move. Those
//! of a speck between other regions may have none, so junctions stay put around a thin region.

mod curve;
mod leeway;
mod meeting;
mod membrane;
mod net;
mod normal;
mod offsets;
mod proportions;
mod sweeps;
mod tables;

pub(crate) use curve::relax_curve;
pub(crate) use leeway::Leeway;
pub(crate) use meeting::Meetings;
pub(crate) use membrane::Membrane;
pub(crate) use net::Net;
pub use offsets::STEPS_PER_PIXEL;
pub(crate) use offsets::{STEP, Way, in_steps};
pub(crate) use proportions::Proportions;
pub(crate) use sweeps::Schedule;
