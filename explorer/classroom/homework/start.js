// Unpacks the stock of problems, and mounts the homework.
import { bytesIn, gunzipped } from "../../player/packed.js";
import { Homework } from "./homework.js";

const root = document.querySelector(".doat");
root.homework = new Homework(root, await gunzipped(bytesIn(document.getElementById("stock"))).json());
