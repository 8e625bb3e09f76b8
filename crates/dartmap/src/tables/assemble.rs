use super::options::{TableKind, TableOptions};
use crate::analysis::intensity::{self, Intensities, Statistics};
use crate::analysis::{Contacts, Ground, Objects};
use crate::export::Table;
use crate::geometry::measures::{SmoothJunctions, SmoothMeasures};
use crate::top_level::with_plane;
use crate::{AnyMap, Error, Frontier, Label, Region, RegionMap, forecast};

type Images<'a, 'i> = &'a mut [Box<dyn Intensities + 'i>];

impl AnyMap {
    /// One of the map's tables, with the statistics of each channel of some other images.
    ///
    /// ```
    /// use dartmap::analysis::intensity::ArrayIntensities;
    /// use dartmap::export::Column;
    /// use dartmap::{AnyMap, TableKind, TableOptions, ndarray::array};
    ///
    /// let map = AnyMap::extract(array![[7, 0, 7]].view())?;
    /// let (grey, cells) = (array![[1, 9, 4]], TableOptions::default().with_skip([0.into()]));
    /// let table = map.table(TableKind::Objects, &cells, &mut [Box::new(ArrayIntensities::new(&grey))])?;
    /// assert!(table.columns().contains(&("intensity_mean".into(), Column::Reals(vec![2.5]))));
    /// # Ok::<(), dartmap::Error>(())
    /// ```
    pub fn table(
        &self,
        kind: TableKind,
        options: &TableOptions,
        intensities: &mut [Box<dyn Intensities + '_>],
    ) -> Result<Table<'_>, Error> {
        kind.check(self.shape(), options, !intensities.is_empty())?;
        forecast::begin("measuring", self);
        let job = Job { map: self, options, ground: Ground::of(self.partition()) };
        let table = match kind {
            TableKind::Regions => job.regions(intensities)?,
            TableKind::Frontiers => job.frontiers(intensities)?,
            TableKind::Junctions => job.junctions()?,
            TableKind::Objects => job.objects(intensities)?,
            TableKind::Contacts => job.contacts(intensities)?,
        };
        Ok(job.notes().into_iter().fold(table, Table::with_note))
    }
}

struct Job<'m, 'o> {
    map: &'m AnyMap,
    options: &'o TableOptions,
    ground: Option<Ground>,
}

