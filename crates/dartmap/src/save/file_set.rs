//! One file, or a file for each region or label where the name has a place for that.

use std::collections::BTreeMap;
use std::path::Path;
use std::{fs, io};

use tempfile::TempDir;

use crate::export_format::{LABEL_PLACE, REGION_PLACE, has_place};
use crate::io::{Note, write_atomically};
use crate::regions::model::Partition;
use crate::{Error, RegionId};

/// Has `write` put some of these ascending regions in each file that the path stands for.
///
/// Several files are all written in a folder of drafts first, and only then moved into place. So a
/// failure leaves the old ones as they were.
pub(super) fn write_files(
    path: &Path,
    partition: &Partition,
    regions: &[RegionId],
    mut write: impl FnMut(&Path, &[RegionId]) -> Result<Vec<Note>, Error>,
) -> Result<Vec<Note>, Error> {
    let name = path.file_name().and_then(|name| name.to_str());
    let Some(pattern) = name.filter(|_| has_place(path)) else { return write(path, regions) };

    let drafts = Drafts::beside(path)?;
    let mut notes = Vec::new();
    for (name, regions) in names(pattern, partition, regions) {
        let written = write(&drafts.folder.path().join(&name), &regions);
        for note in written.map_err(|error| error.of_output(&path.with_file_name(&name)))? {
            if !notes.contains(&note) {
                notes.push(note);
            }
        }
    }
    drafts.publish()?;
    Ok(notes)
}

/// Each file's name, with its regions.
fn names(
    pattern: &str,
    partition: &Partition,
    regions: &[RegionId],
) -> BTreeMap<String, Vec<RegionId>> {
    let mut files = BTreeMap::<_, Vec<_>>::new();
    for &region in regions {
        let label = partition.label(region).unwrap_or_default();
        let name = pattern.replace(REGION_PLACE, &region.to_string());
        files.entry(name.replace(LABEL_PLACE, &label.to_string())).or_default().push(region);
    }
    files
}

/// A folder beside the targets, which is removed on drop.
struct Drafts<'p> {
    folder: TempDir,
    pattern: &'p Path,
}

impl<'p> Drafts<'p> {
    fn beside(pattern: &'p Path) -> Result<Self, Error> {
        let parent = pattern.with_file_name(".");
        // The errors of `tempfile` would name the folder of drafts.
        let prefix = format!(".dartmap-{}-", std::process::id());
        let folder = tempfile::Builder::new().prefix(&prefix).tempdir_in(parent);
        Ok(Self { folder: folder.map_err(|cause| failure(pattern, cause.kind().into()))?, pattern })
    }

    /// Moves every draft to its target, having checked that none is in the way.
    fn publish(self) -> Result<(), Error> {
        let moves = fs::read_dir(self.folder.path()).and_then(|entries| {
            let both = |entry: fs::DirEntry| {
                (entry.path(), self.pattern.with_file_name(entry.file_name()))
            };
            entries.map(|entry| entry.map(both)).collect::<io::Result<Vec<_>>>()
        });
        let mut moves = moves.map_err(|cause| failure(self.pattern, cause))?;
        moves.sort_unstable();
        for step in [check_target, replace] {
            for (draft, target) in &moves {
                step(draft, target).map_err(|cause| failure(target, cause))?;
            }
        }
        Ok(())
    }
}

fn check_target(draft: &Path, target: &Path) -> io::Result<()> {
    let Ok(old) = fs::metadata(target) else { return Ok(()) };
    let (kind, cause) = match (draft.is_dir(), old.is_dir()) {
        (false, true) => (io::ErrorKind::IsADirectory, "it is a folder"),
        (true, _) if !holds_only_labels(target, draft) => {
            (io::ErrorKind::AlreadyExists, "it exists, and holds more than a label image")
        }
        _ if old.permissions().readonly() => (io::ErrorKind::PermissionDenied, "it is read-only"),
        _ => return Ok(()),
    };
    Err(io::Error::new(kind, cause))
}

/// Whether a folder is empty, or a Zarr label image with no entry that the draft lacks. Another
/// store may hold images and levels that would be lost.
fn holds_only_labels(folder: &Path, draft: &Path) -> bool {
    let Ok(mut entries) = fs::read_dir(folder) else { return false };
    let group = fs::read_to_string(folder.join("zarr.json")).unwrap_or_default();
    let is_labels = group.contains(r#""image-label""#);
    entries.all(|entry| is_labels && entry.is_ok_and(|it| draft.join(it.file_name()).exists()))
}

/// As with one file, the old one's permissions are kept, and a link stays a link.
fn replace(draft: &Path, target: &Path) -> io::Result<()> {
    let Ok(old) = fs::symlink_metadata(target) else { return fs::rename(draft, target) };
    if draft.is_dir() {
        // A folder cannot be renamed over another, so the old one goes among the drafts.
        let discarded = draft.with_added_extension("old");
        fs::rename(target, &discarded)?;
        fs::rename(draft, target).or_else(|cause| fs::rename(&discarded, target).and(Err(cause)))
    } else if old.is_file() {
        fs::set_permissions(draft, old.permissions())?;
        fs::rename(draft, target)
    } else {
        write_atomically(target, |out| io::copy(&mut fs::File::open(draft)?, out).map(drop))
    }
}

fn failure(path: &Path, cause: io::Error) -> Error {
    Error::Output { path: path.to_owned(), cause }
}
