export { keepHolding } from './subsequence';
export { findWays } from './ways';
export { keepNearlyStarting } from './word-starts';
