module.exports = { testEnvironment: require.resolve('./dist/jest-environment.js') };
