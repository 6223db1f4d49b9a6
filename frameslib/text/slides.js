// Deal the blocks of #flow out to slides by their measured sizes, and then step through them.
const SHAPES = { wide: [1280, 720], square: [1080, 810] };
// The least scales of type: to share a slide, to keep a block whole, and for one that cannot be cut.
const SHARED = 0.85, WHOLE = 0.65, LAST_RESORT = 0.1;
// The scales of a figure, whose letters are 13 pixels high at 1.
const FIGURE = { least: 1.1, wanted: 1.45, most: 2.4 };
const NARROWEST_TEXT = 470, LOWEST_TEXT = 220;

const flow = document.getElementById("flow"), stage = document.querySelector("main");
const paper = document.head.appendChild(document.createElement("style"));
let shape, slides = [], at = 0, shown = 0;

function make(tag, className, ...children) {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
}

// ---- One slide: a heading over a room, which holds the text and perhaps a figure.

let slide, room, text;

function open(heading) {
  slide?.classList.remove("current");
  text = make("div", "text");
  room = make("div", "room", text);
  slide = stage.appendChild(make("section", "slide current", heading.cloneNode(true), room));
  const title = slide.firstChild;
  for (let size = parseFloat(getComputedStyle(title).fontSize); title.offsetHeight > slide.offsetHeight / 4 && size > 8; )
    title.style.fontSize = `${(size *= 0.9)}px`;
}

const tooWide = () => [...text.children].some((block) => Math.max(block.offsetWidth, block.scrollWidth) > text.clientWidth + 1);
const tooTall = () => text.scrollHeight > text.clientHeight + 1;

// Put a figure beside the text, above it or alone, as large as that allows. Returns it, unless it would be too small.
function hang(original, way, isRepeat = false) {
  const figure = original.cloneNode(true), picture = figure.querySelector("img");
  if (isRepeat) figure.replaceChildren(picture);
  const { naturalWidth, naturalHeight } = original.querySelector("img");
  const width = picture.getAttribute("width") ?? naturalWidth, height = (width * naturalHeight) / naturalWidth;
  const across = room.clientWidth - (way === "beside" ? NARROWEST_TEXT + 28 : 0);
  const down = room.clientHeight - (way === "above" ? LOWEST_TEXT : 0);
  const least = way === "alone" ? 0 : Math.min(FIGURE.least, room.clientWidth / width);
  let scale = Math.min(way === "alone" ? FIGURE.most : FIGURE.wanted, across / width, down / height);
  if (scale < least) return;
  room.className = `room ${way}`;
  room.prepend(figure);
  for (; ; scale *= 0.96) {
    Object.assign(picture.style, { width: `${width * scale}px`, height: `${height * scale}px` });
    if (figure.offsetHeight <= down || scale < 0.1) break;
  }
  if (way === "alone" || (scale >= least && !tooWide() && !tooTall())) return figure;
  figure.remove();
  room.className = "room";
}

const hangWithText = (figure, isRepeat) => hang(figure, "beside", isRepeat) ?? hang(figure, "above", isRepeat);

// Whether blocks that belong together would fit on an empty slide like this one, but not in what is left of it.
function needNewSlide(blocks) {
  const last = text.lastChild;
  if (!last || last.offsetTop + last.offsetHeight - text.offsetTop < text.clientHeight / 4) return false;
  const trial = make("div", "text", ...blocks.map((block) => block.cloneNode(true)));
  trial.style.flex = "none";
  text.append(trial);
  const isBetter = tooTall() && trial.offsetHeight <= text.clientHeight;
  trial.remove();
  return isBetter;
}

// Add a block if it fits in type no smaller than `least`. An equation joins the table of the one before it.
function put(block, least, mayShrinkToHeight = false) {
  if (room.matches(".alone")) return false;
  const isRow = block.matches("tr"), last = text.lastChild;
  const holder = isRow && last?.source === block.source ? last : isRow ? make("table", "equations", make("tbody", "")) : block;
  if (isRow) Object.assign(holder, { source: block.source }).tBodies[0].append(block);
  text.append(holder);
  block.style.fontSize = "";
  const full = parseFloat(getComputedStyle(block).fontSize);
  const fitsAt = (scale) => {
    block.style.fontSize = `${full * scale}px`;
    return !tooWide() && !(mayShrinkToHeight && tooTall());
  };
  let scale = 1;
  if (!fitsAt(1) && fitsAt(least)) while (!fitsAt((scale = Math.max(least, 0.96 * scale))) && scale > least);
  if (!tooWide() && !tooTall()) return true;
  block.remove();
  if (holder !== last) holder.remove();
  return false;
}

