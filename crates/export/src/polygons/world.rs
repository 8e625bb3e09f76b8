use std::io::{self, Write};

use dartmap_interpixel::Placement;
use dartmap_map2::Pointel;
use dartmap_regions::plumbing::Partition;

use crate::ExportError;
use crate::error::check_coordinates;

/// Where the plane of an image lies in a flat world.
#[derive(Clone, Debug)]
pub(super) struct World {
    /// Takes `(x, y, 1)` to `(X, Y)`.
    pub(super) matrix: [[f64; 3]; 2],
    pub(super) crs: Option<String>,
    /// The image's last pointel.
    pub(super) far_corner: Pointel,
}

impl World {
    pub(super) fn of(partition: &Partition) -> Result<Self, ExportError> {
        let (placement, shape) = (partition.placement(), partition.shape());
        let far_corner = Pointel::new(shape[1] as u32, shape[0] as u32);
        let [east, north, up] = placement.affine();
        let world = if up[..2] == [0.0; 2] {
            let matrix = [east, north].map(|[x, y, _, origin]| [x, y, origin]);
            Self { matrix, crs: crs_of(placement), far_corner }
        } else {
            // Seen from above, a tilted slice would be squashed, so it keeps only its spacing.
            let spacing = placement.spacing(2);
            let matrix = [[spacing[1], 0.0, 0.0], [0.0, spacing[0], 0.0]];
            Self { matrix, crs: None, far_corner }
        };
        check_coordinates(&world.matrix, shape)?;
        Ok(world)
    }

    #[inline]
    pub(super) fn place(&self, Pointel { x, y }: Pointel) -> [f64; 2] {
        // Adding 0 turns -0 into 0.
        self.matrix.map(|[a, b, origin]| a * f64::from(x) + b * f64::from(y) + origin + 0.0)
    }

    /// Whether X depends on x alone, and Y on y.
    pub(super) fn is_upright(&self) -> bool {
        self.matrix[0][1] == 0.0 && self.matrix[1][0] == 0.0
    }

    /// Whether signed areas change their sign, as they do on a north-up raster.
    pub(super) fn is_mirrored(&self) -> bool {
        // Rows are scaled so that the products of tiny steps do not vanish.
        let [[a, b], [c, d]] =
            self.matrix.map(|[x, y, _]| [x, y].map(|step| step / x.abs().max(y.abs())));
        a * d < b * c
    }

    /// Writes the JSON member by which GDAL knows the reference system, after a comma.
    pub(super) fn write_crs(&self, out: &mut impl Write) -> io::Result<()> {
        let Some(crs) = &self.crs else { return Ok(()) };
        let name = match crs.strip_prefix("EPSG:") {
            // EPSG:4326 proper has latitude first.
            Some("4326") => "urn:ogc:def:crs:OGC:1.3:CRS84".to_owned(),
            Some(code) => format!("urn:ogc:def:crs:EPSG::{code}"),
            None => crs.clone(),
        };
        let name = serde_json::Value::String(name);
        write!(out, r#","crs":{{"type":"name","properties":{{"name":{name}}}}}"#)
    }
}

/// Readers take other names for files or addresses to open, so only a PROJ string is passed on.
fn crs_of(placement: &Placement) -> Option<String> {
    let proj = placement.proj().filter(|definition| definition.starts_with("+proj="));
    placement.epsg().map(|code| format!("EPSG:{code}")).or(proj.map(str::to_owned))
}
