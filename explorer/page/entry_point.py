"""What `doat` has Streamlit run, as an installed package has no app.py."""

import streamlit as st

from explorer.page.first_picture import MIDDLEWARE
from explorer.page.launch import open_browser
from explorer.page.main import show_page

if __name__ == "__main__":
    show_page()
else:
    app = st.App(__file__, middleware=MIDDLEWARE, lifespan=open_browser)
