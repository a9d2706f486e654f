import { defineConfig } from "@playwright/test";

export default defineConfig({
  workers: 1,
  timeout: 115_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    actionTimeout: 15_000,
    launchOptions: { executablePath: process.env.CHROMIUM, args: ["--disable-gpu", "--disable-quic"] },
  },
});
