"""The app: the `server`, its own `routes`, and the parts that Streamlit draws.

The browser's `address` holds the visitor's `place`, and Streamlit answers with `moves`. `main`
draws the place that the `session` has: a `top_bar`, and `explore` or `teach`.
"""
