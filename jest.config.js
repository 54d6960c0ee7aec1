module.exports = {
  testTimeout: 120_000,
  // Jest would leave one core idle, which on two cores is half.
  maxWorkers: '100%',
  projects: [
    // The bundled exercises against solutions/, as a course would run them.
    {
      ...require('./jest-preset.js'),
      displayName: 'exercises',
      roots: ['<rootDir>/exercises', '<rootDir>/solutions'],
    },
    {
      displayName: 'tests',
      roots: ['<rootDir>/src', '<rootDir>/test'],
      testMatch: ['**/*.test.ts'],
      transform: { '\\.ts$': ['ts-jest', { tsconfig: 'tsconfig.test.json' }] },
    },
  ],
};
