//! The tables of objects and contacts, from totals that were summed over chunks.

use std::collections::BTreeMap;
use std::sync::Arc;

use dartmap_analysis::Ellipsoid;
use dartmap_analysis::totals::{LabelTotals, ObjectTotals};
use dartmap_interpixel::{Label, Placement};

use super::axes::{facet_measurer, touches_frame};
use super::contacts::Contact;
use super::objects::{self, Object};
use super::rows::{Table, is_vast};
use super::skipped::Skipped;

impl Table<'_> {
    /// What [`objects`](Self::objects) gives by label, with the intensities of the totals.
    #[doc(hidden)]
    pub fn objects_of_totals(totals: &LabelTotals, placement: &Placement, skip: &[Label]) -> Self {
        let (shape, dimension, skipped) =
            (totals.shape(), totals.shape().len(), Skipped::new(skip));
        let mut neighbours = BTreeMap::<Label, usize>::new();
        for (label, other) in totals.contacts().flat_map(|([a, b], _)| [(a, b), (b, a)]) {
            *neighbours.entry(label).or_default() += usize::from(!skipped.has(other));
        }
        let measure = facet_measurer(placement, dimension);
        let row = |(number, (label, object)): (usize, (Label, &ObjectTotals))| {
            let (spread, facets) = (object.spread(dimension), object.facets(dimension));
            Arc::new(Object {
                number,
                label,
                size: object.size(),
                boundary: (facets.iter().sum(), measure(facets)),
                neighbours: neighbours.get(&label).copied().unwrap_or(0),
                touches_frame: touches_frame(spread.bounding_box().iter().cloned(), shape),
                betti: Some(object.betti_numbers()),
                ellipsoid: Ellipsoid::of(&spread, placement),
                spread,
            })
        };
        let rows = totals.objects().enumerate().map(row).collect();
        let channel = |k| totals.objects().map(|(_, object)| object.intensities(k)).collect();
        Self::new(objects::layout(rows, placement, dimension))
            .with_unsigned_labels(totals.objects().any(|(label, _)| is_vast(label)))
            .keeping(skipped.kept(totals.objects(), |(label, _)| skipped.has(label)))
            .with_pixel_intensities(&(0..totals.channels()).map(channel).collect::<Vec<_>>())
    }

    /// What [`contacts`](Self::contacts) gives, with the intensities of the totals.
    #[doc(hidden)]
    pub fn contacts_of_totals(totals: &LabelTotals, placement: &Placement, skip: &[Label]) -> Self {
        let measure = facet_measurer(placement, totals.shape().len());
        let rows = totals.contacts().map(|(labels, contact)| {
            let facets = contact.facets(totals.shape().len());
            let (frontiers, size) = (Some(contact.frontier_count()), facets.iter().sum());
            Contact { labels, frontiers, size, measure: measure(facets) }
        });
        let channel = |k| totals.contacts().map(|(_, contact)| contact.intensities(k)).collect();
        Self::of_contacts(&rows.collect::<Vec<_>>(), skip)
            .with_facet_intensities(&(0..totals.channels()).map(channel).collect::<Vec<_>>())
    }
}
