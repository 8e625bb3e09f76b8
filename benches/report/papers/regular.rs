//! Damiand, Bertrand and Fiorio (2004), section 10: the regular images.

use anyhow::Result;
use dartmap::map2::LevelMap2;
use dartmap_benches::Pattern;

use crate::plot::{Curve, Figure, Panel, Scale};
use crate::table::Value::{Bytes, Share};
use crate::table::{Table, ratio, row};

const SIDE: usize = 128;
const LENGTHS: [usize; 8] = [1, 2, 4, 8, 16, 32, 64, 128];

/// An entry for which the paper has this many bytes or more should take at most this share.
const LARGE: usize = 10_000;
const GOAL: f64 = 0.7;

/// One of Tables 2 to 4.
struct Published {
    name: &'static str,
    pattern: Pattern,
    regions: [usize; 8],
    /// For levels 1 to 3.
    kilobytes: [[f64; 8]; 3],
}

const PUBLISHED: [Published; 3] = [
    Published {
        name: "squares",
        pattern: Pattern::Squares,
        regions: [16384, 4096, 1024, 256, 64, 16, 4, 1],
        kilobytes: [
            [2462.0, 1278.0, 662.0, 348.0, 182.0, 100.0, 60.1, 40.1],
            [2462.0, 628.0, 167.0, 50.5, 13.3, 3.67, 1.10, 0.39],
            [2461.0, 627.0, 166.0, 50.3, 13.1, 3.45, 0.89, 0.21],
        ],
    },
    Published {
        name: "columns",
        pattern: Pattern::Columns,
        regions: [128, 64, 32, 16, 8, 4, 2, 1],
        kilobytes: [
            [1314.0, 672.0, 351.0, 190.0, 110.0, 70.2, 50.1, 40.1],
            [34.1, 17.1, 8.62, 4.37, 2.25, 1.18, 0.65, 0.39],
            [33.9, 16.9, 8.39, 4.14, 2.01, 0.95, 0.42, 0.21],
        ],
    },
    Published {
        name: "stairs",
        pattern: Pattern::Stairs,
        regions: [128, 64, 32, 16, 8, 4, 2, 1],
        kilobytes: [
            [1314.0, 672.0, 351.0, 190.0, 110.0, 70.2, 50.1, 40.1],
            [1294.0, 327.0, 83.7, 21.9, 6.07, 1.89, 0.73, 0.39],
            [286.0, 79.4, 23.7, 7.78, 2.85, 1.13, 0.44, 0.21],
        ],
    },
];

/// The bytes of one image at one level.
struct Entry {
    pattern: &'static str,
    length: usize,
    level: usize,
    ours: usize,
    paper: usize,
}

impl Entry {
    fn share(&self) -> f64 {
        ratio(self.ours, self.paper)
    }

    fn describe(&self) -> String {
        let Self { pattern, length, level, .. } = self;
        format!("{} ({pattern} of length {length}, level {level})", Share(self.share()))
    }
}

pub fn tables_and_figure() -> Result<(Vec<Table>, Figure)> {
    let (mut tables, mut panels, mut all) = (Vec::new(), Vec::new(), Vec::new());
    for (number, published) in (2..).zip(&PUBLISHED) {
        let (table, entries) = measure(number, published)?;
        tables.push(table);
        panels.push(panel(published.name, &entries));
        all.extend(entries);
    }
    tables.push(against_the_goal(&all));
    let caption = "Figure 28: the memory of levels 2 and 3 as a share of level 1";
    Ok((tables, Figure { name: "figure-28", caption, panels }))
}

fn measure(number: usize, published: &Published) -> Result<(Table, Vec<Entry>)> {
    let mut table = Table::new(
        &format!("Table {number}: memory for {}", published.name),
        "Length | Regions | Paper | Level 1 | Paper | Share | Level 2 | Paper | Share | \
         Level 3 | Paper | Share",
    );
    let mut entries = Vec::new();
    for (k, length) in LENGTHS.into_iter().enumerate() {
        let labels = published.pattern.image(SIDE, length);
        let regions = dartmap::Map2::extract(labels.view())?.regions().len();
        let mut cells = row![length, regions, published.regions[k]];
        for (level, kilobytes) in (1..).zip(published.kilobytes) {
            let ours = LevelMap2::extract(labels.view(), level)?.heap_bytes();
            let paper = (1e3 * kilobytes[k]).round() as usize;
            let entry = Entry { pattern: published.name, length, level, ours, paper };
            cells.extend([Bytes(ours), Bytes(paper), Share(entry.share())]);
            entries.push(entry);
        }
        table.push(cells);
    }
    Ok((table, entries))
}

fn against_the_goal(entries: &[Entry]) -> Table {
    let mut table = Table::new(
        &format!("Tables 2 to 4: the entries for which the paper has {} or more", Bytes(LARGE)),
        &format!("Entries | Our largest share | Over {}", Share(GOAL)),
    );
    let large: Vec<_> = entries.iter().filter(|entry| entry.paper >= LARGE).collect();
    let worst = large.iter().max_by(|a, b| a.share().total_cmp(&b.share()));
    let misses = large.iter().filter(|entry| entry.share() > GOAL);
    let misses = misses.map(|entry| entry.describe()).reduce(|all, next| format!("{all}; {next}"));
    let misses = misses.unwrap_or_else(|| "none".into());
    table.push(row![large.len(), worst.map(|entry| entry.describe()), misses]);
    table.with_note(
        "The images are the paper's own, 128 × 128. Our bytes include the geometry, the regions and \
         their tree. The paper's kilobyte is read as 1000 bytes, which is the stricter reading.",
    )
}

fn panel(pattern: &str, entries: &[Entry]) -> Panel {
    let shares = |level: usize, bytes: fn(&Entry) -> usize| {
        entries
            .chunks(3)
            .map(|levels| ratio(bytes(&levels[level - 1]), bytes(&levels[0])))
            .collect()
    };
    let curves = [("level 2", 2), ("level 3", 3)].map(|(name, level)| Curve {
        name,
        ours: shares(level, |entry| entry.ours),
        paper: shares(level, |entry| entry.paper),
    });
    let (title, x_values) = (pattern.into(), LENGTHS.into());
    Panel { title, x_name: "length", x_values, y_axis: Scale::Share, curves: curves.into() }
}
