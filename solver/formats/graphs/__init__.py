"""Files with a grammar of their own: node-link JSON, GraphML, GML, GEXF, DOT and Newick.

Each module offers one function from text to a Draft.
"""
