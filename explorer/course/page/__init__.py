"""The course as one web page."""
