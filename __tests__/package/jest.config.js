const unit = require('../../jest.config.js')

const [compiler] = Object.values(unit.transform)

module.exports = {
  rootDir: '../..',
  testMatch: ['<rootDir>/__tests__/package/**/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/dist/esm'],
  testEnvironment: unit.testEnvironment,
  setupFiles: unit.setupFiles,
  // Here the helpers of the other tests get the packed package too.
  moduleNameMapper: {
    '^[./]+/src$': '<rootDir>/__tests__/package/tools/node_modules/branded-uuid',
  },
  // postgres and uuid ship as ES modules only, so they are compiled too.
  transform: { '\\.ts$|node_modules/(postgres|uuid)/.*\\.js$': compiler },
  transformIgnorePatterns: ['/node_modules/(?!(postgres|uuid)/)'],
  globalSetup: '<rootDir>/__tests__/package/install.js',
  globalTeardown: '<rootDir>/__tests__/package/remove.js',
  maxWorkers: 2,
  testTimeout: 600_000,
}
