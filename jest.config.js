module.exports = {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  // `npm run test:package` runs these.
  testPathIgnorePatterns: ['<rootDir>/__tests__/package/'],
  modulePathIgnorePatterns: [
    '<rootDir>/dist/esm',
    '<rootDir>/.tmp',
    '<rootDir>/__tests__/package/tools',
  ],
  globalSetup: '<rootDir>/__tests__/support/buildIfStale.js',
  testEnvironment: '<rootDir>/__tests__/support/environment.js',
  setupFiles: ['<rootDir>/__tests__/support/seed.ts'],
  // Source imports end in .js, as native ES modules need.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['ts-jest', { tsconfig: { rootDir: '.', allowJs: true } }] },
  // By default jest leaves one core idle, which is half of a small machine.
  maxWorkers: '100%',
  // Looking up a global through jest's sandbox is slow, and the hot paths use these.
  sandboxInjectedGlobals: ['Array', 'BigInt', 'Math', 'Object', 'String', 'Symbol'],
  testTimeout: 120_000,
}
