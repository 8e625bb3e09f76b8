use std::ops::Range;

use dartmap_regions::containers::UnionFind;
use serde::{Deserialize, Serialize};

use super::cells::{Face, Host, Shell};
use super::exits::Exits;
use super::image::Image;
use crate::partial::SeamSurfel;

/// What is still open in a box of an image: the faces and the regions that reach its seam.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct OpenMap {
    pub(super) image: Image,
    pub(super) voxels: [Range<usize>; 3],
    /// The seam names these as its pieces.
    pub(super) faces: Vec<Face>,
    pub(super) shells: Vec<Shell>,
    pub(super) seam: Vec<SeamSurfel>,
    pub(super) exits: Exits,
}

impl OpenMap {
    pub(super) fn empty(image: Image, voxels: [Range<usize>; 3]) -> Self {
        let (faces, shells, seam) = (Vec::new(), Vec::new(), Vec::new());
        Self { image, voxels, faces, shells, seam, exits: Exits::default() }
    }

    /// Whether its box is the whole image.
    pub fn is_whole(&self) -> bool {
        self.image.grid().is_ok_and(|grid| self.voxels == grid.shape.map(|length| 0..length))
    }

    /// Makes one shell of each set, and gives the new number of each old one.
    pub(super) fn join_shells(&mut self, sets: UnionFind) -> Vec<u32> {
        let (numbers, count) = sets.into_sets();
        let mut joined = vec![Shell::NONE; count as usize];
        for (shell, &number) in self.shells.iter().zip(&numbers) {
            joined[number as usize].add(shell);
        }
        self.shells = joined;
        self.renumber_shells(|shell| Some(numbers[shell as usize]));
        numbers
    }

    /// Corrects every mention of a shell. No face may lie on one that has no `new` number, and a
    /// ray that ends on one counts as ending in the infinite region.
    pub(super) fn renumber_shells(&mut self, new: impl Fn(u32) -> Option<u32>) {
        let host = |shell| new(shell).map_or(Host::InfiniteRegion, Host::Shell);
        for face in &mut self.faces {
            face.shells = face.shells.map(|shell| new(shell).expect("a face keeps its shells"));
        }
        for shell in &mut self.shells {
            shell.start.host = shell.start.host.renumbered(host);
        }
        self.exits = self.exits.renumbered(host);
    }
}
