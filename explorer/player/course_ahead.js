// Starts the course from the server's very first answer, ahead of Streamlit. It covers the page
// until course_in_streamlit.js takes it over. page/first_picture.py puts it there.
/* global ABOUT, FIGURE, freshCourse, serveCourse */

const cover = document.getElementById("doat-ahead");
const ahead = freshCourse(cover.shadowRoot.querySelector("template"));

let isPressed = false;
cover.addEventListener("pointerdown", () => (isPressed = true), true);
for (const type of ["pointerup", "pointercancel"]) addEventListener(type, () => (isPressed = false), true);

// A move to another parent would end a drag, the table of contents, or full screen.
const isInUse = () => isPressed || Boolean(ahead.querySelector("dialog[open]") ?? document.fullscreenElement);
Object.assign(cover, { root: ahead, edition: ABOUT.edition, isInUse });
serveCourse(ahead, ABOUT, FIGURE);
