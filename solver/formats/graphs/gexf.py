"""GEXF, in any version.

`networkx.read_gexf` knows only some of the namespaces that Gephi has written, and does not give
the weight 1 to an edge whose weight Gephi has left out for being the default.
"""

from __future__ import annotations

from solver.formats.graphs.xml_walk import Element, XmlGraphReader
from solver.formats.rules.draft import Draft

CHANGING = "a value that changes over time"


def read_gexf(text: str) -> Draft:
    return GexfReader().read(text)


class GexfReader(XmlGraphReader):
    root = "gexf"

    def __init__(self) -> None:
        super().__init__()
        self.titles: dict[tuple[str, str], str] = {}  # (node or edge, id of attribute) → title
        self.draft.defaults["weight"] = 1

    def closed(self, element: Element, parent: Element) -> None:
        owner = self.owners[-1] if self.owners else None
        attributes = element.attributes
        match element.tag:
            case "default":
                parent.values["default"] = element.text
            case "attribute":
                self._declare(element, parent.attributes.get("class", "node"))
            case "attvalue" if owner:
                key = attributes.get("for") or element.require("id")  # "id" is of version 1.0
                title, value = self.titles.get((owner.tag, key), key), element.require("value")
                if owner.values.setdefault(title, value) != value:
                    owner.values[title] = CHANGING
            case "position" if owner and owner.tag == "node":
                self.draft.screen[owner.attributes["id"]] = attributes.get("x"), attributes.get("y")
            case "node":
                if "label" in attributes:
                    element.values["label"] = attributes["label"]
                if "pid" in attributes:  # another way to put a node inside another
                    self.groups.append(attributes["pid"])
            case "parent" if "for" in attributes:
                self.groups.append(attributes["for"])
            case "edge":
                self.draft.directed |= attributes.get("type") == "directed"
                for name in ("weight", "label"):
                    if name in attributes:
                        element.values.setdefault(name, attributes[name])
            case "graph":
                self.draft.directed |= attributes.get("defaultedgetype") == "directed"
                self.draft.attributes["name"] = attributes.get("name", "")
                if attributes.get("mode") == "dynamic":
                    self.draft.notices.append("The graph changes over time; all times are merged.")

    def _declare(self, attribute: Element, kind: str) -> None:
        key = attribute.require("id")
        title = "weight" if key == "weight" else attribute.attributes.get("title") or key
        self.titles[kind, key] = title
        self.declare_default(kind, title, attribute.values.get("default"))
