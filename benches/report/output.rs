//! Where reports go: to standard output, to a folder, and into a page of the manual.

use std::fs;
use std::io::{self, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use dartmap::io::write_atomically;
use serde_json::json;
use sysinfo::{CpuRefreshKind, MemoryRefreshKind, RefreshKind, System};

use crate::table::Report;
use crate::{Args, Suite};

pub struct Output<'a> {
    args: &'a Args,
    folder: PathBuf,
    machine: String,
}

impl<'a> Output<'a> {
    /// Fails now, and not after the measuring, if a report would have nowhere to go.
    pub fn new(args: &'a Args, suites: &[Suite]) -> Result<Self> {
        if let Some(page) = &args.page {
            suites.iter().try_for_each(|&suite| read_page(page, suite).map(drop))?;
        }
        let folder = match &args.out {
            Some(folder) => folder.clone(),
            None => {
                std::env::current_exe()?.ancestors().nth(2).context("pass --out")?.join("bench")
            }
        };
        make_folder(&folder)?;
        Ok(Self { args, folder, machine: machine() })
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    pub fn write(&self, suite: Suite, report: &Report) -> Result<()> {
        let name = suite.name();
        let quick = if self.args.quick { " --quick" } else { "" };
        let images = if self.args.images.is_empty() { "" } else { " --images DIR" };
        let command = format!("cargo xtask bench {name}{quick}{images}");
        let mut markdown = format!("## {}\n\n`{command}`", report.title);
        markdown += &match self.args.no_times {
            true => ", with the times (…) left out.\n".into(),
            false => format!(" on {}.\n", self.machine),
        };
        for table in &report.tables {
            markdown += &format!("\n{}", table.markdown(!self.args.no_times));
        }
        let page_folder = self.args.page.as_deref().and_then(Path::parent);
        for figure in &report.figures {
            let file = format!("plots/{name}-{}.svg", figure.name);
            markdown += &format!("\n![{}]({file})\n", figure.caption);
            for folder in page_folder.into_iter().chain([self.folder()]) {
                make_folder(&folder.join("plots"))?;
                save(&folder.join(&file), &figure.svg()?)?;
            }
        }

        let json = json!({ "command": command, "machine": self.machine, "report": report });
        save(&self.folder.join(format!("{name}.json")), &format!("{json:#}\n"))?;
        save(&self.folder.join(format!("{name}.md")), &markdown)?;
        if let Some(page) = &self.args.page {
            let (mut text, place) = read_page(page, suite)?;
            text.replace_range(place, &format!("\n\n{markdown}\n"));
            save(page, &text)?;
        }
        Ok(writeln!(io::stdout(), "{markdown}")?)
    }
}

/// A page's text, and what lies between a suite's marks in it.
fn read_page(page: &Path, suite: Suite) -> Result<(String, Range<usize>)> {
    let text = fs::read_to_string(page)
        .with_context(|| format!("{} could not be read", page.display()))?;
    let (opening, closing) = (format!("<!-- bench {} -->", suite.name()), "<!-- end -->");
    let place = text.find(&opening).and_then(|at| {
        let start = at + opening.len();
        let end = start + text[start..].find("<!--")?;
        text[end..].starts_with(closing).then_some(start..end)
    });
    let missing = || format!("{} needs the lines `{opening}` and `{closing}`", page.display());
    Ok((text, place.with_context(missing)?))
}

fn make_folder(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder).with_context(|| format!("{} could not be made", folder.display()))
}

fn save(path: &Path, text: &str) -> Result<()> {
    write_atomically(path, |out| out.write_all(text.as_bytes()))
        .with_context(|| format!("{} could not be written", path.display()))
}

fn machine() -> String {
    let wanted = RefreshKind::nothing()
        .with_cpu(CpuRefreshKind::nothing())
        .with_memory(MemoryRefreshKind::nothing().with_ram());
    let system = System::new_with_specifics(wanted);
    let processor = system.cpus().first().map_or("an unknown processor", |cpu| cpu.brand().trim());
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let memory = system.total_memory() as f64 / 1e9;
    format!("{processor}, {cores} logical cores, {memory:.0} GB, {}", std::env::consts::OS)
}
