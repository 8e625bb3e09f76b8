use std::fs::{self, File};
use std::io::{self, BufWriter};
use std::path::Path;

/// Writes a file whole or not at all: beside its target first, and then under its name.
///
/// If `fill` fails, the target is left as it was. A file that is replaced keeps its permissions,
/// and a link to it stays a link. A read-only file is refused, and a pipe or a device is written
/// directly.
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
    // Opened here, so that it has the permissions of any new file and errors do not name it.
    let (file, temporary) = tempfile::Builder::new()
        .prefix(".dartmap-")
        .make_in(target.parent().unwrap_or(&target), |name| File::create_new(name))?
        .into_parts();
    if let Some(existing) = existing {
        file.set_permissions(existing.permissions())?;
    }
    let (value, file) = fill(file)?;
    file.sync_data()?;
    drop(file);
    temporary.persist(&target).map_err(io::Error::from)?;
    Ok(value)
}
