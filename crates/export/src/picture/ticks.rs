//! Round values to mark on a scale.

/// About as many intervals as this lie between the ticks.
const INTERVALS: f64 = 6.0;

/// Ticks from `least` to `greatest`, each with its text. They are multiples of 1, 2 or 5 times a
/// power of ten. Where the values are whole, so are they.
pub(super) fn ticks(least: f64, greatest: f64, are_whole: bool) -> Vec<(f64, String)> {
    let wanted = (greatest / INTERVALS - least / INTERVALS).max(f64::from(u8::from(are_whole)));
    let largest = least.abs().max(greatest.abs());
    // Floats cannot tell multiples of so fine a step apart.
    if !wanted.is_normal() || wanted < largest * 1e-13 {
        let mut ends = vec![least, greatest];
        ends.dedup();
        return ends.into_iter().map(|end| (end, spell(end))).collect();
    }
    let exponent = wanted.log10().floor() as i32;
    // Reading a decimal gives the nearest float, where a product would print as 0.30000000000000004.
    let decimal = |digits: i64| format!("{digits}e{exponent}").parse::<f64>().unwrap_or(f64::NAN);
    let factor = [1, 2, 5].into_iter().find(|&factor| decimal(factor) >= wanted).unwrap_or(10);
    let step = decimal(factor);
    let multiples = (least / step).floor() as i64..=(greatest / step).ceil() as i64;
    let values = multiples.map(|multiple| decimal(multiple * factor));
    values.filter(|value| (least..=greatest).contains(value)).map(|at| (at, spell(at))).collect()
}

/// The shortest digits that read back as the value, with an exponent if it is very large or small.
pub(super) fn spell(value: f64) -> String {
    if value == 0.0 || (1e-4..1e9).contains(&value.abs()) {
        format!("{value}")
    } else {
        format!("{value:e}")
    }
}

#[cfg(test)]
mod tests {
    use super::ticks;

    fn texts(least: f64, greatest: f64, are_whole: bool) -> String {
        let texts: Vec<_> = ticks(least, greatest, are_whole).into_iter().map(|t| t.1).collect();
        texts.join(" ")
    }

    #[test]
    fn ticks_are_round_and_inside_the_range() {
        assert_eq!(texts(0.07, 0.52, false), "0.1 0.2 0.3 0.4 0.5");
        assert_eq!(texts(-30.0, 75.0, true), "-20 0 20 40 60");
        assert_eq!(texts(1.0, 3.0, true), "1 2 3");
        assert_eq!(texts(1.0, 3.0, false), "1 1.5 2 2.5 3");
        assert_eq!(texts(0.0, 9e-9, false), "0 2e-9 4e-9 6e-9 8e-9");
    }

    #[test]
    fn any_range_has_a_tick() {
        assert_eq!(texts(2.5, 2.5, false), "2.5");
        assert_eq!(texts(7.0, 7.0, true), "7");
        assert_eq!(texts(1.0, 1.0 + f64::EPSILON, false), "1 1.0000000000000002");
        assert_eq!(texts(f64::MIN, f64::MAX, true), "-1e308 0 1e308");
        assert_eq!(texts(0.0, 5e-324, false), "0 5e-324");
    }
}
