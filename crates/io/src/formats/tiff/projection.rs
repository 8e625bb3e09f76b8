//! A reference system that GeoTIFF keys spell out, with no EPSG code, as a PROJ string.
//!
//! A system that is not understood in full gives `None`: no CRS is better than a wrong one.

pub(super) const USER_DEFINED: u64 = 32767;

/// PROJ's parameters, each with the keys in which writers put it.
type Parameter = (&'static str, &'static [u64]);
const LATITUDE: Parameter = ("lat_0", &[3081, 3085, 3089]);
const LONGITUDE: Parameter = ("lon_0", &[3080, 3084, 3088, 3095]);
const EASTING: Parameter = ("x_0", &[3082, 3086, 3090]);
const NORTHING: Parameter = ("y_0", &[3083, 3087, 3091]);
const SCALE: Parameter = ("k_0", &[3092]);
const TRUE_SCALE: Parameter = ("lat_ts", &[3078]);
const POLAR_TRUE_SCALE: Parameter = ("lat_ts", &[3081]);
const FIRST_PARALLEL: Parameter = ("lat_1", &[3078]);
const SECOND_PARALLEL: Parameter = ("lat_2", &[3079]);
const ONLY_PARALLEL: Parameter = ("lat_1", &[3081]);

/// The GeoTIFF key directory, and the reals that it points to.
pub(super) struct Keys {
    pub directory: Vec<u64>,
    pub reals: Vec<f64>,
}

impl Keys {
    /// After a header, each key is its number, where its value is, a count, and the value or its
    /// offset.
    fn find(&self, number: u64, place: u64) -> Option<&[u64]> {
        self.directory.chunks_exact(4).skip(1).find(|key| key[..2] == [number, place])
    }

    pub fn code(&self, number: u64) -> Option<u64> {
        Some(self.find(number, 0)?[3])
    }

    fn reals(&self, number: u64) -> Option<&[f64]> {
        let &[_, _, count, offset] = self.find(number, 34736)? else { return None };
        let reals = self.reals.get(usize::try_from(offset).ok()?..)?;
        reals.get(..usize::try_from(count).ok()?).filter(|all| all.iter().all(|x| x.is_finite()))
    }

    fn real(&self, number: u64) -> Option<f64> {
        self.reals(number)?.first().copied()
    }

    /// `is_spelled` says that the file also has the system as text, as GDAL writes for those that
    /// only look like Mercator's.
    pub fn proj(&self, is_geographic: bool, is_spelled: bool) -> Option<String> {
        if is_spelled && self.code(3075) == Some(7) {
            return None;
        }
        let [angular_unit, meridian, meridian_longitude] = [2054, 2051, 2061];
        let is_usual = matches!(self.code(angular_unit), None | Some(9102 | 9122))
            && matches!(self.code(meridian), None | Some(8901 | USER_DEFINED))
            && self.real(meridian_longitude).is_none_or(|longitude| longitude == 0.0);
        let projection = if is_geographic { "longlat".to_owned() } else { self.projection()? };
        let datum = self.datum().filter(|_| is_usual)?;
        Some(format!("+proj={projection} {datum}"))
    }

    fn projection(&self) -> Option<String> {
        let [conversion, method, linear_unit] = [3074, 3075, 3076].map(|key| self.code(key));
        let (unit, metres) = match linear_unit? {
            9001 => ("m", 1.0),
            9002 => ("ft", 0.3048),
            9003 => ("us-ft", 1200.0 / 3937.0),
            _ => return None,
        };
        let (name, parameters): (_, &[Parameter]) = match (conversion, method) {
            (Some(code @ 16001..=16060), _) => {
                return Some(format!("utm +zone={} +units={unit}", code - 16000));
            }
            (Some(code @ 16101..=16160), _) => {
                return Some(format!("utm +zone={} +south +units={unit}", code - 16100));
            }
            (_, Some(1)) => ("tmerc", &[LATITUDE, SCALE]),
            (_, Some(7)) if self.real(3078).is_some() => ("merc", &[TRUE_SCALE]),
            (_, Some(7)) if self.real(3081) == Some(0.0) => ("merc", &[SCALE]),
            (_, Some(8)) => ("lcc", &[LATITUDE, FIRST_PARALLEL, SECOND_PARALLEL]),
            (_, Some(9)) => ("lcc", &[LATITUDE, ONLY_PARALLEL, SCALE]),
            (_, Some(10)) => ("laea", &[LATITUDE]),
            (_, Some(11)) => ("aea", &[LATITUDE, FIRST_PARALLEL, SECOND_PARALLEL]),
            (_, Some(12)) => ("aeqd", &[LATITUDE]),
            (_, Some(13)) => ("eqdc", &[LATITUDE, FIRST_PARALLEL, SECOND_PARALLEL]),
            (_, Some(14)) => ("stere", &[LATITUDE, SCALE]),
            (_, Some(15)) => match self.real(3081)? {
                90.0 | -90.0 => ("stere", &[LATITUDE, SCALE]),
                0.0.. => ("stere +lat_0=90", &[POLAR_TRUE_SCALE]),
                _ => ("stere +lat_0=-90", &[POLAR_TRUE_SCALE]),
            },
            (_, Some(16)) => ("sterea", &[LATITUDE, SCALE]),
            (_, Some(17)) => ("eqc", &[LATITUDE, TRUE_SCALE]),
            (_, Some(18)) => ("cass", &[LATITUDE]),
            (_, Some(19)) => ("gnom", &[LATITUDE]),
            (_, Some(21)) => ("ortho", &[LATITUDE]),
            (_, Some(22)) => ("poly", &[LATITUDE]),
            (_, Some(23)) => ("robin", &[]),
            (_, Some(24)) => ("sinu", &[]),
            (_, Some(28)) => ("cea", &[TRUE_SCALE]),
            _ => return None,
        };
        let mut text = name.to_owned();
        for &(name, keys) in parameters.iter().chain(&[LONGITUDE, EASTING, NORTHING]) {
            let value = keys.iter().find_map(|&key| self.real(key))?;
            // PROJ takes the false origin in metres, whatever the unit.
            let value =
                if [EASTING.0, NORTHING.0].contains(&name) { value * metres } else { value };
            text += &format!(" +{name}={value}");
        }
        Some(format!("{text} +units={unit}"))
    }

    fn datum(&self) -> Option<String> {
        let [system, datum, ellipsoid] =
            [2048, 2050, 2056].map(|key| self.code(key).filter(|&code| code != USER_DEFINED));
        // These datums' codes are their systems' plus 2000.
        let figure = match (system.or(datum.map(|code| code.wrapping_sub(2000))), ellipsoid) {
            (Some(4326), _) => "+datum=WGS84".to_owned(),
            (Some(4269), _) => "+datum=NAD83".to_owned(),
            (Some(4267), _) => "+datum=NAD27".to_owned(),
            (Some(4258), _) | (None, Some(7019)) => "+ellps=GRS80".to_owned(),
            (None, Some(7030)) => "+ellps=WGS84".to_owned(),
            (None, _) => match [2057, 2058, 2059].map(|key| self.real(key)) {
                [Some(major), Some(minor), _] => format!("+a={major} +b={minor}"),
                [Some(major), _, Some(0.0)] => format!("+R={major}"),
                [Some(major), _, Some(flattening)] => format!("+a={major} +rf={flattening}"),
                _ => return None,
            },
            (Some(_), _) => return None,
        };
        let Some(shift) = self.reals(2062) else { return Some(figure) };
        let shift: Vec<_> = shift.iter().map(f64::to_string).collect();
        Some(format!("{figure} +towgs84={}", shift.join(",")))
    }
}
