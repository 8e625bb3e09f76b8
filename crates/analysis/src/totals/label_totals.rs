use std::collections::BTreeMap;

use dartmap_interpixel::ndarray::ArrayViewD;
use dartmap_interpixel::{Label, Sample};
use dartmap_regions::building::{inconsistent, wrong_dimension};
use dartmap_regions::model::Measures;
use dartmap_regions::{ExtractError, RegionId};
use hashbrown::HashMap;
use serde::{Deserialize, Serialize};

use super::chunk_runs::{ChunkRuns, own_region};
use super::euler::euler_characteristics;
use super::pixel_sums::PixelSums;
use super::rows::{ContactTotals, ObjectTotals, add_facets};
use crate::AnalysisError;
use crate::facets::Stretch;
use crate::intensity::{Intensities, Statistics, in_runs, on_facets};
use crate::objects::SecondMoments;
use crate::rows::for_each_row;

type Images<'a, 'i> = &'a mut [Box<dyn Intensities + 'i>];

/// What has been summed of each label of an image, and of each pair that touch. Its size follows
/// their number, and not that of the regions.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct LabelTotals {
    shape: Vec<usize>,
    channels: usize,
    objects: BTreeMap<i128, ObjectTotals>,
    contacts: BTreeMap<[i128; 2], ContactTotals>,
}

impl LabelTotals {
    /// Nothing yet of an image of this shape, which has two or three axes.
    pub fn new(shape: &[usize]) -> Result<Self, ExtractError> {
        if !(2..=3).contains(&shape.len()) {
            return Err(wrong_dimension(shape.len(), 2..=3));
        }
        let (objects, contacts) = (BTreeMap::new(), BTreeMap::new());
        Ok(Self { shape: shape.to_vec(), channels: 0, objects, contacts })
    }

    /// The totals of one chunk's pixels, with their intensities. Its own first pixel has the index
    /// `start`, and both kinds of image hold a margin of one pixel before it, wherever that is not 0.
    pub fn of_pixels<T: Sample>(
        shape: &[usize],
        start: &[usize],
        labels: ArrayViewD<'_, T>,
        images: Images<'_, '_>,
    ) -> Result<Self, AnalysisError> {
        Self::of_chunk(shape, start, labels, images, Self::add_pixels)
    }

    /// The same for the intensities on the facets that lie just before the chunk's pixels.
    pub fn of_facets<T: Sample>(
        shape: &[usize],
        start: &[usize],
        labels: ArrayViewD<'_, T>,
        images: Images<'_, '_>,
    ) -> Result<Self, AnalysisError> {
        Self::of_chunk(shape, start, labels, images, Self::add_facet_intensities)
    }

    fn of_chunk<T: Sample>(
        shape: &[usize],
        start: &[usize],
        labels: ArrayViewD<'_, T>,
        images: Images<'_, '_>,
        add: fn(&mut Self, &ChunkRuns, Images<'_, '_>) -> Result<(), AnalysisError>,
    ) -> Result<Self, AnalysisError> {
        let mut totals = Self::new(shape)?;
        if [start.len(), labels.ndim()] != [shape.len(); 2] {
            return Err(inconsistent("a chunk has other axes than its image").into());
        }
        totals.channels = images.iter().map(|image| image.channels()).sum();
        if !labels.is_empty() {
            add(&mut totals, &ChunkRuns::of(labels, start)?, images)?;
        }
        Ok(totals)
    }

    fn add_pixels(
        &mut self,
        chunk: &ChunkRuns,
        images: Images<'_, '_>,
    ) -> Result<(), AnalysisError> {
        let (labels, regions, mut channels) = (chunk.image(), chunk.region_count(), Vec::new());
        for image in images {
            channels.extend(in_runs(labels, regions, &mut **image)?);
        }
        let mut measures = Measures::new(labels.shape.len(), regions, 0);
        labels.runs.add_to(&mut measures);
        let moments = SecondMoments::of(labels.runs, labels.shape, regions);
        let eulers = euler_characteristics(chunk);
        for (label, region) in chunk.own_regions().filter(|own| measures.size(own.1) > 0) {
            let object = self.object(label);
            object.pixels = PixelSums::of(region, &measures, &moments, &chunk.origin);
            object.euler = eulers[region.index()];
            object.intensities = in_each(&channels, region.index());
        }
        Ok(())
    }

