import base from '../../jest.config.js';

export default { ...base, rootDir: '../..', testMatch: ['<rootDir>/tests/peers/*.peer.ts'] };
