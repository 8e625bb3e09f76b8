//! Picks the map that a dimension, a method and a level ask for, and builds it.

use crate::analysis::AnalysisError;
use crate::interpixel::{Sample, with_labels};
use crate::ndarray::{ArrayView, ArrayViewD, Dimension};
use crate::regions::building::check_level;
use crate::regions::merging::label_runs;
use crate::{
    AnyMap, Error, ExtractOptions, LabelArray, LevelMap2, LevelMap3, Map2, Map3, MapN, MapOptions,
    MatrixMap, Method, PaintError, RowsMap, forecast, watch,
};

/// One way to build a map.
#[derive(Clone, Copy)]
enum Plan {
    Scan2,
    Level2(usize),
    Removal2,
    LevelRemoval2(usize),
    Matrix,
    Rows,
    Scan3,
    Level3(usize),
    Removal3,
    LevelRemoval3(usize),
    Implicit,
}

impl Plan {
    fn choose(dimension: usize, options: &MapOptions) -> Result<(Self, ExtractOptions), Error> {
        match (dimension, options.level) {
            (2, Some(level)) => check_level(level, LevelMap2::TOP)?,
            (3, Some(level)) => check_level(level, LevelMap3::TOP)?,
            _ => {}
        }
        let plan = match (options.method, dimension, options.level) {
            (Method::Scan, 2, None | Some(3)) => Self::Scan2,
            (Method::Scan, 2, Some(level @ ..3)) => Self::Level2(level),
            (Method::Removal, 2, None | Some(3)) => Self::Removal2,
            (Method::Removal, 2, Some(level @ ..3)) => Self::LevelRemoval2(level),
            (Method::Matrix, 2, None | Some(3)) => Self::Matrix,
            (Method::Rows, 2, None | Some(3)) => Self::Rows,
            (Method::Scan, 3, None | Some(5)) => Self::Scan3,
            (Method::Scan, 3, Some(level @ ..5)) => Self::Level3(level),
            (Method::Removal, 3, None | Some(5)) => Self::Removal3,
            (Method::Removal, 3, Some(level @ ..5)) => Self::LevelRemoval3(level),
            (Method::Scan | Method::Implicit, _, None) => Self::Implicit,
            (method, _, Some(level)) => Err(Error::Level { method, level, dimension })?,
            (method, _, None) => Err(Error::Method { method, dimension })?,
        };
        Ok((plan, options.extract.clone().with_placement(options.placement(dimension)?)))
    }
}

impl AnyMap {
    /// The top-level map of an array of any dimension and memory order.
    pub fn extract<T: Sample, D: Dimension>(labels: ArrayView<'_, T, D>) -> Result<Self, Error> {
        Self::extract_with(labels, &MapOptions::default())
    }

    /// The same, with options.
    pub fn extract_with<T: Sample, D: Dimension>(
        labels: ArrayView<'_, T, D>,
        options: &MapOptions,
    ) -> Result<Self, Error> {
        if options.grow.is_some() {
            return Self::extract_with(labels, &options.before_growth())?.grown(options);
        }
        let (plan, options) = Plan::choose(labels.ndim(), options)?;
        let labels = labels.into_dyn();
        forecast::begin_mapping(labels.shape());
        if !matches!(plan, Plan::Scan2 | Plan::Scan3) && matches!(labels.ndim(), 2 | 3) {
            watch::foresee(0, Some("use the scan method at the highest level, which takes least"));
        }
        forecast::of_array(&labels);
        Ok(match plan {
            Plan::Scan2 => Self::Map2(Map2::extract_with(fixed(labels), &options)?),
            Plan::Level2(level) => {
                Self::LevelMap2(LevelMap2::extract_with(fixed(labels), level, &options)?)
            }
            Plan::Removal2 => Self::Map2(Map2::by_removal(fixed(labels), &options)?),
            Plan::LevelRemoval2(level) => {
                Self::LevelMap2(LevelMap2::by_removal(fixed(labels), level, &options)?)
            }
            Plan::Matrix => Self::MatrixMap(MatrixMap::extract_with(fixed(labels), &options)?),
            Plan::Rows => Self::RowsMap(RowsMap::extract_with(fixed(labels), &options)?),
            Plan::Scan3 => Self::Map3(Map3::extract_with(fixed(labels), &options)?),
            Plan::Level3(level) => {
                Self::LevelMap3(LevelMap3::extract_with(fixed(labels), level, &options)?)
            }
            Plan::Removal3 => Self::Map3(Map3::by_removal(fixed(labels), &options)?),
            Plan::LevelRemoval3(level) => {
                Self::LevelMap3(LevelMap3::by_removal(fixed(labels), level, &options)?)
            }
            Plan::Implicit => Self::MapN(MapN::extract_with(labels, &options)?),
        })
    }

    /// The same, for labels whose type is known only at run time.
    pub fn from_labels(labels: &LabelArray, options: &MapOptions) -> Result<Self, Error> {
        with_labels!(labels, typed => Self::extract_with(typed.view(), options))
    }

    /// The map that the options ask for, of this one's labels after their growth.
    pub(crate) fn grown(self, options: &MapOptions) -> Result<Self, Error> {
        let Some(growth) = &options.grow else { return Ok(self) };
        watch::stage("growing", 0);
        let spacing = self.placement().spacing(self.shape().len());
        let growth = growth.clone().with_nodata(growth.nodata.or(self.placement().nodata()));
        let runs = growth.apply(&label_runs::<_, AnalysisError>(&self)?, &spacing)?;
        drop(self);
        let options = options.clone().with_grow(None);
        match Self::try_from_runs(&runs, &options)? {
            Some(map) => Ok(map),
            None => Self::from_labels(&runs.paint().map_err(PaintError::from)?, &options),
        }
    }

    /// `None` if the method needs the pixels.
    pub(crate) fn try_from_runs(
        runs: &crate::interpixel::LabelRuns,
        options: &MapOptions,
    ) -> Result<Option<Self>, Error> {
        let (plan, options) = Plan::choose(runs.shape().len(), options)?;
        let is_scan = matches!(plan, Plan::Scan2 | Plan::Scan3);
        forecast::begin_mapping(runs.shape());
        Ok(is_scan.then(|| Self::from_runs(runs, &options)).transpose()?)
    }

    /// `None`, with nothing read, if the method needs the whole image.
    #[cfg(feature = "io")]
    pub(crate) fn try_from_stream(
        stream: &mut dyn crate::interpixel::LabelStream,
        options: &MapOptions,
    ) -> Result<Option<Self>, Error> {
        let (plan, options) = Plan::choose(stream.shape().len(), options)?;
        forecast::begin_mapping(stream.shape());
        let stream = &mut forecast::Sampled::new(stream);
        Ok(match plan {
            Plan::Scan2 => Some(Self::Map2(Map2::from_stream(stream, &options)?)),
            Plan::Scan3 => Some(Self::Map3(Map3::from_stream(stream, &options)?)),
            _ => None,
        })
    }
}

fn fixed<T, D: Dimension>(labels: ArrayViewD<'_, T>) -> ArrayView<'_, T, D> {
    labels.into_dimensionality().expect("the plan was chosen for this dimension")
}
