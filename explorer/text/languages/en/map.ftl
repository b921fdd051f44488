### A graph whose vertices have positions.

# The switch that shows the graph at those positions.
map-view = Map
