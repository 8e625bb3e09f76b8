use dartmap_interpixel::Placement;
use dartmap_map2::Pointel;
use dartmap_regions::model::Partition;

use crate::GeometryError;
use crate::coordinates::check_coordinates;

/// Where the plane of an image lies in a flat world.
#[derive(Clone, Debug)]
pub struct World {
    matrix: [[f64; 3]; 2],
    crs: Option<String>,
    far_corner: Pointel,
}

impl World {
    pub(super) fn of(partition: &Partition) -> Result<Self, GeometryError> {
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

    /// The matrix that takes `(x, y, 1)` to `(X, Y)`.
    pub fn matrix(&self) -> [[f64; 3]; 2] {
        self.matrix
    }

    /// The reference system, if it is known: `EPSG:` and a code, or a PROJ string.
    pub fn crs(&self) -> Option<&str> {
        self.crs.as_deref()
    }

    /// The image's last pointel.
    #[doc(hidden)]
    pub fn far_corner(&self) -> Pointel {
        self.far_corner
    }

    /// The `[X, Y]` of a pointel.
    #[inline]
    pub fn place(&self, Pointel { x, y }: Pointel) -> [f64; 2] {
        self.place_position([x.into(), y.into()])
    }

    /// The `[X, Y]` of an `[x, y]` in pixels.
    #[inline]
    #[doc(hidden)]
    pub fn place_position(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        // Adding 0 turns -0 into 0.
        self.matrix.map(|[a, b, origin]| a * x + b * y + origin + 0.0)
    }

    /// Whether X depends on x alone, and Y on y.
    #[doc(hidden)]
    pub fn is_upright(&self) -> bool {
        self.matrix[0][1] == 0.0 && self.matrix[1][0] == 0.0
    }

    /// Whether signed areas change their sign, as they do on a north-up raster.
    pub(super) fn is_mirrored(&self) -> bool {
        // Rows are scaled so that the products of tiny steps do not vanish.
        let [[a, b], [c, d]] =
            self.matrix.map(|[x, y, _]| [x, y].map(|step| step / x.abs().max(y.abs())));
        a * d < b * c
    }
}

/// Readers take other names for files or addresses to open, so only a PROJ string is passed on.
fn crs_of(placement: &Placement) -> Option<String> {
    let proj = placement.proj().filter(|definition| definition.starts_with("+proj="));
    placement.epsg().map(|code| format!("EPSG:{code}")).or(proj.map(str::to_owned))
}
