// Puts the manual's pictures into dist/: as files for the walkthrough, and inside a copy of the README, because an
// extension's page shows no picture from a file.
import fs from "node:fs";

const images = "../../docs/images";
fs.cpSync(images, "dist/images", { recursive: true, filter: (file) => !file.endsWith("playground.png") });
const readme = fs.readFileSync("README.md", "utf8").replace(/\]\((\S+\.png)\)/g, (_, file) => {
  return `](data:image/png;base64,${fs.readFileSync(file, "base64")})`;
});
fs.writeFileSync("dist/README.md", readme);
