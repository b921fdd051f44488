"""The part Teach: what a teacher hands out, beside the marking of what comes back."""

from __future__ import annotations

import streamlit as st

from explorer.page.teach.handouts_panel import show_handouts
from explorer.page.teach.marking_panel import show_marking
from explorer.text import Catalogue


def show_sheets_panel(catalogue: Catalogue) -> None:
    setting, marking = st.columns([2, 3], gap="large")
    with setting:
        show_handouts(catalogue)
    with marking:
        show_marking(catalogue)
