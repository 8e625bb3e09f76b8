//! ImageJ's description: lines of `key=value`. Channels vary fastest, then slices, then frames.

use dartmap_interpixel::{Placement, SampleType};

use super::directory::{Directory, Tag};
use super::fields::resolution_unit;
use super::page::Pixels;
use super::stack::{Description, product};
use crate::doubts::is_for_printing;
use crate::element::Element;
use crate::error::{Fault, Result, excerpt, fault};
use crate::geometry;
use crate::note::Note;
use crate::options::ReadOptions;
use crate::stored::Role;

/// ImageJ has no signed type. It adds this to each value, and calibrates it away.
const SIGNED_OFFSET: f64 = 32768.0;

pub(super) struct Lines<'t>(&'t str);

impl<'t> Lines<'t> {
    pub fn of(text: &'t str) -> Option<Self> {
        (text.starts_with("ImageJ=") || text.starts_with("SCIFIO=")).then_some(Self(text))
    }

    fn value(&self, key: &str) -> Option<&'t str> {
        self.0.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix('='))
    }

    fn real(&self, key: &str) -> Option<f64> {
        self.value(key)?.trim().parse().ok()
    }

    fn count(&self, key: &str) -> Result<u64> {
        let invalid =
            |text| fault!(Damaged, "its ImageJ description gives {} {key}", excerpt(text));
        self.value(key).map_or(Ok(1), |text| text.trim().parse().map_err(|_| invalid(text)))
    }

    pub fn describe(
        &self,
        first: &Directory<'_>,
        pixels: &Pixels,
        pages: u64,
        options: &ReadOptions,
    ) -> Result<Description> {
        let [frames, mut slices, channels] =
            [self.count("frames")?, self.count("slices")?, self.count("channels")?];
        if product([frames, slices, channels]) == 1 {
            slices = self.count("images")?.max(pages);
        }
        let outer = [(Role::Time, frames), (Role::Space, slices), (Role::Channel, channels)];
        let mut description = Description {
            pages_may_follow: true,
            is_plain: false,
            ..Description::stack(&outer, pixels)
        };
        description.placement = self.placement(first, frames, &mut description.notes)?;
        description.scaling = self.scaling(pixels, options, &mut description.notes);
        Ok(description)
    }

    fn placement(
        &self,
        first: &Directory<'_>,
        frames: u64,
        notes: &mut Vec<Note>,
    ) -> Result<Placement> {
        let step = |tag| {
            let fraction = first.fractions(tag, 1)?.pop();
            Ok::<_, Fault>(fraction.map_or(1.0, |(pixels, length)| length / pixels))
        };
        let [x, y] = [step(Tag::XResolution)?, step(Tag::YResolution)?];
        let unit = |key| self.value(key).map(unescape);
        let main_unit = unit("unit");
        let in_main_unit =
            |step, own: Option<&str>| geometry::convert(step, own?, main_unit.as_deref()?);

        // The resolution is in a unit of its own if it has one, and else in the description's.
        // Programs that copy a description put "inch" beside any resolution.
        let field_unit = resolution_unit(first.integer(Tag::ResolutionUnit)?);
        let is_filler = [x, y] == [1.0; 2]
            || field_unit == Some("inch") && (x > 0.01 || is_for_printing([x, y].map(f64::recip)));
        let own_unit = field_unit.filter(|_| !is_filler);
        let steps = [
            in_main_unit(x, own_unit).unwrap_or(x),
            in_main_unit(y, own_unit.or(unit("yunit").as_deref())).unwrap_or(y),
            self.real("spacing")
                .map_or(1.0, |z| in_main_unit(z, unit("zunit").as_deref()).unwrap_or(z)),
            self.real("finterval").filter(|_| frames > 1).unwrap_or(1.0),
        ];
        if let Some(field_unit) = field_unit.filter(|_| [x, y] != [1.0; 2])
            && in_main_unit(1.0, own_unit).is_none()
            && in_main_unit(1.0, Some(field_unit)) != Some(1.0)
        {
            let named = main_unit.as_deref().map_or("no unit".into(), excerpt);
            let fact = format!(
                "its resolution is per {field_unit} and its description names {named}; \
                 the steps are taken as they stand, so give them if that is wrong"
            );
            notes.push(Note::new(fact).about("spacing"));
        }
        Ok(geometry::with_unit(geometry::from_steps(&steps), main_unit.as_deref()))
    }

    /// A straight calibration applies to intensities, and to labels only if it gives them a sign.
    fn scaling(
        &self,
        pixels: &Pixels,
        options: &ReadOptions,
        notes: &mut Vec<Note>,
    ) -> Option<(f64, f64)> {
        let function = self.real("cf")?;
        let line = self.real("c1").zip(self.real("c0")).filter(|_| function == 0.0);
        let is_signed = line == Some((1.0, -SIGNED_OFFSET))
            && pixels.element == Element::Integer(SampleType::U16);
        // ImageJ calibrates no other types.
        let is_unsigned =
            matches!(pixels.element, Element::Integer(SampleType::U8 | SampleType::U16));
        if !is_unsigned || pixels.packs() || line == Some((1.0, 0.0)) {
            return None;
        }
        let scaling = line.filter(|_| is_signed || options.any_numbers);
        if scaling.is_none() {
            notes.push(Note::new(
                "its ImageJ calibration of values is not applied: they are read as stored",
            ));
        }
        scaling
    }
}

/// ImageJ spells what is not ASCII as `\u00B5`.
fn unescape(text: &str) -> String {
    let mut parts = text.split("\\u");
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |whole, part| {
        let escaped = part.split_at_checked(4).and_then(|(code, rest)| {
            Some(format!("{}{rest}", char::from_u32(u32::from_str_radix(code, 16).ok()?)?))
        });
        whole + &escaped.unwrap_or_else(|| format!("\\u{part}"))
    })
}
