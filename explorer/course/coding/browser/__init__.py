"""The editor, and the judge under Brython."""
