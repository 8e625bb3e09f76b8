use std::fs::{self, File};
use std::io::{self, BufWriter};
use std::path::Path;

use tempfile::TempPath;

/// Writes a file whole or not at all: beside its target first, and then under its name.
///
/// If `fill` fails, the target is left as it was. A file that is replaced keeps its permissions,
/// and a link to it stays a link. A read-only file is refused, and a pipe or a device is written
/// directly. A process that is killed meanwhile leaves a file `.dartmap-*`, except on the local
/// file systems of Linux.
///
/// ```
/// use std::io::Write;
///
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("regions.csv");
/// dartmap_io::write_atomically(&path, |out| writeln!(out, "region,label"))?;
/// assert_eq!(std::fs::read_to_string(&path)?, "region,label\n");
/// # Ok::<(), std::io::Error>(())
/// ```
pub fn write_atomically<T, E: From<io::Error>>(
    path: impl AsRef<Path>,
    fill: impl FnOnce(&mut BufWriter<File>) -> Result<T, E>,
) -> Result<T, E> {
    let path = path.as_ref();
    let fill = |file| {
        let mut out = BufWriter::with_capacity(1 << 16, file);
        let value = fill(&mut out)?;
        Ok::<_, E>((value, out.into_inner().map_err(io::IntoInnerError::into_error)?))
    };
    let existing = fs::metadata(path).ok();
    let target = match &existing {
        // Renaming asks only the folder's leave, and would pass over the file's own.
        Some(found) if found.is_file() && found.permissions().readonly() => {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "it is read-only").into());
        }
        Some(found) if found.is_file() => fs::canonicalize(path)?,
        Some(_) => return Ok(fill(File::options().write(true).open(path)?)?.0),
        None => std::path::absolute(path)?,
    };
    let folder = target.parent().unwrap_or(&target);
    let (file, name) = match unnamed::create(folder) {
        Some(file) => (file, None),
        None => draft_in(folder, |name| File::create_new(name))
            .map(|(file, name)| (file, Some(name)))?,
    };
    if let Some(existing) = existing {
        file.set_permissions(existing.permissions())?;
    }
    let (value, file) = fill(file)?;
    file.sync_data()?;
    let name = match name {
        Some(name) => name,
        // A link cannot replace the target, so the file has a name of its own for a moment.
        None => draft_in(folder, |name| unnamed::link(&file, name))?.1,
    };
    drop(file);
    name.persist(&target).map_err(io::Error::from)?;
    Ok(value)
}

/// Writes a folder whole or not at all. `fill` is given an empty one beside the target, which then
/// takes the place of the target and of all that was in it.
pub(crate) fn write_folder_atomically<E: From<io::Error>>(
    path: &Path,
    fill: impl FnOnce(&Path) -> Result<(), E>,
) -> Result<(), E> {
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let parent = target.parent().unwrap_or(&target);
    // The error of a folder that is missing would name the draft.
    fs::metadata(parent)?;
    let scratch = tempfile::Builder::new().prefix(&draft_prefix()).tempdir_in(parent)?;
    let [draft, old] = ["new", "old"].map(|name| scratch.path().join(name));
    fs::create_dir(&draft)?;
    fill(&draft)?;
    if target.exists() {
        fs::rename(&target, &old)?;
    }
    Ok(fs::rename(&draft, &target).inspect_err(|_| _ = fs::rename(&old, &target))?)
}

/// With its id in their names, a process that must exit at once can find and remove its own drafts.
fn draft_prefix() -> String {
    format!(".dartmap-{}-", std::process::id())
}

/// Has `make` put a file under a free name, which is removed on drop. A file that `tempfile` made
/// would not have the permissions of any new file, and errors would name it.
fn draft_in<F>(
    folder: &Path,
    make: impl FnMut(&Path) -> io::Result<F>,
) -> io::Result<(F, TempPath)> {
    Ok(tempfile::Builder::new().prefix(&draft_prefix()).make_in(folder, make)?.into_parts())
}

/// Files that have no name until they are whole, so that a killed process leaves nothing.
#[cfg(target_os = "linux")]
mod unnamed {
    use std::fs::File;
    use std::io;
    use std::os::fd::AsRawFd;
    use std::path::{Path, PathBuf};

    use rustix::fs::{AtFlags, CWD, Mode, OFlags};

    /// `None` if the file system has no such files, or this one could not be linked later.
    pub fn create(folder: &Path) -> Option<File> {
        let flags = OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC;
        let file = File::from(rustix::fs::open(folder, flags, Mode::from_raw_mode(0o666)).ok()?);
        handle(&file).exists().then_some(file)
    }

    pub fn link(file: &File, name: &Path) -> io::Result<()> {
        Ok(rustix::fs::linkat(CWD, handle(file), CWD, name, AtFlags::SYMLINK_FOLLOW)?)
    }

    fn handle(file: &File) -> PathBuf {
        format!("/proc/self/fd/{}", file.as_raw_fd()).into()
    }
}

#[cfg(not(target_os = "linux"))]
mod unnamed {
    use std::fs::File;
    use std::io;
    use std::path::Path;

    pub fn create(_folder: &Path) -> Option<File> {
        None
    }

    pub fn link(_file: &File, _name: &Path) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }
}
