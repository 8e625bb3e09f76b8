//! A reference system in well-known text, as an EPSG code or else as a PROJ string.
//!
//! Codes are found in any version of the text. Without one, version 1 is read in the dialects of
//! GDAL and Esri. A system that is not understood in full is left out: none is better than a wrong one.

use dartmap_interpixel::Placement;

/// PROJ's names for the methods whose parameters it takes just as they are given.
const METHODS: [(&str, &str); 15] = [
    ("albers", "aea"),
    ("albers_conic_equal_area", "aea"),
    ("azimuthal_equidistant", "aeqd"),
    ("cylindrical_equal_area", "cea"),
    ("eckert_iv", "eck4"),
    ("eckert_vi", "eck6"),
    ("equal_earth", "eqearth"),
    ("gauss_kruger", "tmerc"),
    ("lambert_azimuthal_equal_area", "laea"),
    ("lambert_conformal_conic", "lcc"),
    ("lambert_conformal_conic_2sp", "lcc"),
    ("mollweide", "moll"),
    ("robinson", "robin"),
    ("sinusoidal", "sinu"),
    ("transverse_mercator", "tmerc"),
];

/// `KEYWORD[values…]`, with its own values and without those of the nodes inside it.
struct Node {
    depth: usize,
    keyword: String,
    values: Vec<String>,
}

impl Node {
    fn name(&self) -> &str {
        self.values.first().map_or("", String::as_str)
    }

    fn number(&self, index: usize) -> Option<f64> {
        self.values.get(index)?.parse().ok().filter(|number: &f64| number.is_finite())
    }
}

/// The nodes in the order in which they open, all in lower case.
struct Wkt(Vec<Node>);

/// The placement in the system that a text describes, if it is understood.
pub(crate) fn with_system(placement: &Placement, text: &str) -> Option<Placement> {
    let wkt = Wkt::parse(text)?;
    let placement = match wkt.epsg() {
        Some(code) => placement.clone().with_epsg(code),
        None => placement.clone().with_proj(wkt.proj()?),
    };
    let unit = if wkt.is_geographic() {
        wkt.is_in_degrees().then_some("degree")
    } else {
        wkt.unit().map(|unit| unit.0)
    };
    Some(unit.into_iter().fold(placement, Placement::with_unit))
}

impl Wkt {
    fn parse(text: &str) -> Option<Self> {
        let (mut nodes, mut open) = (Vec::<Node>::new(), Vec::new());
        let (mut word, mut quoted) = (String::new(), false);
        for character in text.chars() {
            match character {
                '"' => quoted = !quoted,
                '[' | '(' if !quoted => {
                    let keyword = std::mem::take(&mut word).trim().to_owned();
                    nodes.push(Node { depth: open.len(), keyword, values: Vec::new() });
                    open.push(nodes.len() - 1);
                }
                ',' | ']' | ')' if !quoted => {
                    nodes[*open.last()?].values.push(std::mem::take(&mut word).trim().to_owned());
                    if character != ',' && open.pop().is_some() && open.is_empty() {
                        return Some(Self(nodes));
                    }
                }
                _ => word.push(character.to_ascii_lowercase()),
            }
        }
        None
    }

    fn all<'w>(&'w self, keyword: &'w str) -> impl Iterator<Item = &'w Node> {
        self.0.iter().filter(move |node| node.keyword == keyword)
    }

    fn is_geographic(&self) -> bool {
        matches!(self.0[0].keyword.as_str(), "geogcs" | "geogcrs")
    }

    fn is_in_degrees(&self) -> bool {
        let unit = self.all("unit").chain(self.all("angleunit")).next();
        unit.and_then(|unit| unit.number(1))
            .is_some_and(|radians| (radians.to_degrees() - 1.0).abs() < 1e-9)
    }

