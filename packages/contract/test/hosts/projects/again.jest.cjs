require('./environment.jest.cjs');
