// A page that updates itself must say when it no longer can.

const lost = document.getElementById("link-lost");
let shown = null;

document.addEventListener("htmx:afterRequest", ({ detail }) => {
  lost.hidden = detail.xhr.status >= 200 && detail.xhr.status < 300;
});

document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const answeredBy = new URL(detail.xhr.responseURL).pathname;
  if (answeredBy !== new URL(detail.pathInfo.requestPath, location).pathname) {
    // Signed out: a reload goes to the sign-in page, and comes back here afterwards.
    detail.shouldSwap = false;
    location.reload();
  } else if ("skipUnchanged" in detail.target.dataset) {
    // Swapping in the same text would only throw away the reader's focus and selection.
    const text = new DOMParser().parseFromString(detail.xhr.response, "text/html").getElementById(detail.target.id)?.textContent;
    shown ??= detail.target.textContent;
    if (!text || text === shown) detail.shouldSwap = false;
    else shown = text;
  }
});
