"""Start the explorer with: streamlit run app.py"""

import sys

from explorer.page.launch import follow_flags
from explorer.page.main import show_page

follow_flags(sys.argv[1:])
show_page()
