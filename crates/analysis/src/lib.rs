//! Answers in users' words, from a topological map of any dimension and encoding.
//!
//! ```
//! use dartmap_analysis::edit::runs_merged_smaller_than;
//! use dartmap_interpixel::ndarray::array;
//!
//! let map = dartmap_map2::Map2::extract(array![[5, 5, 9, 7, 7, 7]].view())?;
//! let sieved = runs_merged_smaller_than(&map, 2)?;
//! assert_eq!(sieved.get(0, 2), Some(5.into()));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod edit;