// ---- Cutting a block that no slide can hold. Each function takes the end off the block, and returns that end.

const headRows = (table) => (table.matches(".ruled") ? 2 : 1);

// Both parts keep the first column, and a group of columns stays together.
function cutColumns(table) {
  const spans = [...table.rows[0].cells].map((cell) => cell.colSpan);
  if (spans.length < 3) return;
  const middle = spans.slice(0, Math.ceil((spans.length + 1) / 2)).reduce((sum, span) => sum + span);
  const rest = table.cloneNode(true);
  for (const part of [table, rest])
    for (const row of part.rows) {
      let column = 0;
      for (const cell of [...row.cells]) {
        if (column && column < middle === (part === rest)) cell.remove();
        column += cell.colSpan;
      }
    }
  return rest;
}

// Both parts keep the headings.
function cutRows(table) {
  const head = headRows(table), middle = head + Math.ceil((table.rows.length - head) / 2);
  if (middle >= table.rows.length) return;
  const rest = table.cloneNode(true);
  [...table.rows].slice(middle).forEach((row) => row.remove());
  [...rest.rows].slice(head, middle).forEach((row) => row.remove());
  return rest;
}

// An equation is cut before a term.
function cutTerms(row) {
  const terms = (part) => [...part.querySelectorAll(".chain > span > span")];
  const middle = Math.ceil(terms(row).length / 2), rest = Object.assign(row.cloneNode(true), { source: row.source });
  if (middle >= terms(row).length) return;
  terms(row).slice(middle).forEach((term) => term.remove());
  terms(rest).slice(0, middle).forEach((term) => term.remove());
  for (const cell of [row.cells[3], rest.cells[0], rest.cells[1]]) cell.replaceChildren();
  return rest;
}

function cutWords(paragraph) {
  const words = [...paragraph.childNodes].flatMap((node) => node.data?.match(/\S{1,80}\s*|\s+/g) ?? [node]);
  if (words.length < 2) return;
  const rest = paragraph.cloneNode();
  rest.append(...words.splice(Math.ceil(words.length / 2)));
  paragraph.replaceChildren(...words);
  return rest;
}

// A table is cut across its columns only if it is too wide.
function cut(block) {
  if (!block.matches("table")) return block.matches("tr") ? cutTerms(block) : cutWords(block);
  text.append(block);
  const isTooWide = tooWide();
  block.remove();
  return (isTooWide && cutColumns(block)) || cutRows(block);
}

// ---- Dealing

function dealStep(heading, blocks) {
  let staying;
  // Words that lead in to a block go with it to the next slide.
  const turn = () => {
    const last = text.lastChild, leads = last?.matches("p") && /^.{0,80}[:,]$/.test(last.textContent);
    if (leads) last.remove();
    // A figure that has had no text beside it takes its slide for itself.
    if (!text.firstChild && room.querySelector("figcaption") && !room.matches(".alone")) {
      clear();
      hang(staying, "alone");
    }
    if (text.firstChild || room.querySelector("figcaption")) open(heading);
    if (leads) text.append(last);
    return staying && (room.querySelector("figure") ?? hangWithText(staying, true));
  };
  const clear = () => {
    room.querySelector("figure")?.remove();
    room.className = "room";
  };
  open(heading);
  while (blocks.length) {
    const block = blocks.shift();
    if (block.matches("figure")) {
      const mayStay = block.matches(".stays"), isLast = !blocks.length || blocks[0].matches("figure");
      staying = mayStay ? block : undefined;
      if (mayStay && !room.querySelector("figure") && (text.firstChild || !isLast) && hangWithText(block)) continue;
      if (text.firstChild || room.querySelector("figure")) open(heading);
      if (!(mayStay && !isLast && hangWithText(block))) hang(block, "alone");
      continue;
    }
    if (block.matches("p") || (block.matches(".equations") && !text.lastChild?.matches("p"))) {
      const end = block.matches("p") ? blocks.findIndex((next) => next.matches("p, figure")) : 0;
      const group = [block, ...blocks.slice(0, end < 0 ? undefined : end)];
      if (needNewSlide(group) || (group.length > 2 && needNewSlide(group.slice(0, 2)))) turn();
    }
    if (block.matches(".equations")) {
      blocks.unshift(...[...block.rows].map((row) => Object.assign(row, { source: block })));
      continue;
    }
    if (put(block, SHARED)) continue;
    if (turn() && put(block, SHARED)) continue;
    clear();
    if (put(block, WHOLE, true)) continue;
    const rest = cut(block);
    if (rest) blocks.unshift(block, rest);
    else if (!put(block, LAST_RESORT, true)) text.append(block);
  }
}

