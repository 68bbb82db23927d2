import { encodeFeatures, Rect, readFeatures } from "geojson-serde";
import { clear, painter } from "./draw.js";
import { Place } from "./struct.js";

const $ = (id) => document.getElementById(id);
const count = (n) => `${n.toLocaleString("en")} feature${n === 1 ? "" : "s"}`;

/** Messages quote the file, so they go in as text and never as HTML. */
function say(id, text) {
  $(id).textContent = text;
  $(id).hidden = text === "";
}

/** A file's chunks can come with no break between them, so the page is given time to paint and take clicks. */
let lastBreath = 0;
async function breathe(signal) {
  if (!document.hidden && performance.now() - lastBreath > 50) {
    await new Promise((resolve) => setTimeout(resolve));
    lastBreath = performance.now();
  }
  signal.throwIfAborted();
}

/** One pass over the file. Only a batch of features is in memory at a time. */
function read(file, doing, options) {
  return readFeatures(file, Place, {
    ...options,
    onProgress({ bytes, totalBytes, features }) {
      if (options.signal.aborted) return;
      $("progress").value = totalBytes ? bytes / totalBytes : 0;
      say("status", `${doing} ${file.name}: ${count(features)}`);
    },
  });
}

/** The first pass checks the file and finds its extent, and the second draws it. */
async function show(file, signal) {
  const onWarning = ({ message }) => signal.aborted || say("warning", message);
  const [min, max] = [
    [Infinity, Infinity],
    [-Infinity, -Infinity],
  ];
  let total = 0;
  for await (const places of read(file, "Reading", { signal, onWarning }).batches()) {
    total += places.length;
    for (const place of places) {
      const box = place.geometry?.boundingRect();
      if (!box) continue;
      min[0] = Math.min(min[0], box.min.x);
      min[1] = Math.min(min[1], box.min.y);
      max[0] = Math.max(max[0], box.max.x);
      max[1] = Math.max(max[1], box.max.y);
    }
    await breathe(signal);
  }
  if (min[0] <= max[0]) {
    const draw = painter($("map"), new Rect(min, max));
    for await (const places of read(file, "Drawing", { signal }).batches()) {
      await breathe(signal);
      for (const place of places) if (place.geometry) draw(place.geometry);
    }
  }
  return total;
}

/** The file as a FeatureCollection in UTF-8. Each chunk becomes a Blob, which the browser may keep on disk. */
async function exported(file, signal) {
  const parts = [];
  for await (const chunk of encodeFeatures(read(file, "Exporting", { signal }), Place)) {
    parts.push(new Blob([chunk]));
    await breathe(signal);
  }
  return new Blob(parts, { type: "application/geo+json" });
}

let current;
async function open(file) {
  if (!file) return;
  current?.abort();
  current = new AbortController();
  const { signal } = current;
  URL.revokeObjectURL($("export").href);
  $("export").hidden = $("hint").hidden = true;
  for (const id of ["status", "error", "warning"]) say(id, "");
  clear($("map"));
  try {
    const total = await show(file, signal);
    const blob = await exported(file, signal);
    signal.throwIfAborted();
    $("export").href = URL.createObjectURL(blob);
    $("export").download = `${file.name.replace(/(\.\w+)?(\.gz)?$/i, "")}-export.geojson`;
    $("export").hidden = false;
    say("status", `${file.name}: ${count(total)}`);
  } catch (error) {
    if (signal.aborted) return; // another file has taken over
    $("progress").value = 0;
    $("hint").hidden = false;
    clear($("map"));
    say("status", "");
    say("error", error.message);
  }
}

$("file").addEventListener("change", ({ target }) => {
  open(target.files[0]);
  target.value = ""; // so that the same file can be chosen again
});
for (const type of ["dragover", "dragleave", "drop"])
  document.addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle("dragging", type === "dragover");
    if (type === "drop") open(event.dataTransfer.files[0]);
  });
