export default {
  preset: 'kscreen',
  transform: {
    'src/index\\.css$': ['kscreen/jest-transform', { from: 'node_modules/.cache/tailwind.css' }],
    '\\.(m?js|jsx|tsx?)$': ['@swc/jest', { jsc: { transform: { react: { runtime: 'automatic' } } } }],
    '\\.(css|svg|png|jpe?g|gif|webp)$': 'kscreen/jest-transform',
  },
  // Packages are transformed too, since some are ES modules only, and some bring CSS.
  transformIgnorePatterns: ['/node_modules/(kscreen|@kscreen|react-dom)/'],
  testEnvironmentOptions: { customExportConditions: ['node'] }, // for msw/node
  globalSetup: './build-tailwind.js',
};
