"""The tab Draw. A drawing lives in the browser, and Streamlit only hands it the open graph.

`drawing.js` has the edits, `sheet.js` shows them, and `gestures.js` makes them. `desk.js` keeps the
drawing and its address, and asks for the `verdict`: the graph that it makes, or what it lacks.
"""
