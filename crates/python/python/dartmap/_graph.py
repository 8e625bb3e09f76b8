"""The adjacency graph, for NetworkX."""

from collections.abc import Iterator
from typing import Any

from numpy.typing import NDArray

from dartmap._native import Map


def to_networkx(source: Map) -> Any:
    try:
        import networkx
    except ImportError as error:
        raise ImportError("to_networkx() needs NetworkX: pip install networkx") from error

    graph = networkx.MultiGraph()
    graph.add_node(0)
    graph.add_nodes_from((row.pop("region"), row) for row in _rows(source.regions()))
    for row in _rows(source.frontiers()):
        # An edge has no direction, so the labels belong to the nodes alone.
        del row["label_a"], row["label_b"]
        graph.add_edge(row.pop("region_a"), row.pop("region_b"), row.pop("frontier"), **row)
    return graph


def _rows(table: dict[str, NDArray[Any]]) -> Iterator[dict[str, Any]]:
    for values in zip(*(column.tolist() for column in table.values()), strict=True):
        yield dict(zip(table, values, strict=True))
