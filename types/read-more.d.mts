export * from './read-more.js';
