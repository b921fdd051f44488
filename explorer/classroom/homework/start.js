// Unpacks the stock of problems, and mounts the homework.
import { Homework } from "./homework.js";

async function unpackedStock() {
  const packed = Uint8Array.from(atob(document.getElementById("stock").textContent), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

const root = document.querySelector(".doat");
unpackedStock().then((homework) => (root.homework = new Homework(root, homework)));
