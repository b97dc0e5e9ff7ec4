// Keys for the dashboard. Every page works without this file: a key only does what a link, field or button does.
"use strict";

document.documentElement.classList.add("has-keys");

function choose(card) {
  card?.focus({ preventScroll: true });
  card?.scrollIntoView({ block: "nearest" });
}

function move(card, step) {
  const cards = [...document.querySelectorAll(".card")];
  const inView = cards.find((other) => other.getBoundingClientRect().bottom > 0);
  choose(card ? cards[cards.indexOf(card) + step] : inView);
}

// Returns whether the key meant anything. Only the card that has the focus is ever decided about.
function press(event, card) {
  if (event.key === "/") {
    document.getElementById("search")?.focus();
  } else if (event.key === "j" || event.key === "k") {
    move(card, event.key === "j" ? 1 : -1);
  } else if (!card || event.repeat) {
    return false;
  } else if (event.key === "A" || event.key === "R") {
    // A whole run takes a second key.
    card.closest(".run")?.querySelector(`[data-run-key="${event.key}"]`)?.focus();
  } else {
    const control = [...card.querySelectorAll("[data-key]")].find((one) => one.dataset.key === event.key);
    if (!control) {
      return false;
    }
    if (control.matches("a, button")) {
      control.click();
    } else {
      control.focus();
      control.type === "number" ? control.select() : control.setSelectionRange(control.textLength, control.textLength);
    }
  }
  return true;
}

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) {
    return;
  }
  const card = event.target.closest(".card");
  if (event.key === "Escape") {
    card ? choose(card) : event.target.blur();
  } else if (!event.target.matches("input, textarea, select") && press(event, card)) {
    event.preventDefault();
  }
});
