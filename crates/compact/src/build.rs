use dartmap_darts::validate_map;
use dartmap_interpixel::Sample;
use dartmap_interpixel::ndarray::ArrayView2;
use dartmap_map2::plumbing::{for_each_boundary_pointel, image_defect};
use dartmap_map2::{Defect2, Direction, Map2, PlaneMap, Pointel};
use dartmap_regions::building::{check_axes, inconsistent};
use dartmap_regions::model::Labels;
use dartmap_regions::{ExtractError, ExtractOptions, RegionMap};

use crate::dart::linel_towards;
use crate::tree::Sweep;
use crate::{CompactMap, Encoding};

impl<E: Encoding> CompactMap<E> {
    /// The map of an image indexed `[y, x]`, in any memory order. No other encoding is built on
    /// the way.
    pub fn extract<T: Sample>(labels: ArrayView2<'_, T>) -> Result<Self, ExtractError> {
        Self::extract_with(labels, &ExtractOptions::default())
    }

    /// The same, with options.
    pub fn extract_with<T: Sample>(
        labels: ArrayView2<'_, T>,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        let mut builder = Builder::<E>::new(labels.dim().into())?;
        for_each_boundary_pointel(labels, options, |at, is_set| {
            let linels =
                Direction::ALL.map(|way| u8::from(is_set[way as usize]) * linel_towards(way));
            builder.push(at, linels.iter().sum())
        })?;
        let mut map = builder.finish(options);
        let first_pixels = (0..map.tree.parents.len()).map(|index| map.anchor(index));
        let names = first_pixels.map(|at| labels[[at.y as usize, at.x as usize]].into());
        map.labels = Labels::new(T::TYPE, names).expect("a type holds its own samples");
        Ok(map)
    }

    /// This encoding of a map in any other. For the explicit one, see [`Map2::from_map`].
    pub fn from_map(source: &impl PlaneMap) -> Result<Self, ExtractError> {
        let partition = source.partition();
        let shape = check_axes(partition.shape())?;
        let mut linels: Vec<_> =
            source.sides().flat_map(|side| source.curve(side).linels()).collect();
        linels.sort_unstable_by_key(|(at, _)| u64::from(at.y) << 32 | u64::from(at.x));
        let mut builder = Builder::<E>::new(shape)?;
        for leaving in linels.chunk_by(|a, b| a.0 == b.0) {
            let linels = leaving.iter().fold(0, |linels, &(_, way)| linels | linel_towards(way));
            builder.push(leaving[0].0, linels)?;
        }
        let map =
            Self { labels: partition.labels().clone(), ..builder.finish(&partition.options()) };
        match map.tree.parents.len() == map.labels.len() {
            true => Ok(map),
            false => Err(inconsistent("the curves do not bound the regions")),
        }
    }

    /// Checks that both layers are 2-maps, that their curves and regions are those of an image,
    /// and that this image has the same bits and the same tree.
    pub fn validate(&self) -> Result<(), Defect2> {
        validate_map(&self.linel_layer()).map_err(image_defect)?;
        validate_map(&self.minimal_layer()).map_err(image_defect)?;
        let explicit = Map2::from_map(self).map_err(image_defect)?;
        let again = Self::from_map(&explicit).map_err(image_defect)?;
        match again == *self && explicit.partition() == self.partition() {
            true => Ok(()),
            false => Err(image_defect("its bits or its inclusion tree differ")),
        }
    }
}

struct Builder<E> {
    shape: [usize; 2],
    encoding: E,
    sweep: Sweep,
}

impl<E: Encoding> Builder<E> {
    fn new(shape: [usize; 2]) -> Result<Self, ExtractError> {
        Ok(Self { shape, encoding: E::blank(shape)?, sweep: Sweep::new() })
    }

    #[inline]
    fn push(&mut self, at: Pointel, linels: u8) -> Result<(), ExtractError> {
        self.sweep.visit(self.encoding.push(at, linels)?, at, linels);
        Ok(())
    }

    /// The regions have no labels yet.
    fn finish(mut self, options: &ExtractOptions) -> CompactMap<E> {
        self.encoding.seal();
        CompactMap {
            tree: self.sweep.finish(&mut self.encoding),
            encoding: self.encoding,
            labels: Labels::default(),
            shape: self.shape,
            outside: options.outside,
            placement: options.placement.clone(),
            frontiers: Default::default(),
            derived: Default::default(),
        }
    }
}
