use dartmap_interpixel::Label;

/// How to take labels from a file that holds more, or something else. The default guesses nothing.
///
/// ```
/// let options = dartmap_io::ReadOptions::default().with_round(true).with_channel(Some(1));
/// assert_eq!((options.channel, options.frame), (Some(1), None));
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Takes the nearest whole number for a value that is not one. Halves go to the even number.
    pub round: bool,
    /// The label of NaN, and of a nodata value that is not a label.
    pub nan_as: Option<Label>,
    /// The channel, layer or colour component to read, from 0.
    pub channel: Option<usize>,
    /// The time point to read, from 0.
    pub frame: Option<usize>,
    /// A letter of `tczyx` for each axis of the file, slowest first, whatever the file says of them.
    pub axes: Option<String>,
    /// The path of the array to read, in a file or folder that holds several.
    pub dataset: Option<String>,
    /// Whether intensities are wanted, so that a parser of text must not ask for labels.
    pub(crate) any_numbers: bool,
}

impl ReadOptions {
    /// Sets [`round`](Self::round).
    pub fn with_round(self, round: bool) -> Self {
        Self { round, ..self }
    }

    /// Sets [`nan_as`](Self::nan_as).
    pub fn with_nan_as(self, nan_as: Option<Label>) -> Self {
        Self { nan_as, ..self }
    }

    /// Sets [`channel`](Self::channel).
    pub fn with_channel(self, channel: Option<usize>) -> Self {
        Self { channel, ..self }
    }

    /// Sets [`frame`](Self::frame).
    pub fn with_frame(self, frame: Option<usize>) -> Self {
        Self { frame, ..self }
    }

    /// Sets [`axes`](Self::axes).
    pub fn with_axes(self, axes: Option<String>) -> Self {
        Self { axes, ..self }
    }

    /// Sets [`dataset`](Self::dataset).
    pub fn with_dataset(self, dataset: Option<String>) -> Self {
        Self { dataset, ..self }
    }
}
