//! The errors, before their places are known.

use std::cmp::Reverse;

use super::errors::ErrorKind;
use super::overlaps::Overlap;
use super::pairing::Pairing;
use super::segmentation::{FOUND, Segmentation, TRUTH};

/// Each `side` is that of the objects named first. Any others are on the other side.
#[derive(Clone, Debug)]
pub(super) enum Finding {
    /// An object with several parts, largest first, of which all but the first share `size` pixels
    /// with it.
    Divided {
        side: usize,
        whole: usize,
        parts: Vec<usize>,
        size: u64,
    },
    Unpaired {
        side: usize,
        object: usize,
    },
    Reshaped {
        objects: [usize; 2],
    },
    Contact {
        side: usize,
        touching: [usize; 2],
        apart: [usize; 2],
    },
}

impl Finding {
    pub(super) fn kind(&self) -> ErrorKind {
        match *self {
            Self::Divided { side, .. } => [ErrorKind::Split, ErrorKind::Merged][side],
            Self::Unpaired { side, .. } => [ErrorKind::Missed, ErrorKind::Spurious][side],
            Self::Reshaped { .. } => ErrorKind::TopologyChanged,
            Self::Contact { side, .. } => {
                [ErrorKind::ContactsLost, ErrorKind::ContactsGained][side]
            }
        }
    }

    /// Those that it concerns on one side.
    pub(super) fn objects(&self, on: usize) -> &[usize] {
        let (side, own, others): (_, &[usize], &[usize]) = match self {
            Self::Divided { side, whole, parts, .. } => (*side, std::slice::from_ref(whole), parts),
            Self::Unpaired { side, object } => (*side, std::slice::from_ref(object), &[]),
            Self::Reshaped { objects } => (TRUTH, &objects[..1], &objects[1..]),
            Self::Contact { side, touching, apart } => (*side, touching, apart),
        };
        if on == side { own } else { others }
    }
}

pub(super) fn findings(
    sides: &[Segmentation<'_>; 2],
    overlaps: &[Overlap],
    pairing: &Pairing,
) -> Vec<Finding> {
    let mut findings = divided(TRUTH, sides, overlaps, pairing);
    findings.extend(divided(FOUND, sides, overlaps, pairing));
    let unpaired = [TRUTH, FOUND].map(|side| unpaired(side, &findings, pairing));
    findings.extend(unpaired.into_iter().flatten());
    findings.extend(pairing.matches.iter().filter_map(|pair| {
        let betti = |side: usize| sides[side].betti(pair.objects[side]);
        (betti(TRUTH)? != betti(FOUND)?).then_some(Finding::Reshaped { objects: pair.objects })
    }));
    for side in [TRUTH, FOUND] {
        findings.extend(sides[side].touching.iter().filter_map(|&touching| {
            let [a, b] = touching.map(|object| pairing.partners[side][object]);
            let apart = [a?, b?];
            (!sides[1 - side].touch(apart)).then_some(Finding::Contact { side, touching, apart })
        }));
    }
    findings
}

fn divided(
    side: usize,
    sides: &[Segmentation<'_>; 2],
    overlaps: &[Overlap],
    pairing: &Pairing,
) -> Vec<Finding> {
    let other = 1 - side;
    let as_part = |overlap: &Overlap| {
        let pair = overlap.pair()?;
        let is_part = overlap.size > sides[other].sizes[pair[other]] / 2
            && (0..2).all(|side| pairing.is_counted[side][pair[side]]);
        is_part.then_some((pair[side], Reverse(overlap.size), pair[other]))
    };
    let mut parts: Vec<_> = overlaps.iter().filter_map(as_part).collect();
    parts.sort_unstable();
    let of_each_whole = parts.chunk_by(|a, b| a.0 == b.0).filter(|parts| parts.len() > 1);
    let finding = |parts: &[(usize, Reverse<u64>, usize)]| Finding::Divided {
        side,
        whole: parts[0].0,
        parts: parts.iter().map(|&(_, _, part)| part).collect(),
        size: parts[1..].iter().map(|&(_, Reverse(size), _)| size).sum(),
    };
    of_each_whole.map(finding).collect()
}

fn unpaired(side: usize, divided: &[Finding], pairing: &Pairing) -> Vec<Finding> {
    let mut is_explained: Vec<bool> = pairing.partners[side].iter().map(Option::is_some).collect();
    for &object in divided.iter().flat_map(|finding| finding.objects(side)) {
        is_explained[object] = true;
    }
    let left = pairing.counted(side).filter(|&object| !is_explained[object]);
    left.map(|object| Finding::Unpaired { side, object }).collect()
}
