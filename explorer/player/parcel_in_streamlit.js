// An unseen component that hands figures to course_in_streamlit.js, which may start before or after it.

export default function mount({ data }) {
  (globalThis.doatParcels ??= []).push(data);
  globalThis.doatUnpack?.();
}