    fn add_facet_intensities(
        &mut self,
        chunk: &ChunkRuns,
        images: Images<'_, '_>,
    ) -> Result<(), AnalysisError> {
        let pair_of = |stretch: &Stretch| {
            let ([_, after], [a, b]) = (stretch.regions, stretch.regions.map(own_region));
            (a != b && after == b).then(|| [a.min(b), a.max(b)])
        };
        let (labels, mut pairs) = (chunk.image(), HashMap::<[RegionId; 2], usize>::new());
        for_each_row(labels.shape, |row| {
            labels.inner_stretches(row, |stretch| {
                if let (Some(pair), next) = (pair_of(&stretch), pairs.len()) {
                    pairs.entry(pair).or_insert(next);
                }
            });
        });
        let (no_wraps, mut channels) = (vec![false; labels.shape.len()], Vec::new());
        for image in images {
            let number = |stretch: &Stretch| pairs.get(&pair_of(stretch)?).copied();
            channels.extend(on_facets(labels, &mut **image, &no_wraps, pairs.len(), number)?);
        }
        for (pair, number) in pairs {
            self.contact(pair.map(|region| chunk.label(region))).intensities =
                in_each(&channels, number);
        }
        Ok(())
    }

    /// Counts a whole region, with its cavities and the facets across each axis on its boundary.
    pub fn add_region(&mut self, label: Label, cavities: u64, facets: &[u64]) {
        let object = self.object(label);
        object.pieces += 1;
        object.cavities += cavities;
        add_facets(&mut object.facets, facets);
    }

    /// Counts a whole frontier, with its facets across each axis.
    pub fn add_frontier(&mut self, labels: [Label; 2], facets: &[u64]) {
        let contact = self.contact(labels);
        contact.frontiers += 1;
        add_facets(&mut contact.facets, facets);
    }

    /// Takes in the totals of other parts of the same image.
    pub fn add(&mut self, other: Self) {
        self.channels = self.channels.max(other.channels);
        for (label, object) in other.objects {
            self.objects.entry(label).or_default().add(&object);
        }
        for (labels, contact) in other.contacts {
            self.contacts.entry(labels).or_default().add(&contact);
        }
    }

    /// The shape of the image.
    pub fn shape(&self) -> &[usize] {
        &self.shape
    }

    /// The number of channels that the intensities have.
    pub fn channels(&self) -> usize {
        self.channels
    }

    /// Whether some pixel or some region has a label.
    pub fn has_label(&self, label: Label) -> bool {
        self.objects.contains_key(&label.value())
    }

    /// The labels of which some pixels were added, ascending.
    pub fn objects(&self) -> impl Iterator<Item = (Label, &ObjectTotals)> + Clone {
        let with_pixels = self.objects.iter().filter(|(_, object)| object.size() > 0);
        with_pixels.map(|(&label, object)| (as_label(label), object))
    }

    /// The pairs of labels that touch, ascending, the smaller first.
    pub fn contacts(&self) -> impl Iterator<Item = ([Label; 2], &ContactTotals)> + Clone {
        self.contacts.iter().map(|(labels, contact)| (labels.map(as_label), contact))
    }

    fn object(&mut self, label: Label) -> &mut ObjectTotals {
        self.objects.entry(label.value()).or_default()
    }

    fn contact(&mut self, [a, b]: [Label; 2]) -> &mut ContactTotals {
        self.contacts.entry([a.min(b), a.max(b)].map(Label::value)).or_default()
    }
}

fn in_each(channels: &[Vec<Statistics>], row: usize) -> Vec<Statistics> {
    channels.iter().map(|rows| rows[row]).collect()
}

fn as_label(value: i128) -> Label {
    value.try_into().unwrap_or_default()
}
