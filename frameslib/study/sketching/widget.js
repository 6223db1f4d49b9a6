// The board for a sketch. It draws and drags, and asks Python for every verdict. All words go in as text.
// A value is a share of the reach, positive to the member's right. Each member has three: start, middle and end.

const MIDDLE = 1;
const PIXELS = 96 / 72;
const STEP = 0.1;
const NARROW = 480; // px: below this, the phone's layout
const TOGETHER = 10; // px: two handles as near as this to the pointer are told apart by the way that it moves
const HELP = "Drag each handle to the tension side, to any scale. Or use Tab, the arrow keys and 0.";
const SWAYS = { left: "← Left", none: "None", right: "Right →" };
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
const along = (point, way, distance) => [point[0] + way[0] * distance, point[1] + way[1] * distance];
const clamp = (value) => Math.max(-1, Math.min(1, Math.round(value * 1000) / 1000));

function add(parent, tag, attributes = {}, words = "") {
  const isSvg = tag === "svg" || parent instanceof SVGElement;
  const made = isSvg ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.textContent = words;
  return parent.appendChild(made);
}

// The ordinates. A middle follows the line between its ends until it is moved off that line.
class Ordinates {
  constructor(board, saved) {
    this.board = board;
    this.clear();
    Object.assign(this, structuredClone(saved));
  }

  clear() {
    this.values = this.board.members.map(() => [0, 0, 0]);
    this.follows = this.board.members.map(() => true);
    this.sway = null;
  }

  chord(member) {
    return (this.values[member][0] + this.values[member][2]) / 2;
  }

  // The values to which a handle snaps: a straight line or a balanced joint, and zero.
  stops(member, where) {
    if (where === MIDDLE) return [this.chord(member), 0];
    const isThis = ([m, w]) => m === member && w === where;
    const joint = this.board.joints.find((ends) => ends.some(isThis));
    if (!joint) return [0];
    const others = joint.filter((end) => !isThis(end));
    return [-others.reduce((sum, [m, w, sign]) => sum + sign * this.values[m][w], 0) / joint.find(isThis)[2], 0];
  }

  set(member, where, value) {
    this.values[member][where] = clamp(value);
    if (where === MIDDLE) this.follows[member] = Math.abs(value - this.chord(member)) < 0.001;
    if (this.follows[member]) this.values[member][MIDDLE] = this.chord(member);
  }

  drag(member, where, value) {
    const [nearest] = this.stops(member, where).sort((a, b) => Math.abs(a - value) - Math.abs(b - value));
    this.set(member, where, Math.abs(nearest - value) <= this.board.snap ? nearest : value);
  }

  // A key moves one step, but halts at any stop on the way.
  step(member, where, change) {
    const from = this.values[member][where];
    const ahead = this.stops(member, where).map((stop) => (stop - from) / change);
    this.set(member, where, from + change * Math.min(1, ...ahead.filter((share) => share > 0.02)));
  }

  curve(member) {
    const [start, middle, end] = this.values[member];
    const { shares, form } = this.board.members[member];
    return shares.map((share, i) => start + (end - start) * share + (middle - this.chord(member)) * form[i]);
  }

  words(member, where) {
    const value = this.values[member][where];
    const size = Math.round(100 * Math.abs(value));
    return size ? `${size}, tension on the ${this.board.members[member].faces[Number(value > 0)]} face` : "zero";
  }
}

class Pad {
  constructor(model, el) {
    this.model = model;
    this.board = model.get("board");
    this.drawn = new Ordinates(this.board, model.get("drawn"));
    this.layout = this.board.layouts[0];
    this.reply = {};
    this.hints = 0;
    // The class keeps MathJax away from any dollar signs in the reader's names.
    this.root = add(el, "div", { class: "fl-sketch mathjax_ignore", role: "group" });
    this.root.setAttribute("aria-label", this.board.title || "A sketch of the bending moments");
    if (this.board.title) add(this.root, "p", { class: "fl-title" }, this.board.title);
    add(this.root, "p", { class: "fl-help" }, HELP);
    const pictures = add(this.root, "div", { class: "fl-pictures" });
    this.loaded = add(pictures, "img", { class: "fl-loaded", draggable: false });
    this.paper = add(pictures, "div", { class: "fl-paper" });
    this.bare = add(this.paper, "img", { alt: "", draggable: false });
    this.svg = add(this.paper, "svg", { "aria-hidden": true });
    this.handles = this.board.members.flatMap(({ places }, m) => places.map((place, w) => this.handle(m, w, place)));
    this.key = add(this.root, "p", { class: "fl-key" });
    for (const [kind, words] of [["mine", "Your sketch"], ["true", "True moments"], ["shape", "Deflected shape"]]) {
      add(this.key, "span", { class: `fl-${kind}` }, words);
    }
    this.controls();
    this.status = add(this.root, "div", { class: "fl-status", role: "status" });
  }

