//! The adjacency graph: a node for each region, region 0 included, and an edge for each frontier.

use std::io::{self, BufWriter, Write};

use dartmap_regions::{Frontier, Region, RegionMap};

const AXES: [&str; 3] = ["x", "y", "z"];

/// Writes the adjacency graph as GraphML. Two regions can share many edges.
///
/// A node's id is its region. It has `label`, `size`, `measure`, `parent` and, in up to three
/// dimensions, its centroid in the world as `x`, `y` and `z`. Region 0 has none of these. An edge's
/// id is its frontier, and it has `frontier`, `size`, `measure` and `closed`.
///
/// GraphML's integers end at `i64::MAX`. If a label is larger, all labels are strings.
pub fn write_graphml<M: RegionMap + ?Sized>(map: &M, out: impl Write) -> io::Result<()> {
    let partition = map.partition();
    let axes = AXES.get(..partition.shape().len()).unwrap_or_default();
    let fit_long = partition.labels().iter().all(|label| label.to::<i64>().is_some());
    let label_type = if fit_long { "long" } else { "string" };
    let of_nodes =
        [("label", label_type), ("size", "long"), ("measure", "double"), ("parent", "long")];
    let of_edges =
        [("frontier", "long"), ("size", "long"), ("measure", "double"), ("closed", "boolean")];

    let mut out = BufWriter::new(out);
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(out, r#"<graphml xmlns="http://graphml.graphdrawing.org/xmlns">"#)?;
    let of_nodes = of_nodes.into_iter().chain(axes.iter().map(|&axis| (axis, "double")));
    let keys = of_nodes.map(|key| ("node", key)).chain(of_edges.map(|key| ("edge", key)));
    for (owner, (name, kind)) in keys {
        writeln!(
            out,
            r#"<key id="{owner}_{name}" for="{owner}" attr.name="{name}" attr.type="{kind}"/>"#
        )?;
    }
    writeln!(out, r#"<graph edgedefault="undirected">"#)?;

    writeln!(out, r#"<node id="0"/>"#)?;
    for (region, label) in Region::all(map).zip(partition.labels().iter()) {
        write!(out, r#"<node id="{}">"#, region.id())?;
        data(&mut out, "node", "label", label)?;
        data(&mut out, "node", "size", region.size())?;
        data(&mut out, "node", "measure", region.measure())?;
        data(&mut out, "node", "parent", partition.parent(region.id()))?;
        let centroid = region.centroid().unwrap_or_default();
        for (axis, coordinate) in axes.iter().zip(partition.placement().to_world(&centroid)) {
            data(&mut out, "node", axis, coordinate)?;
        }
        writeln!(out, "</node>")?;
    }
    for frontier in Frontier::all(map) {
        let (id, source, target) = (frontier.id(), frontier.region().id(), frontier.across().id());
        write!(out, r#"<edge id="{id}" source="{source}" target="{target}">"#)?;
        data(&mut out, "edge", "frontier", id)?;
        data(&mut out, "edge", "size", frontier.size())?;
        data(&mut out, "edge", "measure", frontier.measure())?;
        data(&mut out, "edge", "closed", frontier.is_closed())?;
        writeln!(out, "</edge>")?;
    }
    writeln!(out, "</graph>\n</graphml>")?;
    out.flush()
}

fn data(
    out: &mut impl Write,
    owner: &str,
    name: &str,
    value: impl std::fmt::Display,
) -> io::Result<()> {
    write!(out, r#"<data key="{owner}_{name}">{value}</data>"#)
}

/// The adjacency graph for petgraph's algorithms. Node `k` is region `k`, and edge `k` is frontier
/// `k`, from the lower of its regions to the higher. Two regions can share many edges.
///
/// ```
/// let map = dartmap_map3::Map3::extract(ndarray::array![[[7_u8, 9, 7]]].view())?;
/// let graph = dartmap_export::to_petgraph(&map);
/// assert_eq!((graph.node_count(), graph.edge_count()), (4, 5));
/// assert!(graph.contains_edge(1.into(), 2.into()) && !graph.contains_edge(1.into(), 3.into()));
/// assert_eq!(graph[petgraph::graph::NodeIndex::new(2)].label(), Some(9.into()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[cfg(feature = "petgraph")]
pub fn to_petgraph<M: RegionMap + ?Sized>(
    map: &M,
) -> petgraph::graph::UnGraph<Region<'_, M>, Frontier<'_, M>> {
    let (finite, frontiers) = (Region::all(map), Frontier::all(map));
    let mut graph = petgraph::Graph::with_capacity(finite.len() + 1, frontiers.len());
    for region in Region::new(map, dartmap_regions::RegionId::INFINITE).into_iter().chain(finite) {
        graph.add_node(region);
    }
    for frontier in frontiers {
        let [a, b] = [frontier.region(), frontier.across()].map(|end| end.id().number().into());
        graph.add_edge(a, b, frontier);
    }
    graph
}