    /// The unit of length: its name here and in PROJ, and its metres.
    fn unit(&self) -> Option<(&'static str, &'static str, f64)> {
        let own = self.all("unit").filter(|unit| unit.depth == 1).chain(self.all("lengthunit"));
        let metres = own.last()?.number(1)?;
        let known =
            [("m", "m", 1.0), ("ft", "ft", 0.3048), ("US survey foot", "us-ft", 1200.0 / 3937.0)];
        known.into_iter().find(|unit| (unit.2 / metres - 1.0).abs() < 1e-9)
    }

    fn epsg(&self) -> Option<u32> {
        let mut codes = self.all("authority").chain(self.all("id"));
        if let Some(code) = codes.find(|node| node.depth == 1 && node.name() == "epsg") {
            return code.values.get(1)?.parse().ok();
        }
        // Esri's files have no codes, but its names are fixed.
        match self.0[0].name() {
            "gcs_wgs_1984" => Some(4326),
            "wgs_1984_web_mercator_auxiliary_sphere" => Some(3857),
            name => {
                let zone = name.strip_prefix("wgs_1984_utm_zone_")?;
                let north = zone.strip_suffix('n').map(|zone| (zone, 32600));
                let (zone, base) = north.or(zone.strip_suffix('s').map(|zone| (zone, 32700)))?;
                zone.parse()
                    .ok()
                    .filter(|zone| (1..=60).contains(zone))
                    .map(|zone: u32| base + zone)
            }
        }
    }

    fn proj(&self) -> Option<String> {
        let is_usual = self.is_in_degrees() && self.all("primem").next()?.number(1) == Some(0.0);
        let datum = self.datum().filter(|_| is_usual && self.all("extension").next().is_none())?;
        if self.is_geographic() {
            return Some(format!("+proj=longlat {datum}"));
        }
        let method = self.all("projection").next()?.name();
        let (_, method) = METHODS.into_iter().find(|(name, _)| *name == method)?;
        let (_, unit, metres) = self.unit()?;
        let mut text = format!("+proj={method}");
        for parameter in self.all("parameter") {
            let (name, factor) = match parameter.name() {
                "false_easting" => ("x_0", metres),
                "false_northing" => ("y_0", metres),
                "central_meridian" | "longitude_of_center" => ("lon_0", 1.0),
                "latitude_of_origin" | "latitude_of_center" => ("lat_0", 1.0),
                "standard_parallel_1" if method == "cea" => ("lat_ts", 1.0),
                "standard_parallel_1" => ("lat_1", 1.0),
                "standard_parallel_2" => ("lat_2", 1.0),
                "scale_factor" => ("k_0", 1.0),
                _ => return None,
            };
            text += &format!(" +{name}={}", parameter.number(1)? * factor);
        }
        Some(format!("{text} +units={unit} {datum}"))
    }

    fn datum(&self) -> Option<String> {
        let name = self.all("datum").next()?.name().trim_start_matches("d_");
        let shift = self.all("towgs84").next().and_then(|shift| {
            let numbers = (0..shift.values.len()).map(|k| Some(shift.number(k)?.to_string()));
            Some(format!(" +towgs84={}", numbers.collect::<Option<Vec<_>>>()?.join(",")))
        });
        let is_bare =
            ["unknown", "not_specified", "sphere"].iter().any(|start| name.starts_with(start));
        let named = match name {
            "wgs_1984" => "+datum=WGS84",
            "north_american_1983" | "north_american_datum_1983" => "+datum=NAD83",
            "north_american_1927" | "north_american_datum_1927" => "+datum=NAD27",
            "etrs_1989" | "european_terrestrial_reference_system_1989" => "+ellps=GRS80",
            _ if is_bare || shift.is_some() => {
                let (spheroid, shift) = (self.all("spheroid").next()?, shift.unwrap_or_default());
                return Some(match (spheroid.number(1)?, spheroid.number(2)?) {
                    (radius, 0.0) => format!("+R={radius}{shift}"),
                    (major, flattening) => format!("+a={major} +rf={flattening}{shift}"),
                });
            }
            _ => return None,
        };
        Some(named.to_owned())
    }
}