  controls() {
    const row = add(this.root, "div", { class: "fl-controls" });
    const button = (parent, words, act) => {
      const made = add(parent, "button", { type: "button" }, words);
      made.addEventListener("click", act);
      return made;
    };
    this.sways = add(row, "div", { role: "group", "aria-label": "Which way does it sway?" });
    this.sways.hidden = !this.board.asksSway;
    add(this.sways, "span", {}, "Sway:");
    this.swayButtons = Object.entries(SWAYS).map(([sway, words]) => [
      sway,
      button(this.sways, words, () => this.change(() => (this.drawn.sway = this.drawn.sway === sway ? null : sway))),
    ]);
    const actions = add(row, "div");
    button(actions, "Check", () => this.ask("check")).classList.add("fl-main");
    button(actions, "Hint", () => this.ask("hint"));
    button(actions, "Show me", () => this.ask("show"));
    button(actions, "Clear", () => {
      this.hints = 0;
      this.hear({ lines: [] });
      this.change(() => this.drawn.clear());
    });
  }

  handle(member, where, place) {
    const node = add(this.paper, "div", { class: "fl-handle", role: "slider", tabindex: 0 });
    const range = { "aria-label": `Moment at ${place}`, "aria-valuemin": -100, "aria-valuemax": 100 };
    const right = this.layout.rights[member][where];
    range["aria-orientation"] = Math.abs(right[0]) > Math.abs(right[1]) ? "horizontal" : "vertical";
    for (const [name, value] of Object.entries(range)) node.setAttribute(name, value);
    node.dataset.lmSuppressShortcuts = true; // or JupyterLab would take the arrows to change cells
    const handle = { node, member, where, right };
    node.addEventListener("pointerdown", (event) => this.grab(event));
    node.addEventListener("keydown", (event) => this.press(event, handle));
    return handle;
  }

