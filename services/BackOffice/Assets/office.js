// Every page works without this script. It adds live progress, and keeps the chosen files when an upload is refused.
"use strict";

function follow(progress) {
  const events = new EventSource(progress.dataset.follow);
  events.onmessage = ({ data: state }) => {
    const steps = [...progress.querySelectorAll("[data-state]")];
    const current = steps.find(step => step.dataset.state === state);
    if (!current) {
      events.close();
      location.replace(location.pathname + location.search);
      return;
    }

    steps.forEach(step => step.removeAttribute("aria-current"));
    current.setAttribute("aria-current", "step");
    progress.querySelector("[role=status]").textContent = current.textContent;
  };

  // The browser reconnects by itself, unless the answer was a page, such as the one for signing in.
  events.onerror = () => events.readyState === EventSource.CLOSED && setTimeout(() => location.reload(), 5000);
}

function upload(form) {
  const [bar, button] = [form.querySelector("progress"), form.querySelector("button")];
  const answer = document.getElementById("answer");
  const request = new XMLHttpRequest();
  request.open("POST", form.action);
  request.responseType = "document";
  request.upload.onprogress = ({ loaded, total }) => bar.value = loaded / total;
  request.upload.onload = () => bar.removeAttribute("value");
  request.onloadend = () => {
    if (request.status === 200) {
      location.assign(request.responseURL);
      return;
    }

    // A refusal by the form's own page, by the error page, or none at all.
    const refusal = request.response?.querySelector("#answer, main > .empty");
    const failure = document.createElement("p");
    Object.assign(failure, { className: "notice bad", role: "alert", textContent: form.dataset.failed });
    answer.replaceChildren(...(refusal?.id ? refusal.children : [refusal ?? failure]));
    [bar.hidden, button.disabled] = [true, false];
    answer.scrollIntoView();
    drawAttention();
  };
  request.send(new FormData(form));
  [bar.hidden, button.disabled] = [false, true];
}

function drawAttention() {
  document.querySelector(".refusal")?.focus();
  for (const sheet of document.querySelectorAll(".sheet:not(.lines):has(.marked)")) {
    const beyond = sheet.querySelector(".marked").getBoundingClientRect().right - sheet.getBoundingClientRect().right;
    sheet.scrollLeft += beyond > 0 ? beyond + 40 : 0;
  }
}

function closeMenus(unless) {
  for (const menu of document.querySelectorAll(".menu[open]")) {
    menu.open = menu.contains(unless);
  }
}

document.querySelectorAll("[data-follow]").forEach(follow);
document.querySelector("form.upload")?.addEventListener("submit", event => {
  event.preventDefault();
  upload(event.target);
});
document.addEventListener("click", event => closeMenus(event.target));
document.addEventListener("focusin", event => closeMenus(event.target));
document.addEventListener("keydown", event => {
  if (event.key === "Escape") {
    document.querySelector(".menu[open] summary")?.focus();
    closeMenus(null);
  }
});
drawAttention();
