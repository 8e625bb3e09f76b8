//! Bertrand, Damiand and Fiorio (2001), section 5.

use anyhow::Result;
use dartmap::Map3;
use dartmap::map3::LevelMap3;

use super::Cost;
use crate::images::{Named, dimensions, tissue};
use crate::plot::{Curve, Figure, Panel, Scale};
use crate::run::{Run, limited_memory};
use crate::table::Value::{Missing, Share};
use crate::table::{Report, Table, ratio, row};

const PAPER: [Option<&str>; 6] =
    [None, Some("about 1 GB"), None, None, None, Some("about 300 MB, and 10 min")];

pub fn report(run: &Run) -> Result<Report> {
    let mut table = Table::new(
        "Darts, memory and time at each level",
        "Volume | Level | Darts | Memory | Time | Darts, of level 1 | Paper, at 512 × 512 × 180",
    );
    let mut panels = Vec::new();
    for source in run.volumes(vec![tissue(run.choose([180, 512, 512], [24, 64, 64]), 100)]) {
        let Named { name, image } = source.load()?;
        let title = format!("{name}, {}", dimensions(image.shape()));
        let level = |level| {
            let build = || LevelMap3::extract_with(image.view(), level, &limited_memory());
            Cost::of(run, build, |map| (map.dart_count(), map.heap_bytes()))
        };
        let levels = (0..=LevelMap3::TOP).map(level).collect::<Result<Vec<_>>>()?;
        let share = |cost: &Cost| ratio(cost.darts, levels[1].darts);
        for (level, (cost, paper)) in levels.iter().zip(PAPER).enumerate() {
            let head = row![&*title, level.to_string()];
            table.push([head, cost.cells(), row![Share(share(cost)), paper]].concat());
        }
        for (form, surfels) in [("5, as Map3", true), ("5, as Map3 without surfels", false)] {
            let options = limited_memory().with_keep_surfels(surfels);
            let build = || Map3::extract_with(image.view(), &options);
            let cost = Cost::of(run, build, |map| (map.dart_count(), map.summary().bytes))?;
            let tail = row![Share(share(&cost)), Missing];
            table.push([row![&*title, form], cost.cells(), tail].concat());
        }
        panels.push(panel(name, &levels[1..]));
    }
    let table = table.with_note(
        "The paper does not say what its volume shows, so its sizes are context. A level with no \
         memory or time was counted and refused, since building it needs over 8 GB. Levels 1 to 4 \
         are made from level 5. A level's memory includes \
         its geometry, the regions and the `Map3`.",
    );
    let caption = "Darts and memory at each 3D level, as a share of level 1";
    Ok(Report {
        title: "2001: Topological Map: Minimal Encoding of 3d Segmented Images",
        tables: vec![table],
        figures: vec![Figure { name: "levels", caption, panels }],
    })
}

/// `levels` are those from 1. Memory is drawn only if all were built.
fn panel(title: String, levels: &[Cost]) -> Panel {
    let curve = |name, sizes: Vec<usize>| {
        let ours = sizes.iter().map(|&size| ratio(size, sizes[0])).collect();
        Curve { name, ours, paper: Vec::new() }
    };
    let mut curves = vec![curve("darts", levels.iter().map(|cost| cost.darts).collect())];
    let bytes: Option<_> = levels.iter().map(|cost| cost.bytes).collect();
    curves.extend(bytes.map(|bytes| curve("memory", bytes)));
    let x_values = (1..=levels.len()).collect();
    Panel { title, x_name: "level", x_values, y_axis: Scale::Share, curves }
}
