//! A polygon in GeoPackage's binary form: a header with its box, and then well-known binary.

use dartmap_geometry::Polygon;

const LITTLE_ENDIAN: u8 = 1;
const HAS_XY_ENVELOPE: u8 = 1 << 1;
const WKB_POLYGON: u32 = 3;

/// The box around some points.
#[derive(Clone, Copy)]
pub(super) struct Envelope {
    least: [f64; 2],
    greatest: [f64; 2],
}

impl Envelope {
    pub(super) fn of(polygon: Polygon<'_>) -> Self {
        let empty = Self { least: [f64::INFINITY; 2], greatest: [f64::NEG_INFINITY; 2] };
        let points = polygon.shell().coordinates().map(|at| Self { least: at, greatest: at });
        points.fold(empty, Self::union)
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self {
            least: [0, 1].map(|k| self.least[k].min(other.least[k])),
            greatest: [0, 1].map(|k| self.greatest[k].max(other.greatest[k])),
        }
    }

    /// The least and the greatest X, and then those of Y.
    pub(super) fn bounds(self) -> [f64; 4] {
        [self.least[0], self.greatest[0], self.least[1], self.greatest[1]]
    }
}

/// Replaces the bytes with those of a polygon.
pub(super) fn encode(polygon: Polygon<'_>, envelope: Envelope, system: i32, bytes: &mut Vec<u8>) {
    bytes.clear();
    bytes.extend([b'G', b'P', 0, LITTLE_ENDIAN | HAS_XY_ENVELOPE]);
    bytes.extend(system.to_le_bytes());
    bytes.extend(envelope.bounds().map(f64::to_le_bytes).as_flattened());

    // SQLite refuses a value long before these counts could pass 32 bits.
    bytes.push(LITTLE_ENDIAN);
    bytes.extend(WKB_POLYGON.to_le_bytes());
    bytes.extend((polygon.rings().len() as u32).to_le_bytes());
    for ring in polygon.rings() {
        bytes.extend((ring.coordinates().count() as u32).to_le_bytes());
        ring.coordinates().for_each(|at| bytes.extend(at.map(f64::to_le_bytes).as_flattened()));
    }
}
