use dartmap_interpixel::Label;

use crate::ReadOptions;
use crate::numbers::label_of;

/// A number as a grid spells it.
pub(super) enum Cell {
    Whole(i128),
    Real(f64),
}

impl Cell {
    pub fn parse(text: &str) -> Option<Self> {
        if let Ok(whole) = text.parse() {
            return Some(Self::Whole(whole));
        }
        match text.replace(',', ".").replace('\u{2212}', "-").to_ascii_lowercase().as_str() {
            "true" => Some(Self::Whole(1)),
            "false" => Some(Self::Whole(0)),
            "na" | "#n/a" => Some(Self::Real(f64::NAN)),
            text => {
                let real = text.parse().ok()?;
                Some(exact(text).map_or(Self::Real(real), Self::Whole))
            }
        }
    }

    pub fn value(self) -> f64 {
        match self {
            Self::Whole(whole) => whole as f64,
            Self::Real(real) => real,
        }
    }

    /// The cell's label, or its value if that is none.
    pub fn label(self, options: &ReadOptions) -> Result<Label, f64> {
        match self {
            Self::Whole(whole) => Label::try_from(whole).map_err(|_| whole as f64),
            // Beyond 2^53 a float has lost digits that the text had.
            Self::Real(real) if real.abs() >= (1_u64 << 53) as f64 => Err(real),
            Self::Real(real) => label_of(real, options).ok_or(real),
        }
    }
}

/// The whole number that a decimal such as `3.0e+00` spells, with no rounding on the way.
fn exact(text: &str) -> Option<i128> {
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let fraction = fraction.trim_end_matches('0');
    let digits: i128 = [whole, fraction].concat().parse().ok()?;
    let shift = exponent.parse::<i64>().ok()?.checked_sub(fraction.len() as i64)?;
    let power = 10_i128.checked_pow(shift.unsigned_abs().try_into().ok()?)?;
    match shift >= 0 {
        true => digits.checked_mul(power),
        false => (digits % power == 0).then_some(digits / power),
    }
}

/// Whether a cell is one to three digits, one of `marks`, and three more digits.
pub(super) fn may_group_thousands(text: &str, marks: &[char]) -> bool {
    text.trim_start_matches('-').split_once(marks).is_some_and(|(head, tail)| {
        matches!(head.parse(), Ok(1..=999_u16)) && tail.len() == 3 && tail.parse::<u16>().is_ok()
    })
}
