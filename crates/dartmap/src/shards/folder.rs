use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::export::{Table, TableFormat};
use crate::io::write_atomically;
use crate::map3::shards::{ClosedFrontier, FirstPixels, Shard, Waiting};
use crate::{Error, Placement};

const REGIONS: &str = "regions";
const FRONTIERS: &str = "frontiers";
const WAITING: &str = "waiting";
/// Readers of Parquet pass over names that start with an underscore.
const DRAFT_PREFIX: &str = "_unfinished-";
const COMPLETE_MARK: &str = "_SUCCESS";
const SHARD_PREFIX: &str = "shard-";

/// Writes the shards of one image as the Parquet files of `regions/` and `frontiers/` in a folder.
///
/// The caller numbers its scans and merges, with 0 among them. It [writes](Self::write) each step's
/// shard, then [resolves](Self::resolve) the steps from the last merge down, and then
/// [completes](Self::complete) the folder. Until then all goes to a *draft* inside it. Each file is
/// named after its step and replaced whole, so a step may be repeated.
#[derive(Clone, Debug)]
pub struct ShardFolder {
    draft: PathBuf,
    placement: Placement,
    has_unsigned_labels: bool,
}

impl ShardFolder {
    /// Starts a draft in a folder, which is made if need be, and removes any earlier draft. The
    /// folder may have the shards of an earlier run, but nothing else in their place.
    pub fn create(folder: impl AsRef<Path>) -> Result<Self, Error> {
        let folder = at(folder.as_ref(), |folder| {
            fs::create_dir_all(folder).and_then(|()| std::path::absolute(folder))
        })?;
        for table in [REGIONS, FRONTIERS] {
            at(&folder.join(table), check_replaceable)?;
        }
        at(&folder, |folder| {
            entries(folder, |name| name.starts_with(DRAFT_PREFIX))?
                .iter()
                .try_for_each(fs::remove_dir_all)?;
            let draft = tempfile::Builder::new().prefix(DRAFT_PREFIX).tempdir_in(folder)?;
            for part in [REGIONS, FRONTIERS, WAITING] {
                fs::create_dir(draft.path().join(part))?;
            }
            Ok(Self::of_draft(draft.keep()))
        })
    }

    /// Joins in, from another process, on what has this [`draft`](Self::draft).
    pub fn of_draft(draft: impl Into<PathBuf>) -> Self {
        Self { draft: draft.into(), placement: Placement::default(), has_unsigned_labels: false }
    }

    /// Where the files are until the folder is complete.
    pub fn draft(&self) -> &Path {
        &self.draft
    }

    /// Places the image in space, for its measures and its world coordinates.
    pub fn with_placement(self, placement: Placement) -> Self {
        Self { placement, ..self }
    }

    /// Gives the columns of labels an unsigned type, which labels from 2⁶³ up need.
    pub fn with_unsigned_labels(self, has_unsigned_labels: bool) -> Self {
        Self { has_unsigned_labels, ..self }
    }

    /// Writes what closed in one step, and puts by the frontiers that wait. Only step 0 writes
    /// files without rows, so that every table has its columns.
    pub fn write(&self, step: u64, shard: Shard) -> Result<(), Error> {
        let shape = shard.shape().to_vec();
        if step == 0 || !shard.regions().is_empty() {
            let table = Table::closed_regions(shard.regions(), &shape, &self.placement);
            self.write_table(REGIONS, step, "", table)?;
        }
        if step == 0 || !shard.frontiers().is_empty() {
            self.write_frontiers(step, "", shard.frontiers())?;
        }
        let waiting = shard.into_waiting();
        at(&self.waiting_file(step), |path| {
            let bytes = postcard::to_allocvec(&waiting).map_err(io::Error::other)?;
            write_atomically(path, |out| out.write_all(&bytes))
        })
    }

    /// Writes the frontiers that waited in one step. Takes what the merge after it gave for it,
    /// and gives the same for each of its own parts.
    pub fn resolve(&self, step: u64, known: &FirstPixels) -> Result<Vec<FirstPixels>, Error> {
        let waiting: Waiting = at(&self.waiting_file(step), |path| {
            postcard::from_bytes(&fs::read(path)?).map_err(io::Error::other)
        })?;
        let (frontiers, of_parts) = waiting.resolve(known)?;
        if !frontiers.is_empty() {
            self.write_frontiers(step, "-late", &frontiers)?;
        }
        Ok(of_parts)
    }

    /// Puts the tables in the place of any earlier ones, and last of all marks the folder complete
    /// with an empty file `_SUCCESS`.
    pub fn complete(self) -> Result<(), Error> {
        at(self.draft.parent().unwrap_or(&self.draft), |folder| {
            for table in [REGIONS, FRONTIERS] {
                check_replaceable(&folder.join(table))?;
                // A process that was killed may have left a file half written.
                let strays = entries(&self.draft.join(table), |name| !is_shard(name))?;
                strays.iter().try_for_each(fs::remove_file)?;
            }
            if_present(fs::remove_file(folder.join(COMPLETE_MARK)))?;
            for table in [REGIONS, FRONTIERS] {
                if_present(fs::remove_dir_all(folder.join(table)))?;
                fs::rename(self.draft.join(table), folder.join(table))?;
            }
            fs::remove_dir_all(&self.draft)?;
            write_atomically(folder.join(COMPLETE_MARK), |_| Ok(()))
        })
    }

    fn waiting_file(&self, step: u64) -> PathBuf {
        self.draft.join(WAITING).join(step.to_string())
    }

    fn write_frontiers(
        &self,
        step: u64,
        suffix: &str,
        rows: &[ClosedFrontier],
    ) -> Result<(), Error> {
        self.write_table(FRONTIERS, step, suffix, Table::closed_frontiers(rows, &self.placement))
    }

    fn write_table(
        &self,
        name: &str,
        step: u64,
        suffix: &str,
        table: Table<'_>,
    ) -> Result<(), Error> {
        let table = table.with_unsigned_labels(self.has_unsigned_labels);
        let path = self.draft.join(name).join(format!("{SHARD_PREFIX}{step:08}{suffix}.parquet"));
        at(&path, |path| write_atomically(path, |out| table.write(out, TableFormat::Parquet)))
    }
}

/// Does something with a file or a folder, and names it in the error.
fn at<T>(path: &Path, work: impl FnOnce(&Path) -> io::Result<T>) -> Result<T, Error> {
    work(path).map_err(|cause| Error::Output { path: path.to_owned(), cause })
}

fn is_shard(name: &str) -> bool {
    name.starts_with(SHARD_PREFIX) && name.ends_with(".parquet")
}

fn check_replaceable(table: &Path) -> io::Result<()> {
    // File managers leave hidden files wherever they look.
    let others = if_present(entries(table, |name| !is_shard(name) && !name.starts_with('.')))?;
    others.first().map_or(Ok(()), |other| {
        let cause = format!("it would be replaced, but {} is no shard", other.display());
        Err(io::Error::new(io::ErrorKind::AlreadyExists, cause))
    })
}

fn entries(folder: &Path, is_wanted: impl Fn(&str) -> bool) -> io::Result<Vec<PathBuf>> {
    let all = fs::read_dir(folder)?.collect::<io::Result<Vec<_>>>()?;
    let wanted = all.iter().filter(|entry| is_wanted(&entry.file_name().to_string_lossy()));
    Ok(wanted.map(fs::DirEntry::path).collect())
}

fn if_present<T: Default>(result: io::Result<T>) -> io::Result<T> {
    match result {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(T::default()),
        other => other,
    }
}
