use dartmap_interpixel::Label;

/// How to take labels from a file that holds more, or something else. The default guesses nothing.
///
/// ```
/// let mut options = dartmap_io::ReadOptions::default();
/// options.round = true;
/// options.channel = Some(1);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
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
}
