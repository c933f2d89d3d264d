// Shows how each entry is read while it is typed. Everything else is plain forms.
"use strict";

const PAUSE_MS = 250;

async function reading(field) {
  const form = field.form;
  const body = new URLSearchParams({
    token: form.elements.token.value,
    part: field.dataset.part,
    entry: field.value,
  });
  try {
    // The buttons named "action" hide the form's property of that name.
    const reply = await fetch(`${form.getAttribute("action")}/reading`, { method: "POST", body });
    return reply.ok ? await reply.text() : "";
  } catch {
    return "";
  }
}

for (const question of document.querySelectorAll(".question")) {
  const field = question.querySelector("[data-part]");
  let timer;

  question.addEventListener("input", () => {
    // The verdict was on what stood there before.
    question.className = "question edited";
    if (!field) return;
    field.removeAttribute("aria-invalid");
    clearTimeout(timer);
    timer = setTimeout(async () => {
      const typed = field.value;
      const text = await reading(field);
      if (field.value === typed) question.querySelector(".reading").textContent = text;
    }, PAUSE_MS);
  });
}
