// The line at the foot of the image that confirms an edit or says what went wrong.
import { byId } from "./dom.js";

let timer;

function show(text, className, milliseconds) {
  const line = Object.assign(byId("message"), { textContent: text, className, hidden: false });
  clearTimeout(timer);
  timer = setTimeout(() => {
    line.hidden = true;
  }, milliseconds);
}

export const tell = (text) => show(text, "", 2000 + 60 * text.length);

export const complain = (error) => show(error.message, "error", 10000);
