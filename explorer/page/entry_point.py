"""What `doat` has Streamlit run, as an installed package has no app.py."""

from explorer.page.main import show_page

if __name__ == "__main__":
    show_page()
