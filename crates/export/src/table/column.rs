use dartmap_interpixel::Label;
use dartmap_regions::RegionId;

/// The values of one column of a [`Table`](crate::Table).
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Column {
    /// Ids, counts and indices.
    Integers(Vec<u64>),
    /// Centroids and physical measures. NaN is an empty cell.
    Reals(Vec<f64>),
    /// Labels. Region 0 has none, unless the map has an outside label.
    Labels(Vec<Option<Label>>),
    /// Names from a fixed list.
    Words(Vec<&'static str>),
    /// A list of regions for each row.
    Regions(Vec<Vec<RegionId>>),
    /// Counts that some rows lack.
    Counts(Vec<Option<u64>>),
    /// Any text, such as the names of files.
    Texts(Vec<String>),
    /// A list of whole numbers for each row, such as objects or labels.
    IntegerLists(Vec<Vec<i128>>),
    /// A list of measures for each row.
    RealLists(Vec<Vec<f64>>),
}

/// Evaluates an expression with a column's values, and with the variant that holds them.
macro_rules! with_values {
    ($column:expr, $values:ident, $variant:ident => $body:expr) => {
        with_values!($column, $values, $variant => $body;
            Integers Reals Labels Words Regions Counts Texts IntegerLists RealLists)
    };
    ($column:expr, $values:ident, $variant:ident => $body:expr; $($name:ident)*) => {
        match $column {$(
            Column::$name($values) => {
                let $variant = Column::$name;
                $body
            }
        )*}
    };
}

impl Column {
    /// The number of rows.
    pub fn len(&self) -> usize {
        with_values!(self, values, _variant => values.len())
    }

    /// Whether there is no row.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The values as floats, with NaN for an empty cell. `None` for text and lists.
    pub fn to_reals(&self) -> Option<Vec<f64>> {
        Some(match self {
            Self::Integers(values) => values.iter().map(|&value| value as f64).collect(),
            Self::Reals(values) => values.clone(),
            Self::Counts(values) => {
                values.iter().map(|one| one.map_or(f64::NAN, |n| n as f64)).collect()
            }
            Self::Labels(values) => values
                .iter()
                .map(|one| one.map_or(f64::NAN, |label| label.value() as f64))
                .collect(),
            _ => return None,
        })
    }

    /// The values of these rows.
    #[allow(
        clippy::clone_on_copy,
        noop_method_call,
        reason = "only some kinds of value are `Copy`"
    )]
    pub(super) fn picked(&self, rows: impl Iterator<Item = usize>) -> Self {
        with_values!(self, values, variant => variant(rows.map(|row| values[row].clone()).collect()))
    }
}

/// Columns of one length, each with its name.
pub(super) type Columns = Vec<(String, Column)>;
