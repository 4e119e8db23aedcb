const shared = { preset: "ts-jest", setupFilesAfterEnv: ["<rootDir>/setup.ts"] };

module.exports = {
  projects: [
    { ...shared, displayName: "node", testEnvironment: "node" },
    { ...shared, displayName: "jsdom", testEnvironment: "jsdom" },
  ],
};
