"""The Streamlit page.

`main` lays it out, with a module for each tab. `session` is one visitor's state and `address` its
link. All visitors share the `cache`, and a `worker` process runs heavy `jobs` while
the visitor is `waiting`.
"""
