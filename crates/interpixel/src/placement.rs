use crate::Label;

/// Where an image lies in space.
///
/// Positions are those of pointels, the corners of pixels: pixel `(x, y)` covers
/// `[x, x + 1] × [y, y + 1]`. The default is a unit grid.
///
/// Spacings and positions are in array order. The world, and the rows and columns of an affine,
/// have x first, as they do in NIfTI and GeoTIFF.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Placement {
    /// The step along each axis, x first. Axes beyond the end have a step of 1, and the last
    /// step is never 1, so that equal placements compare equal.
    steps: Vec<f64>,
    affine: Option<[[f64; 4]; 3]>,
    unit: Option<String>,
    epsg: Option<u32>,
    proj: Option<String>,
    nodata: Option<Label>,
}

/// A spacing or an affine that places nothing.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum BadPlacement {
    /// A step is zero, negative or not finite.
    #[error("a spacing must be positive and finite, but one is {step}")]
    #[non_exhaustive]
    Spacing {
        /// That step.
        step: f64,
    },
    /// An affine is not finite, or flattens the image.
    #[error("the affine is not finite, or has no inverse")]
    Affine,
    /// A spacing is not that of the affine given with it.
    #[error("the spacing is not the length of the affine's columns")]
    Disagreement,
}

impl Placement {
    /// A grid along the world's axes, with this spacing in array order: `[y, x]` or `[z, y, x]`.
    pub fn from_spacing(spacing: &[f64]) -> Result<Self, BadPlacement> {
        Self::default().with_spacing(spacing)
    }

    /// A grid placed by the matrix that takes the pointel `(x, y, z, 1)` to the world's `(X, Y, Z)`.
    pub fn from_affine(affine: [[f64; 4]; 3]) -> Result<Self, BadPlacement> {
        let columns = [0, 1, 2].map(|k| affine.map(|row| row[k]));
        let volume = dot(columns[0], cross(columns[1], columns[2]));
        if !affine.as_flattened().iter().all(|entry| entry.is_finite()) || !volume.is_normal() {
            return Err(BadPlacement::Affine);
        }
        let steps = columns.map(length).to_vec();
        if !steps.iter().all(|step| step.is_normal()) {
            return Err(BadPlacement::Affine);
        }
        Ok(Self { steps, affine: Some(affine), ..Self::default() }.trimmed())
    }

    /// A flat grid, given the world's steps along x and y and its first corner. Its z is the unit
    /// normal, on the side of the world's Z where there is one.
    pub fn from_plane(x: [f64; 3], y: [f64; 3], origin: [f64; 3]) -> Result<Self, BadPlacement> {
        let normal = cross(x, y);
        let scale = if normal[2] < 0.0 { -length(normal) } else { length(normal) };
        // Adding zero turns -0 into 0.
        Self::from_affine(std::array::from_fn(|i| [x[i], y[i], normal[i] / scale + 0.0, origin[i]]))
    }

    /// The placement that has exactly this [`affine`](Self::affine) and this
    /// [`spacing`](Self::spacing). They must agree, up to rounding.
    pub fn from_affine_and_spacing(
        affine: [[f64; 4]; 3],
        spacing: [f64; 3],
    ) -> Result<Self, BadPlacement> {
        let (placed, spaced) = (Self::from_affine(affine)?, Self::from_spacing(&spacing)?);
        match (0..3).all(|k| (placed.step(k) / spaced.step(k) - 1.0).abs() < 1e-9) {
            true => Ok(Self { affine: Some(affine), ..spaced }),
            false => Err(BadPlacement::Disagreement),
        }
    }

    /// The same origin and directions with another spacing, in array order.
    pub fn with_spacing(mut self, spacing: &[f64]) -> Result<Self, BadPlacement> {
        if let Some(&bad) = spacing.iter().find(|step| !(step.is_normal() && **step > 0.0)) {
            return Err(BadPlacement::Spacing { step: bad });
        }
        self.steps.resize(self.steps.len().max(spacing.len()), 1.0);
        for (k, &step) in spacing.iter().rev().enumerate() {
            if let (Some(affine), 0..3) = (&mut self.affine, k) {
                for row in affine {
                    row[k] = row[k] / self.steps[k] * step;
                }
            }
            self.steps[k] = step;
        }
        Ok(self.trimmed())
    }

    /// The same, with the name of the unit of length.
    pub fn with_unit(self, unit: impl Into<String>) -> Self {
        Self { unit: Some(unit.into()), ..self }
    }

