module.exports = {
  testMatch: ["<rootDir>/test/**/*.test.js"],
  transform: {
    "\\.ts$": [
      "ts-jest",
      {
        tsconfig: {
          module: "CommonJS",
          moduleResolution: "Node",
          isolatedModules: true,
          esModuleInterop: true,
          target: "ES2020",
        },
      },
    ],
  },
  // Jest's way to a global is slow, and the engine asks for these millions of times.
  sandboxInjectedGlobals: ["Math", "Number", "String", "Object", "Array", "Map", "Set"],
  globalSetup: "<rootDir>/test/support/chromium.js",
  modulePathIgnorePatterns: ["<rootDir>/build", "<rootDir>/dist"],
  // Browser tests share two cores with Chromium on a small machine.
  testTimeout: 120_000,
  maxWorkers: 2,
};
