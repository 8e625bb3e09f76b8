"""networkx: the GraphML has a node for each region and an edge for each frontier."""

from pathlib import Path

import networkx as nx
import numpy as np
from harness import Harness, require


def run(harness: Harness) -> None:
    largest = harness.save("largest-labels", np.array([[2**64 - 1, 2**64 - 2]], np.uint64))
    for image in [largest, *harness.images(2), *harness.images(3)]:
        with harness.check(f"{image.path.name} as .graphml"):
            check(harness, image.path)


def check(harness: Harness, path: Path) -> None:
    graph = nx.read_graphml(harness.export(path, ".graphml"), node_type=int, force_multigraph=True)
    regions = harness.table("regions", path)
    require(list(graph) == list(range(len(regions) + 1)), "the nodes are not the regions")
    for number, region in enumerate(regions, 1):
        node = {**graph.nodes[number], "neighbours": len(graph[number])}
        for name in ["label", "size", "parent", "neighbours"]:
            require(str(node[name]) == region[name], f"region {number} has {name} {node[name]}")

    found = sorted(
        (edge["frontier"], min(a, b), max(a, b), edge["size"], edge["closed"], edge["measure"])
        for a, b, edge in graph.edges(data=True)
    )
    whole = ["frontier", "region_a", "region_b", "size", "closed"]
    rows = harness.table("frontiers", path)
    listed = [(*(int(row[name]) for name in whole), float(row["measure"])) for row in rows]
    require(found == listed, "the edges are not the frontiers")
