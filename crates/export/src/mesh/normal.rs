//! The normals that STL and glTF store.

/// The normal of a triangle, as long as twice its area.
#[inline]
pub(super) fn area_vector([a, b, c]: [[f64; 3]; 3]) -> [f64; 3] {
    let [u, v] = [b, c].map(|to| [0, 1, 2].map(|k| to[k] - a[k]));
    [[1, 2], [2, 0], [0, 1]].map(|[i, j]| u[i] * v[j] - u[j] * v[i])
}

/// `None` if the vector has no length.
#[inline]
pub(super) fn unit(vector: [f64; 3]) -> Option<[f32; 3]> {
    let length = vector.iter().map(|part| part * part).sum::<f64>().sqrt();
    length.is_normal().then(|| vector.map(|part| (part / length) as f32))
}
