"""The Streamlit page. `main.show_page` runs on every interaction."""
