//! Bogner, Hladůvka and Kropatsch (2022), sections 2 and 6.

use anyhow::{Result, ensure};
use dartmap::darts::{GeneralizedMap, Topology};
use dartmap::implicit::{PixelGrid, Reduction};
use dartmap::{Map3, MapN};
use dartmap_benches::checkerboard;
use ndarray::Array3;

use crate::images::{Named, dimensions, generated, tissue};
use crate::plot::{Curve, Figure, Panel, Scale};
use crate::run::Run;
use crate::table::Value::{Bytes, Missing, Seconds};
use crate::table::{Report, Table, row};

const SQUARE: usize = 20;
const DARTS_A_VOXEL: usize = 48;

/// Four pointers.
const PAPER_BYTES_A_DART: usize = 32;

pub fn report(run: &Run) -> Result<Report> {
    let (memory, figure) = memory(run)?;
    Ok(Report {
        title: "2022: Implicit Encoding and Simplification/Reduction of nGmaps",
        tables: vec![volumes(run)?, as_published(run)?, memory],
        figures: vec![figure],
    })
}

fn volumes(run: &Run) -> Result<Table> {
    let mut table = Table::new(
        "The reduction of a volume",
        "Volume | Size | Map | Regions | Faces | Darts | Memory | Time",
    );
    for (name, side, time) in [("checkerboard", 400, "4 min"), ("leaf", 512, "5 min")] {
        let head = row![format!("the paper's {name}"), dimensions(&[side; 3]), "the paper's"];
        table.push([head, vec![Missing; 4], row![time]].concat());
    }
    let (board, leaf, cells) = run.choose((400, 512, 1000), (100, 128, 16));
    let board = generated("checkerboard", move || checkerboard([board; 3], SQUARE).mapv(u32::from));
    for source in [board].into_iter().chain(run.volumes(vec![tissue([leaf; 3], cells)])) {
        let Named { name, image } = source.load()?;
        let implicit = run.try_time(|| MapN::extract(image.view()));
        let implicit = implicit.map(|(map, seconds)| (map.summary(), seconds))?;
        let scan = run.try_time(|| Map3::extract(image.view()));
        let scan = scan.map(|(map, seconds)| (map.summary(), seconds))?;
        ensure!(implicit.0.frontiers == scan.0.frontiers, "the maps of {name} differ");
        for (map, (counts, seconds)) in [("MapN, implicit", implicit), ("Map3, scan", scan)] {
            let head = row![&*name, dimensions(image.shape()), map, counts.regions];
            let tail = row![counts.frontiers, counts.darts, Bytes(counts.bytes), Seconds(seconds)];
            table.push([head, tail].concat());
        }
    }
    Ok(table.with_note(
        "The checkerboard has cubes of 20³ voxels, as the paper's has. The leaf is not published. \
         `MapN` is a G-map, with twice the darts. Both maps keep their geometry. The paper's times \
         are from one thread of the Vienna Scientific Cluster 4.",
    ))
}

fn as_published(run: &Run) -> Result<Table> {
    let mut table = Table::new(
        "The reduction as published, beside the complete one",
        "Volume | Map | Vertices | Edges | Faces | Volumes | Darts | Time",
    );
    let side = run.choose(400, 40);
    let labels = checkerboard([side; 3], SQUARE).mapv(u32::from);
    let grid = PixelGrid::new(labels.view())?;
    let reduction = Reduction::new(&grid, |dart| grid.label(dart));
    let (published, slow) = run.try_time(|| reduction.construct(reduction.seeds().take(1)))?;
    let (complete, fast) = run.try_time(|| MapN::extract(labels.view()))?;
    let maps = [
        ("Reduction", published.map().cell_counts(), published.map().dart_count(), slow),
        ("MapN", complete.cell_counts(), complete.dart_count(), fast),
    ];
    for (map, cells, darts, seconds) in maps {
        let name = format!("generated checkerboard, {}", dimensions(labels.shape()));
        table.push(row![
            name,
            map,
            cells[0],
            cells[1],
            cells[2],
            cells[3],
            darts,
            Seconds(seconds)
        ]);
    }
    Ok(table.with_note(
        "`Reduction` follows the paper's definitions to the letter, from one seed dart. The \
         outside counts as a volume.",
    ))
}

fn memory(run: &Run) -> Result<(Table, Figure)> {
    let mut table = Table::new(
        "Explicit against implicit memory, on checkerboards",
        "Side | Darts of the grid | Explicit grid, paper | Explicit grid | Implicit grid | Reduced map",
    );
    let sample = Array3::<u32>::zeros([15; 3]);
    let (stored, _) = GeneralizedMap::from_gmap(&PixelGrid::new(sample.view())?)?;
    let bytes_a_dart = stored.heap_bytes() / stored.dart_count();
    let grid = |side: usize| {
        let darts = side.pow(3) * DARTS_A_VOXEL;
        let bytes = [darts * PAPER_BYTES_A_DART, darts * bytes_a_dart, side.pow(3)];
        (darts, bytes)
    };

    let sides = run.choose(vec![50, 100, 200, 400], vec![25, 50, 100]);
    let mut sizes = Vec::new();
    for &side in &sides {
        let (darts, [paper, explicit, implicit]) = grid(side);
        let reduced = MapN::extract(checkerboard([side; 3], SQUARE).view())?.heap_bytes();
        sizes.push([paper, explicit, implicit, reduced]);
        table.push(
            [row![side, darts], [paper, explicit, implicit, reduced].map(Bytes).into()].concat(),
        );
    }
    let (darts, bytes) = grid(2000);
    table.push([row![2000, darts], bytes.map(Bytes).into(), row![Missing]].concat());
    let table = table.with_note(&format!(
        "The explicit grids are computed: {DARTS_A_VOXEL} darts a voxel, at the paper's \
         {PAPER_BYTES_A_DART} bytes a dart and at the {bytes_a_dart} that a stored 16³ grid takes \
         here. The last row is the paper's estimate of 12 TB. The implicit grid stores no dart, and \
         its size is that of the 1-byte labels that it reads. The reduced map is measured."
    ));

    let column = |k: usize| sizes.iter().map(|bytes| bytes[k] as f64).collect();
    let curves = vec![
        Curve { name: "explicit grid", ours: column(1), paper: column(0) },
        Curve { name: "implicit grid", ours: column(2), paper: Vec::new() },
        Curve { name: "reduced map", ours: column(3), paper: Vec::new() },
    ];
    let title = "Memory for a checkerboard".into();
    let panel = Panel { title, x_name: "side", x_values: sides, y_axis: Scale::Bytes, curves };
    let caption = "Explicit against implicit memory";
    Ok((table, Figure { name: "memory", caption, panels: vec![panel] }))
}
