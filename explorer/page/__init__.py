"""The Streamlit page.

The browser's `address` holds the visitor's `place`, and the server answers with `moves`. `main`
draws the place that the `session` has: a `top_bar`, and one part. All visitors share the `cache`,
and a `worker` process runs heavy `jobs` while the visitor is `waiting`.
"""
