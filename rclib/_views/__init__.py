"""Views of a sheet: HTML, SVG, plotly, text, JSON and ipywidgets."""
