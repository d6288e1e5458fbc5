// Keeps a project's pages on the device, for service_worker.js to open when there is no link.

import { inStore } from "./database.js";

const CACHE = "weir";
const bundleOf = (project) => `/projects/${project}/offline-pages/`;

// Browsers allow it only over HTTPS, or on the machine that runs the server.
export const isPossible = "serviceWorker" in navigator && "caches" in window;

async function bundles(cache) {
  const kept = (await cache.keys()).filter(({ url }) => url.endsWith("/offline-pages/"));
  return Promise.all(kept.map(async (request) => ({ project: request.url.split("/").at(-3), ...(await (await cache.match(request)).json()) })));
}

// A captive portal's page, or a file of another release, must never be kept in the place of Weir's own.
async function fetched(url, options, release) {
  const response = await fetch(url, { redirect: "error", ...options });
  const own = response.headers.get("Weir-Release");
  if (!response.ok || !own || own !== (release ?? own)) throw new Error(`${url} did not come from Weir.`);
  return response;
}

// The pages go in last, and all at once, so that an update which is cut short leaves the earlier ones whole.
async function update(cache, project) {
  const response = await fetched(bundleOf(project), { cache: "no-cache" });
  const { assets } = await response.clone().json();
  const release = response.headers.get("Weir-Release");
  const fetchedOnce = (url) => fetched(url, {}, release).catch(() => fetched(url, { cache: "reload" }, release));
  await Promise.all(assets.map(async (url) => (await cache.match(url)) ?? cache.put(url, await fetchedOnce(url))));
  await cache.put(bundleOf(project), new Response(await response.blob()));
  const needed = new Set((await bundles(cache)).flatMap((bundle) => bundle.assets));
  const stale = (await cache.keys()).filter(({ url }) => new URL(url).pathname.startsWith("/app/") && !needed.has(new URL(url).pathname));
  await Promise.all(stale.map((request) => cache.delete(request)));
}

// Resolves to whether the project's pages will open without a link.
export async function keepPages(project) {
  try {
    const cache = await caches.open(CACHE);
    const registered = navigator.serviceWorker.register("/service-worker.js");
    await Promise.allSettled([registered, update(cache, project)]);
    if (!(await cache.match(bundleOf(project))) || !(await navigator.serviceWorker.getRegistration())) return false;
    await cache.put("/field/", new Response(project)).catch(() => null);
    await navigator.serviceWorker.ready;
    return true;
  } catch {
    return false;
  }
}

// Pages that were kept for someone else would enter things in their name.
export async function handOverTo(user) {
  if (!isPossible || !(await caches.has(CACHE))) return;
  const cache = await caches.open(CACHE);
  for (const { project } of (await bundles(cache)).filter((bundle) => String(bundle.user) !== user)) {
    await cache.delete(bundleOf(project));
    await keepPages(project);
  }
}

// Drafts and the outbox stay.
export const forget = () => Promise.all([isPossible && caches.delete(CACHE), inStore("copies", "readwrite", (store) => store.clear())]);
