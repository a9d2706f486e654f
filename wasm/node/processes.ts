import { codeOf } from "../host";

export function isVisible(id: number): boolean {
  try {
    return id > 0 && process.kill(id, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}
