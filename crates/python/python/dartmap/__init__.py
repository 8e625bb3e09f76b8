"""Turns a label image into its topological map: regions, frontiers, junctions and inclusion.

>>> import dartmap
>>> cells = dartmap.extract([[1, 2], [3, 3]])
>>> [region.id for region in cells.region(3).neighbours()]
[0, 1, 2]
"""

from dartmap._build import extract, read
from dartmap._compare import compare
from dartmap._errors import DartmapError, DartmapWarning, InputError, TooLargeError
from dartmap._native import VERSION as _VERSION
from dartmap._native import (
    Comparison,
    Editor,
    Frontier,
    Hierarchy,
    Junction,
    Map,
    Polygon,
    Polygons,
    Region,
)
from dartmap._regionprops import regionprops_table
from dartmap._tables import contacts, objects, write_tables

__version__ = _VERSION
__all__ = [
    "Comparison",
    "DartmapError",
    "DartmapWarning",
    "Editor",
    "Frontier",
    "Hierarchy",
    "InputError",
    "Junction",
    "Map",
    "Polygon",
    "Polygons",
    "Region",
    "TooLargeError",
    "compare",
    "contacts",
    "extract",
    "objects",
    "read",
    "regionprops_table",
    "write_tables",
]
