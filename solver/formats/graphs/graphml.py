"""GraphML, with the labels and positions that yEd keeps in elements of its own.

`networkx.read_graphml` leaves the defaults of keys unapplied, invents a vertex for a mistyped
id, and cannot name the line of a fault.
"""

from __future__ import annotations

from solver.errors import InputError
from solver.formats.graphs.xml_walk import Element, XmlGraphReader
from solver.formats.rules.draft import Draft


def read_graphml(text: str) -> Draft:
    return GraphmlReader().read(text)


class GraphmlReader(XmlGraphReader):
    root = "graphml"

    def __init__(self) -> None:
        super().__init__()
        self.names: dict[tuple[str, str], str] = {}  # (kind of owner, id of key) → attribute

    def closed(self, element: Element, parent: Element) -> None:
        owner = self.owners[-1] if self.owners else None
        match element.tag:
            case "default":
                parent.values["default"] = element.text
            case "key":
                self._declare_key(element)
            case "data" if parent is owner and element.text:
                key = element.require("key")
                name = self.names.get((parent.tag, key)) or self.names.get(("all", key), key)
                parent.values[name] = element.text
            case "graph":
                self.draft.directed |= element.attributes.get("edgedefault") == "directed"
                name = element.values.get("name") or element.values.get("label", "")
                self.draft.attributes["name"] = name
            case "edge":
                self.draft.directed |= element.attributes.get("directed") == "true"
                # Not in the standard, but some programs write <edge weight="3">.
                for name, value in element.attributes.items():
                    if name not in ("id", "source", "target", "directed") and "port" not in name:
                        element.values.setdefault(name, value)
            case "hyperedge":
                raise InputError(f"Line {element.line}: a hyperedge cannot be read as an edge.")
            case "NodeLabel" | "EdgeLabel" | "Label.Text" if owner and element.text:
                owner.values.setdefault("label", element.text)
            case "Label" if owner and "Text" in element.attributes:
                owner.values.setdefault("label", element.attributes["Text"])
            case "Geometry" | "RectD" if owner and owner.tag == "node":
                self._place(owner, element)

    def _declare_key(self, key: Element) -> None:
        kind = key.attributes.get("for", "all")
        name = key.attributes.get("attr.name") or key.require("id")
        self.names[kind, key.require("id")] = name
        self.declare_default(kind, name, key.values.get("default"))

    def _place(self, node: Element, box: Element) -> None:
        """yEd gives the top left corner and the size of a vertex's box."""
        sizes = {name.lower(): value for name, value in box.attributes.items()}
        try:
            x, y, width, height = (float(sizes.get(k, 0)) for k in ("x", "y", "width", "height"))
        except ValueError:
            return  # the drawing is a convenience, and the graph is sound without it
        self.draft.screen[node.attributes["id"]] = x + width / 2, y + height / 2
        self.draft.screen_y_downward = True
