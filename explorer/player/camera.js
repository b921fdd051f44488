// Fits a scene's panels into the figure. drawing/framing.py does the same for exports.

const PANEL_WIDTH = 1000;
const LEAST_FOR_TWO = 520; // pixels, for panels side by side
export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

// The boxes of the graph and of the plot.
export function splitFigure(view, width, height, hasPlot) {
  const box = (left, top, right, bottom) => ({ left, top, right, bottom });
  if (!hasPlot) {
    const spare = (height * (1 - view.share_alone)) / 2;
    return [box(0, spare, width, height - spare), box(0, 0, 0, 0)];
  }
  if (view.beside && width > 1.15 * height && (width > LEAST_FOR_TWO || height < LEAST_FOR_TWO / 2)) {
    const x = view.share * width;
    return [box(0, 0, x, height), box(x, 0, width, height)];
  }
  const y = (view.beside ? view.share + 0.03 : view.share) * height;
  return [box(0, 0, width, y), box(0, y, width, height)];
}

export class Camera {
  // `look` is the user's own {zoom, x, y}, which takes the place of a close-up on `focus`.
  constructor(panel, box, width, focus, look, unit) {
    const widest = box.bottom - box.top < 330 * unit ? 52 : Infinity; // a low box needs its height
    const [sides, above, below] = panel.margins.map((margin) => unit * Math.min(margin, widest));
    const [across, down] = [box.right - box.left - 2 * sides, box.bottom - box.top - above - below];
    let [span, middle] = [width, width / 2];
    if (look) {
      [span, middle] = [width / look.zoom, look.x * width];
    } else if (focus && panel.detail * width * unit > 1.25 * across) {
      span = across / (panel.detail * unit);
      while (span < 1.5 * (focus[1] - focus[0])) span *= 2;
      span = Math.min(span, width);
      middle = (Math.round((focus[0] + focus[1]) / 2 / (span / 4)) * span) / 4; // so that it seldom moves
    }
    middle = clamp(middle, span / 2, width - span / 2);
    const zoom = width / span;
    let [xScale, yScale, yMiddle] = [across / span, down / panel.height, 0.5];
    if (panel.keeps_shape) {
      xScale = yScale = zoom * Math.min(across / width, yScale);
      yMiddle = clamp(look?.y ?? 0.5, 0.5 / zoom, 1 - 0.5 / zoom);
    }
    Object.assign(this, { box, unit, xScale, yScale, zoom, middle: middle / width });
    this.left = box.left + sides + across / 2 - middle * xScale;
    this.top = box.top + above + down / 2 - yMiddle * panel.height * yScale;
  }

  see(x, y) {
    return [this.left + x * this.xScale, this.top + y * this.yScale];
  }

  atShare(x, y) {
    const { left, top, right, bottom } = this.box;
    return [left + x * (right - left), top + y * (bottom - top)];
  }

  holds(x, y) {
    return x >= this.box.left && x <= this.box.right && y >= this.box.top && y <= this.box.bottom;
  }

  radius([most, across = Infinity, down = Infinity]) {
    const room = 0.46 * Math.min(across * this.xScale, down * this.yScale);
    return Math.min(most * this.unit, Math.max(room, 2.2));
  }
}
