"""Start the explorer with: streamlit run app.py"""

from explorer.page.main import show_page

show_page()
