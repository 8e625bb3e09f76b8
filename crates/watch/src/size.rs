use std::fmt;
use std::str::FromStr;

/// A number of bytes as people write it. `2G` and `2GiB` count in 1024s, and `2GB` in 1000s.
///
/// ```
/// use dartmap_watch::Size;
///
/// assert_eq!("1.5G".parse(), Ok(Size(3 << 29)));
/// assert_eq!(Size(3 << 29).to_string(), "1.5 GiB");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Size(pub u64);

/// A text that is no [`Size`] above zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BadSize;

const PREFIXES: [&str; 6] = ["K", "M", "G", "T", "P", "E"];

impl FromStr for Size {
    type Err = BadSize;

    fn from_str(text: &str) -> Result<Self, BadSize> {
        let text = text.trim().to_ascii_uppercase();
        let number = text.trim_end_matches(|letter: char| letter.is_ascii_alphabetic());
        let scale = bytes_in_unit(&text[number.len()..]).ok_or(BadSize)?;
        let bytes = number.trim_end().parse::<f64>().map_err(|_| BadSize)? * scale;
        if bytes >= 1.0 { Ok(Self(bytes.round() as u64)) } else { Err(BadSize) }
    }
}

fn bytes_in_unit(unit: &str) -> Option<f64> {
    if matches!(unit, "" | "B") {
        return Some(1.0);
    }
    PREFIXES.iter().zip(1..).find_map(|(prefix, power)| match unit.strip_prefix(prefix)? {
        "" | "I" | "IB" => Some(1024_f64.powi(power)),
        "B" => Some(1000_f64.powi(power)),
        _ => None,
    })
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let power = self.0.max(1).ilog(1024);
        let Some(prefix) = power.checked_sub(1).map(|index| PREFIXES[index as usize]) else {
            return write!(f, "{} bytes", self.0);
        };
        // Three digits tell most needs from the limits that they pass.
        let number = self.0 as f64 / 1024_f64.powi(power as i32);
        let scale = 10_f64.powi(2 - (number as u32).ilog10().min(2) as i32);
        write!(f, "{} {prefix}iB", (number * scale).round() / scale)
    }
}

impl fmt::Display for BadSize {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("give a number of bytes above zero, such as 500M, 4GB or 1.5GiB")
    }
}

impl std::error::Error for BadSize {}
