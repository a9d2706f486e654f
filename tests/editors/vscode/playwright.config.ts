import { defineConfig } from "@playwright/test";

export default defineConfig({
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  projects: [
    { name: "native" },
    // Every feature again, but not what the server has no part in, and only one of the long programs.
    { name: "wasm", testIgnore: /grammar|locate|neighbours/, grepInvert: /slow pace|(loops|modules)\.ml comes out/ },
  ],
  use: {
    actionTimeout: 20_000,
    launchOptions: { executablePath: process.env.CHROMIUM, args: ["--disable-gpu", "--disable-quic"] },
  },
});
