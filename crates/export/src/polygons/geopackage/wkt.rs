//! A PROJ string as the well-known text (OGC 01-009) that a GeoPackage holds.
//!
//! The systems that GeoTIFF keys can spell out are translated, so that any reader knows them. Any
//! other is wrapped whole in an `EXTENSION`, which readers that are built on PROJ take as it is.

/// PROJ's name of a parameter, the text's name of it, and its default.
type Parameter = (&'static str, &'static str, f64);
const ORIGIN: Parameter = ("lat_0", "latitude_of_origin", 0.0);
const MERIDIAN: Parameter = ("lon_0", "central_meridian", 0.0);
const CENTRE_LATITUDE: Parameter = ("lat_0", "latitude_of_center", 0.0);
const CENTRE_LONGITUDE: Parameter = ("lon_0", "longitude_of_center", 0.0);
const SCALE: Parameter = ("k_0", "scale_factor", 1.0);
const TRUE_SCALE: Parameter = ("lat_ts", "standard_parallel_1", 0.0);
const FIRST_PARALLEL: Parameter = ("lat_1", "standard_parallel_1", 0.0);
const SECOND_PARALLEL: Parameter = ("lat_2", "standard_parallel_2", 0.0);

const WGS_84: &str = r#"SPHEROID["WGS 84",6378137,298.257223563]"#;
const GRS_80: &str = r#"SPHEROID["GRS 1980",6378137,298.257222101]"#;
const CLARKE_1866: &str = r#"SPHEROID["Clarke 1866",6378206.4,294.978698213898]"#;
const ANGLES: &str = r#"PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]"#;

pub(super) fn of_proj(definition: &str) -> String {
    Terms::of(definition).translate().unwrap_or_else(|| wrapped(definition))
}

