import { complain } from "./messages.js";
import { Page } from "./page.js";
import { connect, get, watch } from "./server.js";

// Whatever else goes wrong still appears in words.
window.addEventListener("error", (event) => complain(event));
window.addEventListener("unhandledrejection", (event) => complain(event.reason));

const page = new Page(await connect(), await get("state", { seen: -1 }));
watch(
  (state) => page.receive(state),
  (error) => page.lose(error),
);
