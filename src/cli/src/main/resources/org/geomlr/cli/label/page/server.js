// Calls to geomlr. A failure is an Error whose message is a sentence for the user.

const RESTARTED = 410;
const STARTING = 503;
const RETRY_MILLISECONDS = 1000;

let session = "";

export const address = (path, query = {}) => `/api/${path}?${new URLSearchParams({ ...query, session })}`;

async function call(path, query, options) {
  const response = await fetch(address(path, query), options).catch((cause) => {
    const lost = options?.method === "POST" ? ", so that was not saved" : "";
    throw Object.assign(new Error(`geomlr does not answer${lost}.`, { cause }), { offline: true });
  });
  if (response.status === RESTARTED) location.reload();
  if (!response.ok)
    throw Object.assign(new Error((await response.json()).error), { offline: response.status === STARTING });
  return response;
}

export const get = async (path, query, options) => (await call(path, query, options)).json();

export const picture = async (path, query) => (await call(path, query)).blob();

export async function post(path, body) {
  const options = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  return (await call(path, {}, options)).json();
}

/** What stays the same while geomlr runs: the image, its bands and the label file. */
export async function connect() {
  const setup = await get("setup");
  session = setup.session;
  return setup;
}

const pause = () => new Promise((resume) => setTimeout(resume, RETRY_MILLISECONDS));

const shown = () => new Promise((resume) => document.addEventListener("visibilitychange", resume, { once: true }));

/** Reports each new state, for ever. A hidden tab waits, as a browser allows one server only six connections. */
export async function watch(onState, onFailure) {
  for (let seen = -1; ; ) {
    try {
      const state = await get("state", { seen });
      seen = state.count;
      onState(state);
    } catch (error) {
      seen = -1;
      onFailure(error);
      await pause();
    }
    if (document.hidden) await shown();
  }
}
