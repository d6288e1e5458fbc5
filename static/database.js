// The browser's database, which it may close at any time, most often while the page is in the background.

const STORES = ["entries", "copies"];
const PATIENCE_MS = 5000;
let opening = null;

function open() {
  return (opening ??= new Promise((resolve, reject) => {
    const request = indexedDB.open("weir", 1);
    request.onupgradeneeded = () => STORES.forEach((name) => request.result.createObjectStore(name));
    request.onerror = reject;
    request.onsuccess = () => {
      request.result.onversionchange = () => request.result.close();
      resolve(request.result);
    };
  }));
}

async function attempt(name, mode, work) {
  const transaction = (await open()).transaction(name, mode, { durability: name === "entries" ? "strict" : "default" });
  work(transaction.objectStore(name));
  await new Promise((resolve, reject) => Object.assign(transaction, { oncomplete: resolve, onabort: reject }));
}

// Resolves to whether the work was committed. It may be called twice, the second time on a new connection.
export async function inStore(name, mode, work) {
  for (let tries = 0; tries < 2; tries++) {
    const outOfPatience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, "late"));
    const outcome = await Promise.race([attempt(name, mode, work), outOfPatience]).catch(() => "failed");
    if (!outcome) return true;
    opening = null;
    if (outcome === "late") break;
  }
  return false;
}
