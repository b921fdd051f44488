"""The examples on the page about formats, by the name after their opening fence, and one
for each graph format."""

import re
from pathlib import Path

PAGE = (Path(__file__).parents[3] / "docs" / "formats.md").read_text(encoding="utf-8")
EXAMPLES = dict(re.findall(r"^```(\w+)\n(.*?)^```", PAGE, re.DOTALL | re.MULTILINE))
GRAPHS = {name: text for name, text in EXAMPLES.items() if name not in ("shortcuts", "parents")}
GRAPHS |= {
    "json": """\
{"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}],
 "edges": [{"source": "A", "target": "B", "weight": 3},
           {"source": "B", "target": "C", "weight": 4}]}
""",
    "graphml": """\
<graphml>
  <key id="w" for="edge" attr.name="weight" attr.type="int"/>
  <graph edgedefault="undirected">
    <node id="A"/> <node id="B"/> <node id="C"/>
    <edge source="A" target="B"><data key="w">3</data></edge>
    <edge source="B" target="C"><data key="w">4</data></edge>
  </graph>
</graphml>
""",
    "gml": """\
graph [
  node [ id 0 label "A" ] node [ id 1 label "B" ] node [ id 2 label "C" ]
  edge [ source 0 target 1 weight 3 ]
  edge [ source 1 target 2 weight 4 ]
]
""",
    "gexf": """\
<gexf xmlns="http://gexf.net/1.3" version="1.3"><graph>
  <nodes> <node id="A"/> <node id="B"/> <node id="C"/> </nodes>
  <edges> <edge source="A" target="B" weight="3"/> <edge source="B" target="C" weight="4"/> </edges>
</graph></gexf>
""",
    "dot": """\
graph { A -- B [weight=3]; B -- C [weight=4] }
""",
    "newick": """\
(A:3,C:4)B;
""",
}
