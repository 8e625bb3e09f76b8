use dartmap_interpixel::Placement;

/// The name of a volume's world, as 3D Slicer reads it. Slicer takes a mesh without one for LPS.
///
/// Readers turn every anatomical world into RAS. Only a world on the Earth is known to be another.
pub(super) fn space_of(placement: &Placement) -> Option<&'static str> {
    let is_on_earth = placement.epsg().is_some() || placement.proj().is_some();
    (placement.has_affine() && !is_on_earth).then_some("RAS")
}
