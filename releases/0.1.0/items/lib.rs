// Written by `cargo xtask record`. Never edit it: users' programs rely on each line.
#![allow(warnings)]

fn any<T>() -> T { loop {} }

mod dartmap;
mod dartmap_compact;
mod dartmap_darts;
mod dartmap_export;
mod dartmap_implicit;
mod dartmap_interpixel;
mod dartmap_io;
mod dartmap_map2;
mod dartmap_map3;
mod dartmap_regions;
