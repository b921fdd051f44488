"""Downloads of what stands in the fields, also if it was typed without Enter.

Streamlit's download button holds the file of the run that drew it, and so is one run behind a field
that is left by clicking it. A plain button's click comes after the field's value. So the visitor
presses a plain one, and a script presses a hidden download button once the file is made.
"""

from __future__ import annotations

import uuid
from functools import partial
from typing import Any

import streamlit as st

_PRESS_ONCE = """
<style>.st-key-KEY, div:has(> .st-key-KEY) { display: none; }</style>
<script>
(function press(triesLeft) {
  const button = document.querySelector(".st-key-KEY button:enabled");
  if (globalThis["KEY"]) return;
  if (button) {
    globalThis["KEY"] = true;
    button.click();
  } else if (triesLeft > 0) setTimeout(press, 50, triesLeft - 1);
})(1200);
</script>
"""


class Downloads:
    """Of one panel. Draw the buttons before any wait, or they could vanish in mid-click."""

    def __init__(self, panel: str) -> None:
        self._panel = panel
        self._state: dict[str, Any] = st.session_state.setdefault(f"downloads {panel}", {})

    def button(self, label: str, file: str, **look: Any) -> None:
        ask = partial(self._state.update, wanted=file)
        st.button(label, f"download {self._panel} {file}", on_click=ask, **look)

    def forget(self) -> None:
        self._state.clear()

    @property
    def wanted(self) -> str | None:
        return self._state.get("wanted")

    def send(self, files: dict[str, tuple[str, bytes]]) -> None:
        """`files` have a name and data, by what `button` calls them. One that failed is absent."""
        if file := files.get(self.wanted or ""):
            self._state["sent"] = f"download-{uuid.uuid4().hex}", file
        self._state.pop("wanted", None)
        if "sent" in self._state:  # in later runs too, which may overtake this one
            key, (name, data) = self._state["sent"]
            with st.container(key=key):
                st.download_button(name, data, name, key=f"{key} button", on_click="ignore")
                st.html(_PRESS_ONCE.replace("KEY", key), unsafe_allow_javascript=True)
