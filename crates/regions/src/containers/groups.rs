use dartmap_watch::checkpoint;

/// Many short lists, stored end to end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Groups<T> {
    starts: Vec<usize>,
    items: Vec<T>,
}

impl<T: Copy + Default> Groups<T> {
    /// Sorts `(list, item)` pairs into `count` lists, keeping their order. It reads them twice.
    ///
    /// # Panics
    /// If a pair names a list that is not below `count`.
    pub fn collect(count: usize, pairs: impl Iterator<Item = (usize, T)> + Clone) -> Self {
        // Shifted by one, the table serves as the cursors and ends up as the starts.
        let mut starts = vec![0; count + 2];
        pairs.clone().for_each(|(list, _)| {
            checkpoint();
            starts[list + 2] += 1;
        });
        for list in 2..starts.len() {
            starts[list] += starts[list - 1];
        }
        let mut items = vec![T::default(); starts.pop().unwrap_or(0)];
        pairs.for_each(|(list, item)| {
            checkpoint();
            items[starts[list + 1]] = item;
            starts[list + 1] += 1;
        });
        Self { starts, items }
    }
}

impl<T> Groups<T> {
    /// Takes the lists end to end, with where each starts and then where the last ends.
    ///
    /// # Panics
    /// If `starts` does not ascend to the number of items.
    pub(crate) fn from_starts(starts: Vec<usize>, items: Vec<T>) -> Self {
        assert!(starts.is_sorted() && starts.last() == Some(&items.len()), "the lists do not fit");
        Self { starts, items }
    }

    /// The number of lists.
    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// Whether there is no list.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// One list, which is empty beyond the last.
    #[inline]
    pub fn get(&self, list: usize) -> &[T] {
        match self.starts.get(list..) {
            Some(&[start, end, ..]) => &self.items[start..end],
            _ => &[],
        }
    }

    /// Sorts each list by a key.
    pub fn sort_each_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        for bounds in self.starts.windows(2) {
            checkpoint();
            self.items[bounds[0]..bounds[1]].sort_unstable_by_key(&key);
        }
    }

    /// The memory that the lists take.
    pub fn heap_bytes(&self) -> usize {
        self.starts.capacity() * size_of::<usize>() + self.items.capacity() * size_of::<T>()
    }
}