function deal() {
  stage.replaceChildren();
  for (const section of flow.children) {
    const [heading, ...originals] = section.children;
    if (section.matches(".cover")) {
      open(heading);
      slide.classList.add("cover");
      room.style.display = "flex";
      if (originals.length) hang(originals[0], "alone");
      room.style.display = "";
      continue;
    }
    dealStep(heading, originals.map((block) => (block.matches("figure") ? block : block.cloneNode(true))));
  }
  slides = [...stage.children];
  slides.forEach((each, index) => each.append(make("footer", "", `${index + 1} / ${slides.length}`)));
}

// ---- Showing

// What appears at each press, in the order of the working. A figure is there from the start.
function pieces(index) {
  return [...slides[index].querySelectorAll(".text > *")].flatMap((block) => {
    if (block.matches(".equations")) return [...block.rows];
    if (!block.matches(".ruled")) return [block];
    return [block, ...[...block.rows].slice(headRows(block) + 1)];
  });
}

function show(index, count = 1) {
  at = Math.max(0, Math.min(slides.length - 1, index));
  const all = pieces(at);
  shown = Math.max(1, Math.min(all.length, count));
  stage.querySelectorAll(".current").forEach((each) => each.classList.remove("current"));
  slides[at].classList.add("current");
  document.body.classList.toggle("at-start", at === 0);
  all.forEach((piece, place) => piece.classList.toggle("waiting", place >= shown));
  if (location.hash !== `#${at + 1}`) location.replace(`#${at + 1}`);
}

function forward() {
  if (shown < pieces(at).length) show(at, shown + 1);
  else if (at < slides.length - 1) show(at + 1);
}

function back() {
  if (shown > 1) show(at, shown - 1);
  else if (at > 0) show(at - 1, Infinity);
}

const inHash = () => (parseInt(location.hash.slice(1)) || 1) - 1;

// A 4:3 screen has slides of its own shape. On a change of shape, the block in view stays in view.
function fit() {
  const ratio = innerWidth / innerHeight, wanted = ratio > 1.1 && ratio < 1.45 ? SHAPES.square : SHAPES.wide;
  const [width, height] = wanted;
  stage.style.cssText = `--width: ${width}px; --height: ${height}px; --scale: ${Math.min(innerWidth / width, innerHeight / height)}`;
  if (wanted === shape) return;
  const inView = shape && (pieces(at)[shown - 1] ?? slides[at].querySelector("figure"))?.closest("[data-order]");
  paper.textContent = `@page { size: ${width}px ${height}px; margin: 0; }`;
  shape = wanted;
  deal();
  const same = inView && stage.querySelector(`[data-order="${inView.dataset.order}"]`);
  const index = same ? slides.indexOf(same.closest(".slide")) : inHash();
  show(index, same ? pieces(index).indexOf(same) + 1 : 1);
}

function listen() {
  const keys = { Home: () => show(0), End: () => show(Infinity, Infinity) };
  for (const key of ["ArrowRight", "ArrowDown", "PageDown", " ", "Enter"]) keys[key] = forward;
  for (const key of ["ArrowLeft", "ArrowUp", "PageUp", "Backspace"]) keys[key] = back;
  const shifted = { " ": back, ArrowRight: () => show(at + 1, Infinity), ArrowLeft: () => show(at - 1, Infinity) };
  addEventListener("keydown", (event) => {
    const action = (event.shiftKey ? shifted : keys)[event.key];
    if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
  });
  let down;
  addEventListener("mousedown", (event) => event.detail > 1 && event.preventDefault()); // quick clicks select nothing
  addEventListener("pointerdown", (event) => (down = event.isPrimary && event.button === 0 ? event : undefined));
  addEventListener("pointerup", (event) => {
    if (!down) return;
    const across = event.clientX - down.clientX, moved = Math.hypot(across, event.clientY - down.clientY);
    if (moved < 10) (event.clientX < innerWidth / 5 ? back : forward)();
    else if (event.pointerType !== "mouse" && Math.abs(across) > 40) (across > 0 ? back : forward)();
    down = undefined;
  });
  addEventListener("hashchange", () => inHash() !== at && show(inHash()));
  addEventListener("resize", () => matchMedia("print").matches || fit());
}

addEventListener("load", async () => {
  await document.fonts.load('1em "Book Math"');
  flow.querySelectorAll("section > :not(h1, h2, .equations), .equations tr").forEach((block, n) => (block.dataset.order = n));
  flow.remove();
  fit();
  listen();
  document.body.classList.add("dealt");
});