  // An arrow moves a handle the way that it points. One that points along the member raises or lowers the value.
  press(event, { member, where, right }) {
    const arrow = ARROWS[event.key];
    if ((!arrow && event.key !== "0") || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    if (!arrow) return this.change(() => this.drawn.set(member, where, 0));
    const sense = Math.abs(dot(arrow, right)) > 0.2 ? Math.sign(dot(arrow, right)) : arrow[0] - arrow[1];
    this.change(() => this.drawn.step(member, where, sense * STEP));
  }

  // Targets the size of a finger overlap, so the nearest handle is taken, whichever of them was hit.
  grab(down) {
    if (down.button || !down.isPrimary) return;
    down.preventDefault();
    const target = down.currentTarget;
    const distance = ({ node }) => {
      const box = node.getBoundingClientRect();
      return Math.hypot(box.x + box.width / 2 - down.clientX, box.y + box.height / 2 - down.clientY);
    };
    const sorted = [...this.handles].sort((a, b) => distance(a) - distance(b));
    const near = sorted.filter((handle) => distance(handle) <= distance(sorted[0]) + TOGETHER);
    const reach = (this.layout.reach * this.paper.getBoundingClientRect().width) / this.layout.bare.width;
    let held, from;
    const move = (event) => {
      if (event.pointerId !== down.pointerId) return;
      const moved = [event.clientX - down.clientX, event.clientY - down.clientY];
      if (!held && Math.hypot(...moved) < 3) return;
      if (!held) {
        const fit = ({ right }) => Math.abs(dot(right, moved)) / Math.hypot(...moved);
        held = near.reduce((best, handle) => (fit(handle) > fit(best) + 0.2 ? handle : best));
        from = this.drawn.values[held.member][held.where];
        held.node.focus({ preventScroll: true });
      }
      this.drawn.drag(held.member, held.where, from + dot(held.right, moved) / reach);
      this.unmark();
    };
    const release = () => {
      target.removeEventListener("pointermove", move);
      if (held) this.change(() => {});
    };
    sorted[0].node.focus({ preventScroll: true });
    target.setPointerCapture(down.pointerId);
    target.addEventListener("pointermove", move);
    target.addEventListener("lostpointercapture", release, { once: true });
  }

  change(act) {
    act();
    this.unmark();
    const { values, follows, sway } = this.drawn;
    this.model.set("drawn", structuredClone({ values, follows, sway }));
    this.model.save_changes();
  }

  // The last verdict stays in view to work from, but it no longer speaks for the sketch.
  unmark() {
    this.status.classList.add("fl-stale");
    this.draw();
  }

  ask(button) {
    const { values, sway } = this.drawn;
    this.model.send({ button, values, sway, hints: this.hints, asksSway: this.board.asksSway });
    this.hints += button === "hint";
    clearTimeout(this.waiting);
    const silence = { lines: ["Python has not answered yet. If no cell is running, run this one again."] };
    this.waiting = setTimeout(() => this.hear(silence), 4000);
  }

  hear(reply) {
    clearTimeout(this.waiting);
    this.reply = { ...reply, values: structuredClone(this.drawn.values), sway: this.drawn.sway };
    this.status.classList.remove("fl-stale");
    this.status.replaceChildren();
    for (const line of reply.lines) add(this.status, "p", {}, line);
    this.draw();
  }

  fit(width) {
    this.layout = this.board.layouts[Number(width > 0 && width < NARROW)];
    const { bare, loaded } = this.layout;
    Object.assign(this.loaded, { src: loaded.source, alt: `The loads: a ${loaded.words}` });
    this.loaded.style.width = `${loaded.width * PIXELS}px`;
    this.bare.src = bare.source;
    Object.assign(this.paper.style, { width: `${bare.width * PIXELS}px`, aspectRatio: bare.width / bare.height });
    this.svg.setAttribute("viewBox", `0 0 ${bare.width} ${bare.height}`);
    this.draw();
  }

  draw() {
    const { axes, rights, reach, bare } = this.layout;
    const { overlay, marked = [] } = this.reply;
    const line = (kind, points, tag = "polyline") => add(this.svg, tag, { class: `fl-${kind}`, points: points.join(" ") });
    const offset = (m, values) => values.map((value, i) => along(axes[m][i + 3], rights[m][i + 3], reach * value));
    const axis = (m) => axes[m].slice(3);
    this.svg.replaceChildren();
    const curves = axes.map((_, m) => offset(m, this.drawn.curve(m)));
    curves.forEach((curve, m) => line("mine", [...curve, ...axis(m).reverse()], "polygon"));
    overlay?.moments.forEach((values, m) => line("true", [axis(m)[0], ...offset(m, values), axis(m).at(-1)]));
    overlay?.shapes.forEach((moves, m) => line("shape", moves.map((move, i) => along(axis(m)[i], move, reach))));
    for (const { node, member, where, right } of this.handles) {
      const value = this.drawn.values[member][where];
      const at = along(axes[member][where], right, reach * value);
      // An end's handle stands clear of the joint, and a stalk ties it to the ordinate that it moves.
      if (where !== MIDDLE) line("stalk", [at, curves[member].at(where ? -1 : 0)]);
      Object.assign(node.style, { left: `${(100 * at[0]) / bare.width}%`, top: `${(100 * at[1]) / bare.height}%` });
      node.setAttribute("aria-valuenow", Math.round(100 * value));
      node.setAttribute("aria-valuetext", this.drawn.words(member, where));
      const isMarked = marked.some(([m, w]) => m === member && w === where);
      node.setAttribute("aria-invalid", isMarked && value === this.reply.values[member][where]);
    }
    for (const [sway, button] of this.swayButtons) button.setAttribute("aria-pressed", sway === this.drawn.sway);
    this.sways.classList.toggle("fl-wrong", Boolean(this.reply.isSwayWrong) && this.reply.sway === this.drawn.sway);
    this.key.hidden = !overlay;
  }
}

export default {
  render({ model, el }) {
    const pad = new Pad(model, el);
    const hear = (reply) => pad.hear(reply);
    const watcher = new ResizeObserver(([entry]) => requestAnimationFrame(() => pad.fit(entry.contentRect.width)));
    pad.fit(0);
    model.on("msg:custom", hear);
    watcher.observe(pad.root);
    return () => {
      model.off("msg:custom", hear);
      watcher.disconnect();
    };
  },
};
