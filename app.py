"""Start the explorer with: streamlit run app.py"""

import sys

import streamlit as st

from explorer.page.launch import follow_flags
from explorer.page.server import APP

follow_flags(sys.argv[1:])
app = st.App(**APP)  # Streamlit looks for this very call
