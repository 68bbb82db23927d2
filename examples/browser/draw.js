// Draws geometries of the model on a canvas, with x and y as they are: no projection.
// As RFC 7946 §3.1.1 has it, edges are straight, so one that is not cut at the antimeridian runs across the map.
const MARGIN = 48;

/** Returns a function that draws one geometry, at the scale that fits `extent` (a Rect) on the canvas. */
export function painter(canvas, extent) {
  const pen = canvas.getContext("2d");
  const fit = Math.min((canvas.width - 2 * MARGIN) / extent.width, (canvas.height - 2 * MARGIN) / extent.height);
  const scale = Number.isFinite(fit) ? fit : 1; // a single point has no size
  const { center } = extent;
  const place = ({ x, y }) => [canvas.width / 2 + (x - center.x) * scale, canvas.height / 2 - (y - center.y) * scale];
  pen.fillStyle = pen.strokeStyle = getComputedStyle(canvas).color;
  pen.lineWidth = 1.5;
  pen.lineJoin = "round";

  function trace(line) {
    let previous;
    for (const coord of line) {
      pen[previous ? "lineTo" : "moveTo"](...place(coord));
      previous = coord;
    }
  }

  return function draw(shape) {
    if (shape.isEmpty()) return;
    pen.beginPath();
    if (shape.kind === "Point") pen.arc(...place(shape), 5, 0, 2 * Math.PI);
    else if (shape.kind === "LineString") trace(shape);
    else if (shape.kind === "Polygon") for (const ring of shape) trace(ring);
    else {
      for (const part of shape) draw(part);
      return;
    }
    pen.globalAlpha = 0.2;
    if (shape.kind !== "LineString") pen.fill("evenodd");
    pen.globalAlpha = 0.9;
    pen.stroke();
  };
}

export function clear(canvas) {
  canvas.getContext("2d").clearRect(0, 0, canvas.width, canvas.height);
}
