"""Start the explorer with: streamlit run app.py"""

import sys

import streamlit as st

from explorer.page.first_picture import MIDDLEWARE
from explorer.page.launch import follow_flags, open_browser
from explorer.page.main import show_page

follow_flags(sys.argv[1:])
if __name__ == "__main__":  # Streamlit runs this file for each visitor,
    show_page()
else:  # and imports it once, to start the server.
    app = st.App(__file__, middleware=MIDDLEWARE, lifespan=open_browser)
