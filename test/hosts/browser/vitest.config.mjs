import { playwright } from "@vitest/browser-playwright";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // With the cache of the other set-up, Vite finds `buffer` late and reloads the page.
  cacheDir: `node_modules/.vite-${process.env.SET_UP}`,
  test: {
    globals: true,
    testTimeout: 120_000,
    setupFiles: [process.env.SET_UP, "setup.mjs"],
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      api: { host: "127.0.0.1" },
      provider: playwright({ launchOptions: { executablePath: process.env.CHROMIUM } }),
      instances: [{ browser: "chromium" }],
    },
  },
});
