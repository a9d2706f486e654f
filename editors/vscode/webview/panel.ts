// Joins the shared views to VS Code.
import type { ToPage } from "../../shared/protocol";
import { mount } from "../../shared/views/page";

const extension = acquireVsCodeApi();
const receive = mount(document.body, (message) => extension.postMessage(message));
window.addEventListener("message", ({ data }: MessageEvent<ToPage>) => receive(data));
