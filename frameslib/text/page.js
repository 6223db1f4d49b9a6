// Shrink any equation or table that is wider than the page. On a narrow screen it scrolls once it is small enough.
function fit() {
  const smallest = document.querySelector(".paper") ? 0.3 : 0.7;
  const boxes = [...document.querySelectorAll(".wide")];
  for (const box of boxes) box.firstElementChild.style.zoom = "";
  const shares = boxes.map((box) => (box.scrollWidth > box.clientWidth ? box.clientWidth / box.scrollWidth : 1));
  boxes.forEach((box, i) => {
    if (shares[i] < 1) box.firstElementChild.style.zoom = Math.max(smallest, 0.97 * shares[i]);
  });
}
addEventListener("load", () => document.fonts.ready.then(fit));
addEventListener("resize", fit);
addEventListener("toggle", (event) => event.target.closest(".paper") || fit(), true);

const tick = document.getElementById("show-code");
if (tick) {
  tick.checked = !document.body.classList.contains("no-code");
  tick.onchange = () => document.body.classList.toggle("no-code", !tick.checked);
}
