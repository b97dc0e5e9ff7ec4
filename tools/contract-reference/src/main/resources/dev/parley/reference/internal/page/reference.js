"use strict";

document.addEventListener("click", async ({ target }) => {
  if (target.dataset.choose) {
    // Every example changes its height, so the one that was clicked is held in place.
    const top = target.getBoundingClientRect().top;
    document.documentElement.dataset.language = target.dataset.choose;
    scrollBy(0, target.getBoundingClientRect().top - top);
  } else if (target.matches(".copy")) {
    const call = target.closest("figure").querySelector(`[data-call=${document.documentElement.dataset.language}]`);
    try {
      await navigator.clipboard.writeText(call.textContent);
      target.textContent = "Copied";
      setTimeout(() => (target.textContent = "Copy"), 1500);
    } catch {
      getSelection().selectAllChildren(call);
    }
  }
});

document.querySelector("nav input").addEventListener("input", ({ target }) => {
  const wanted = target.value.trim().toLowerCase();
  for (const group of document.querySelectorAll("nav div")) {
    const [chapter, ...entries] = group.children;
    const matches = (link) => `${link.textContent} ${link.title}`.toLowerCase().includes(wanted);
    entries.forEach((link) => (link.hidden = !matches(link) && !matches(chapter)));
    group.hidden = !matches(chapter) && entries.every((link) => link.hidden);
  }
});

// The server makes the request, since a browser would not send a cookie header or show a redirect.
document.addEventListener("submit", async (event) => {
  event.preventDefault();
  const shown = event.target.querySelector("pre");
  try {
    const response = await fetch("/try", {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(Object.fromEntries(new FormData(event.target))),
    });
    shown.textContent = await response.text();
  } catch {
    shown.textContent = "No response. Is parley docs --serve still running?";
  }
  shown.hidden = false;
});