impl<'m> Job<'m, '_> {
    fn regions(&self, images: Images<'_, '_>) -> Result<Table<'m>, Error> {
        let mut table = Table::regions_without(self.map, &self.options.skip);
        if let Some(ground) = &self.ground {
            table = table.with_ground_measures(ground.region_areas(self.map)?.split_off(1));
        }
        if let Some(smooth) = self.smooth_measures()? {
            let boundary = |region: Region<'_, _>| {
                region.frontiers().map(|one| smooth.measure(one.id())).sum()
            };
            let measures: Vec<f64> = self.map.regions().map(Region::measure).collect();
            let boundaries = self.map.regions().map(boundary).collect();
            table = table.with_smooth_boundaries(self.dimension(), boundaries, &measures);
        }
        let mut channels =
            each_channel(images, |image| Ok(intensity::in_regions(self.map, image)?))?;
        channels.iter_mut().for_each(|regions| _ = regions.remove(0));
        Ok(table.with_pixel_intensities(&channels))
    }

    fn objects(&self, images: Images<'_, '_>) -> Result<Table<'m>, Error> {
        let objects = Objects::of(self.map, &self.options.objects)?;
        let each =
            || (0..objects.len()).map(|object| objects.regions(object).iter().map(|id| id.index()));
        let mut table = Table::objects(&objects, &self.options.skip)?;
        if let Some(ground) = &self.ground {
            let areas = ground.region_areas(self.map)?;
            table = table.with_ground_measures(
                each().map(|regions| regions.map(|k| areas[k]).sum()).collect(),
            );
        }
        if let Some(smooth) = self.smooth_measures()? {
            let pixel = self.map.placement().pixel_measure(self.dimension());
            let measures: Vec<f64> =
                (0..objects.len()).map(|k| objects.size(k) as f64 * pixel).collect();
            let boundaries = objects.sum_boundary_measures(|frontier| smooth.measure(frontier));
            table = table.with_smooth_boundaries(self.dimension(), boundaries, &measures);
        }
        let mut channels =
            each_channel(images, |image| Ok(intensity::in_regions(self.map, image)?))?;
        channels.iter_mut().for_each(|of_regions| *of_regions = objects.pool(of_regions));
        Ok(table.with_pixel_intensities(&channels))
    }

    fn frontiers(&self, images: Images<'_, '_>) -> Result<Table<'m>, Error> {
        let mut table = Table::frontiers_without(self.map, &self.options.skip);
        if let Some(lengths) = self.ground_lengths()? {
            table = table.with_ground_measures(lengths);
        }
        if let Some(smooth) = self.smooth_measures()? {
            let all = || self.map.frontiers().map(Frontier::id);
            let curvatures = all().map(|frontier| smooth.curvature(frontier)).collect();
            table = table
                .with_smooth_measures(all().map(|one| smooth.measure(one)).collect(), curvatures);
        }
        let channels = each_channel(images, |image| {
            self.map.with_facets(|facets| Ok(intensity::on_frontiers(self.map, facets, image)?))
        })?;
        Ok(table.with_facet_intensities(&channels))
    }

    fn contacts(&self, images: Images<'_, '_>) -> Result<Table<'m>, Error> {
        let contacts = Contacts::of(self.map, &self.options.objects)?;
        let mut table = Table::contacts(&contacts, &self.options.skip);
        if let Some(lengths) = self.ground_lengths()? {
            let sums = contacts.sum_measures(|one| lengths[one.index()], self.ground.as_ref());
            table = table.with_ground_measures(sums);
        }
        if let Some(smooth) = self.smooth_measures()? {
            let curvatures =
                contacts.mean_curvatures(|one| (smooth.curvature(one), smooth.measure(one)));
            table = table.with_smooth_measures(
                contacts.sum_measures(|one| smooth.measure(one), None),
                curvatures,
            );
        }
        let channels = each_channel(images, |image| Ok(contacts.intensities(image)?))?;
        Ok(table.with_facet_intensities(&channels))
    }

    fn junctions(&self) -> Result<Table<'m>, Error> {
        let mut table = Table::junctions_without(self.map, &self.options.skip)?;
        if self.dimension() == 3 {
            let volume = self.map.volume()?;
            table = table.with_edge_measures(&*volume);
            if self.options.smooth {
                table =
                    table.with_smooth_junctions(&*volume, &SmoothJunctions::of_volume(&*volume)?);
            }
            return Ok(table);
        }
        table = table.with_vertex_measures("measure", self.map);
        if self.ground.is_some() {
            table = table.with_vertex_measures("ground_measure", self.map);
        }
        if self.options.smooth {
            table = with_plane!(self.map.plane()?, map => table.with_smooth_junctions(map, &SmoothJunctions::of_plane(map)));
        }
        Ok(table)
    }

    fn smooth_measures(&self) -> Result<Option<SmoothMeasures>, Error> {
        Ok(match (self.options.smooth, self.dimension()) {
            (false, _) => None,
            (true, 2) => Some(with_plane!(self.map.plane()?, map => SmoothMeasures::of_plane(map))),
            (true, _) => Some(SmoothMeasures::of_volume(&*self.map.volume()?)?),
        })
    }

    fn ground_lengths(&self) -> Result<Option<Vec<f64>>, Error> {
        let lengths = |ground: &Ground| {
            self.map.with_facets(|facets| Ok(ground.frontier_lengths(self.map, facets)?))
        };
        self.ground.as_ref().map(lengths).transpose()
    }

    fn notes(&self) -> Vec<String> {
        let units = Ground::misleading_units(self.map.placement()).map(|units| match self.ground {
            Some(_) => {
                format!("its measures are in {units}; ground_measure has metres on the ellipsoid")
            }
            None => {
                format!("its measures are in {units}; only a 2D raster is measured on the ground")
            }
        });
        let absent = self.options.skip.iter().filter(|&&label| !self.map.has_label(label));
        let is_cut = self.options.smooth && !self.options.objects.periodic.is_empty();
        let seams = is_cut.then(|| {
            "smoothing stops at the ends of periodic axes, so the measures of what crosses them \
             can be a tenth off or more"
                .to_owned()
        });
        units.into_iter().chain(seams).chain(absent.copied().map(note_of_absent_label)).collect()
    }

    fn dimension(&self) -> usize {
        self.map.shape().len()
    }
}

pub(crate) fn note_of_absent_label(label: Label) -> String {
    format!("no pixel has the label {label}, which was to be skipped")
}

/// The statistics of the channels of all images, in order.
fn each_channel(
    images: Images<'_, '_>,
    measure: impl Fn(&mut dyn Intensities) -> Result<Vec<Vec<Statistics>>, Error>,
) -> Result<Vec<Vec<Statistics>>, Error> {
    let mut channels = Vec::new();
    for image in images {
        channels.extend(measure(&mut **image)?);
    }
    Ok(channels)
}
