//! Finds the file of each chunk, and the chunk in it if the file is a shard.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use super::array::Array;
use super::node::open_if_present;
use super::pipeline::Sharding;
use crate::error::Result;
use crate::formats::chunks::{ChunkStore, Grid};
use crate::input::Input;
use crate::stored::Layout;

/// The most entries of shards' indices that are kept.
const KEPT_ENTRIES: usize = 1 << 21;

type Index = Arc<Vec<[u64; 2]>>;

pub(super) struct Store {
    folder: PathBuf,
    /// The folder as messages name it.
    shown: PathBuf,
    array: Array,
    /// How many chunks a file holds along each axis.
    chunks_in_file: Vec<u64>,
    indices: Mutex<HashMap<String, Index>>,
}

impl Store {
    /// The store, and the grid of the smallest chunks that it can decode alone.
    pub fn new(folder: &Path, shown: &Path, array: Array, layout: &Layout) -> Result<(Self, Grid)> {
        let (grid, chunks_in_file) = match array.pipeline.bare_sharding() {
            None => (Grid::new(layout, array.file_shape.clone())?, vec![1; array.shape.len()]),
            Some(sharding) => {
                let grid = Grid::new(layout, sharding.chunk_shape.clone())?;
                (grid, sharding.grid(&array.file_shape)?.counts())
            }
        };
        // A reader may outlive the working folder that it was opened in.
        let (folder, shown) = (std::path::absolute(folder)?, shown.to_owned());
        Ok((Self { folder, shown, array, chunks_in_file, indices: Mutex::default() }, grid))
    }

    fn read(&self, key: &str, indices: &[u64]) -> Result<Option<Vec<u8>>> {
        let Array { pipeline, file_shape, fill, .. } = &self.array;
        let Some(file) = open_if_present(&self.folder.join(key))? else { return Ok(None) };
        let Some(sharding) = pipeline.bare_sharding() else {
            return pipeline.decode(&file, file_shape, fill).map(Some);
        };
        let index = self.index(sharding, key, &file)?;
        let within = indices.iter().zip(&self.chunks_in_file);
        let place = within.fold(0, |place, (index, count)| place * count + index % count);
        sharding.decode_entry(&file, index[place as usize], fill)
    }

    fn index(&self, sharding: &Sharding, key: &str, shard: &Input) -> Result<Index> {
        let kept = || self.indices.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(index) = kept().get(key) {
            return Ok(index.clone());
        }
        let index = Arc::new(sharding.read_index(shard, &self.chunks_in_file)?);
        let mut kept = kept();
        if kept.len() * index.len() > KEPT_ENTRIES {
            kept.clear();
        }
        kept.insert(key.to_owned(), index.clone());
        Ok(index)
    }
}

impl ChunkStore for Store {
    fn chunk(&self, indices: &[u64]) -> Result<Option<Vec<u8>>> {
        let file: Vec<_> = indices.iter().zip(&self.chunks_in_file).map(|(a, b)| a / b).collect();
        let key = self.array.keys.of(&file);
        let name = || format!("chunk {}", self.shown.join(&key).display());
        self.read(&key, indices).map_err(|fault| fault.in_file(name().as_ref()))
    }

    fn count_up_to(&self, enough: u64) -> u64 {
        let (mut count, mut pending) = (0_u64, vec![self.folder.clone()]);
        let is_shard = self.array.pipeline.bare_sharding().is_some();
        let most_in_file = self.chunks_in_file.iter().copied().fold(1, u64::saturating_mul);
        while let Some(folder) = pending.pop() {
            for entry in folder.read_dir().into_iter().flatten().flatten() {
                let is_key = |c: char| c == 'c' || c.is_ascii_digit();
                if !entry.file_name().to_string_lossy().starts_with(is_key) {
                    continue;
                }
                match entry.path().metadata() {
                    // Links to folders are followed when chunks are read, but could loop here.
                    Ok(facts) if facts.is_dir() && !entry.path().is_symlink() => {
                        pending.push(entry.path())
                    }
                    // A shard is at least as long as its index.
                    Ok(facts) if is_shard => count += most_in_file.min(facts.len() / 16).max(1),
                    _ => count += 1,
                }
                if count >= enough {
                    return count;
                }
            }
        }
        count
    }
}