    /// The same, with the EPSG code of the world's coordinate reference system.
    pub fn with_epsg(self, code: u32) -> Self {
        Self { epsg: Some(code), ..self }
    }

    /// The same, with a reference system that has no EPSG code, as a PROJ string.
    pub fn with_proj(self, definition: impl Into<String>) -> Self {
        Self { proj: Some(definition.into()), ..self }
    }

    /// The same, with the label of the pixels that the survey does not cover.
    pub fn with_nodata(self, label: Label) -> Self {
        Self { nodata: Some(label), ..self }
    }

    /// The same, with no label for pixels that the survey does not cover.
    pub fn without_nodata(self) -> Self {
        Self { nodata: None, ..self }
    }

    /// The spacing of an image of this dimension, in array order.
    pub fn spacing(&self, dimension: usize) -> Vec<f64> {
        (0..dimension).rev().map(|k| self.step(k)).collect()
    }

    /// Whether an origin and directions were given, and not only a spacing.
    pub fn has_affine(&self) -> bool {
        self.affine.is_some()
    }

    /// The matrix that takes the pointel `(x, y, z, 1)` to the world's `(X, Y, Z)`.
    pub fn affine(&self) -> [[f64; 4]; 3] {
        self.affine.unwrap_or_else(|| {
            std::array::from_fn(|i| {
                std::array::from_fn(|k| if i == k { self.step(k) } else { 0.0 })
            })
        })
    }

    /// The name of the unit of length, if it is known.
    pub fn unit(&self) -> Option<&str> {
        self.unit.as_deref()
    }

    /// The EPSG code of the world's coordinate reference system, if it is known.
    pub fn epsg(&self) -> Option<u32> {
        self.epsg
    }

    /// The PROJ string of the world's coordinate reference system, if it is known by one.
    pub fn proj(&self) -> Option<&str> {
        self.proj.as_deref()
    }

    /// The label of the pixels that the survey does not cover, if the file names one.
    pub fn nodata(&self) -> Option<Label> {
        self.nodata
    }

    /// The world's `[X, Y, Z]` of a position in array order, such as a pointel or a centroid:
    /// `[y, x]` or `[z, y, x]`. Axes before z play no part.
    pub fn to_world(&self, position: &[f64]) -> [f64; 3] {
        let position = [0, 1, 2].map(|k| position.iter().rev().nth(k).copied().unwrap_or(0.0));
        self.affine().map(|[x, y, z, origin]| dot([x, y, z], position) + origin)
    }

    /// Whether the affine turns a right-handed frame into a left-handed one.
    pub fn is_mirrored(&self) -> bool {
        let [x, y, z] = self.affine().map(|[x, y, z, _]| [x, y, z]);
        dot(x, cross(y, z)) < 0.0
    }

    /// The area (2D) or volume (3D) of one pixel of an image of this dimension.
    pub fn pixel_measure(&self, dimension: usize) -> f64 {
        self.span(0..dimension)
    }

    /// The length (2D) or area (3D) of the side of a pixel that lies across an array axis.
    pub fn facet_measure(&self, dimension: usize, axis: usize) -> f64 {
        self.span((0..dimension).filter(|k| k + axis + 1 != dimension))
    }

    fn trimmed(mut self) -> Self {
        while self.steps.pop_if(|step| *step == 1.0).is_some() {}
        self
    }

    fn step(&self, k: usize) -> f64 {
        self.steps.get(k).copied().unwrap_or(1.0)
    }

    /// The measure of the cell spanned by these axes, x being 0. It allows for shear.
    fn span(&self, axes: impl Iterator<Item = usize>) -> f64 {
        let Some(affine) = self.affine else { return axes.map(|k| self.step(k)).product() };
        let (spatial, further): (Vec<_>, Vec<_>) = axes.partition(|&k| k < 3);
        let column = |k: usize| affine.map(|row| row[k]);
        let measure = match spatial[..] {
            [a] => self.step(a),
            [a, b] => length(cross(column(a), column(b))),
            [a, b, c] => dot(column(a), cross(column(b), column(c))).abs(),
            _ => 1.0,
        };
        further.into_iter().fold(measure, |product, k| product * self.step(k))
    }
}

fn dot(a: [f64; 3], b: [f64; 3]) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn cross(a: [f64; 3], b: [f64; 3]) -> [f64; 3] {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

fn length(a: [f64; 3]) -> f64 {
    a[0].hypot(a[1]).hypot(a[2])
}