fn wrapped(definition: &str) -> String {
    let extension = format!(r#"EXTENSION["PROJ4","{}"]"#, definition.replace('"', "\"\""));
    let mut terms = Terms::of(definition);
    // The grammar needs a datum and a unit. The extension overrides both.
    let datum = terms.datum().unwrap_or_else(|| format!(r#"DATUM["unknown",{WGS_84}]"#));
    let (unit, metres) = terms.unit().unwrap_or(("metre", 1.0));
    if matches!(terms.take("proj"), Some("longlat" | "latlong" | "lonlat" | "latlon")) {
        return format!(r#"GEOGCS["unknown",{datum},{ANGLES},{extension}]"#);
    }
    let projection = format!(r#"PROJECTION["custom_proj4"],UNIT["{unit}",{metres}]"#);
    format!(r#"PROJCS["unknown",GEOGCS["unknown",{datum},{ANGLES}],{projection},{extension}]"#)
}

/// The terms `+name=value` that are not translated yet.
struct Terms<'d>(Vec<(&'d str, &'d str)>);

impl<'d> Terms<'d> {
    fn of(definition: &'d str) -> Self {
        let terms = definition.split_whitespace().map(|term| term.trim_start_matches('+'));
        let terms = terms.map(|term| term.split_once('=').unwrap_or((term, "")));
        let terms = terms.map(|(name, value)| (if name == "k" { "k_0" } else { name }, value));
        Self(terms.filter(|(name, _)| !["no_defs", "type"].contains(name)).collect())
    }

    fn peek(&self, name: &str) -> Option<&'d str> {
        self.0.iter().find(|term| term.0 == name).map(|term| term.1)
    }

    fn take(&mut self, name: &str) -> Option<&'d str> {
        let place = self.0.iter().position(|term| term.0 == name)?;
        Some(self.0.remove(place).1)
    }

    /// A term that is no plain number stays, and so keeps the system from being translated.
    fn number(&mut self, name: &str) -> Option<f64> {
        let value = finite(self.peek(name)?)?;
        self.take(name);
        Some(value)
    }

    /// `None` unless every term is understood.
    fn translate(mut self) -> Option<String> {
        let mut text = format!(r#"GEOGCS["unknown",{},{ANGLES}]"#, self.datum()?);
        let name = self.take("proj")?;
        if name != "longlat" {
            let (unit, metres) = self.unit()?;
            let projection = self.projection(name, metres)?;
            text = format!(r#"PROJCS["unknown",{text},{projection},UNIT["{unit}",{metres}]]"#);
        }
        self.0.is_empty().then_some(text)
    }

    fn projection(&mut self, name: &str, metres: f64) -> Option<String> {
        let is_tangent = self.peek("lat_1").is_some() && self.peek("lat_1") == self.peek("lat_0");
        let (method, parameters): (_, &[Parameter]) = match name {
            "utm" => return self.utm(metres),
            "tmerc" => ("Transverse_Mercator", &[ORIGIN, MERIDIAN, SCALE]),
            "lcc" if self.peek("lat_2").is_some() => (
                "Lambert_Conformal_Conic_2SP",
                &[ORIGIN, MERIDIAN, FIRST_PARALLEL, SECOND_PARALLEL],
            ),
            "lcc" if is_tangent => {
                self.take("lat_1");
                ("Lambert_Conformal_Conic_1SP", &[ORIGIN, MERIDIAN, SCALE])
            }
            "aea" => (
                "Albers_Conic_Equal_Area",
                &[CENTRE_LATITUDE, CENTRE_LONGITUDE, FIRST_PARALLEL, SECOND_PARALLEL],
            ),
            "laea" => ("Lambert_Azimuthal_Equal_Area", &[CENTRE_LATITUDE, CENTRE_LONGITUDE]),
            "aeqd" => ("Azimuthal_Equidistant", &[CENTRE_LATITUDE, CENTRE_LONGITUDE]),
            "cea" => ("Cylindrical_Equal_Area", &[TRUE_SCALE, MERIDIAN]),
            "sinu" => ("Sinusoidal", &[CENTRE_LONGITUDE]),
            "moll" => ("Mollweide", &[MERIDIAN]),
            _ => return None,
        };
        let origin = ["x_0", "y_0"].map(|term| self.number(term).unwrap_or(0.0) / metres);
        let values = parameters
            .iter()
            .map(|&(term, name, usual)| (name, self.number(term).unwrap_or(usual)));
        Some(spell_projection(method, values, origin))
    }

    fn utm(&mut self, metres: f64) -> Option<String> {
        let meridian = 6.0 * self.number("zone")? - 183.0;
        let northing = if self.take("south").is_some() { 1e7 } else { 0.0 };
        let values = [(ORIGIN.1, 0.0), (MERIDIAN.1, meridian), (SCALE.1, 0.9996)].into_iter();
        Some(spell_projection("Transverse_Mercator", values, [5e5 / metres, northing / metres]))
    }

    /// Its name, and its length in metres.
    fn unit(&mut self) -> Option<(&'static str, f64)> {
        match self.take("units") {
            None | Some("m") => Some(("metre", 1.0)),
            Some("ft") => Some(("foot", 0.3048)),
            Some("us-ft") => Some(("US survey foot", 1200.0 / 3937.0)),
            Some(_) => None,
        }
    }

    fn datum(&mut self) -> Option<String> {
        let (name, spheroid) = match (self.take("datum"), self.take("ellps")) {
            (Some("WGS84"), None | Some("WGS84")) => ("WGS_1984", WGS_84.to_owned()),
            (Some("NAD83"), None | Some("GRS80")) => ("North_American_Datum_1983", GRS_80.into()),
            (Some("NAD27"), None) => ("North_American_Datum_1927", CLARKE_1866.to_owned()),
            (None, Some("WGS84")) => ("unknown", WGS_84.to_owned()),
            (None, Some("GRS80")) => ("unknown", GRS_80.to_owned()),
            (None, None) => ("unknown", self.spheroid()?),
            _ => return None,
        };
        let Some(shift) = self.take("towgs84") else {
            return Some(format!(r#"DATUM["{name}",{spheroid}]"#));
        };
        let mut shift: Vec<f64> = shift.split(',').map(finite).collect::<Option<_>>()?;
        shift.resize(7, 0.0);
        let shift: Vec<String> = shift.iter().map(f64::to_string).collect();
        Some(format!(r#"DATUM["{name}",{spheroid},TOWGS84[{}]]"#, shift.join(",")))
    }

    /// A sphere's inverse flattening is written as 0.
    fn spheroid(&mut self) -> Option<String> {
        let (major, inverse_flattening) = match ["R", "a", "b", "rf"].map(|at| self.number(at)) {
            [Some(radius), None, None, None] => (radius, 0.0),
            [None, Some(major), Some(minor), None] if major == minor => (major, 0.0),
            [None, Some(major), Some(minor), None] => (major, major / (major - minor)),
            [None, Some(major), None, Some(inverse)] => (major, inverse),
            _ => return None,
        };
        Some(format!(r#"SPHEROID["unknown",{major},{inverse_flattening}]"#))
    }
}

/// The false origin is in the system's unit here, where PROJ has it in metres.
fn spell_projection(
    method: &str,
    values: impl Iterator<Item = (&'static str, f64)>,
    [easting, northing]: [f64; 2],
) -> String {
    let values = values.chain([("false_easting", easting), ("false_northing", northing)]);
    let parameters: String =
        values.map(|(name, value)| format!(r#",PARAMETER["{name}",{value}]"#)).collect();
    format!(r#"PROJECTION["{method}"]{parameters}"#)
}

fn finite(text: &str) -> Option<f64> {
    text.parse().ok().filter(|value: &f64| value.is_finite())
}
