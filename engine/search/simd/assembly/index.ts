export { skimSignatures, skimTexts } from './dictionary';
export { combine } from './row-sets';
export { sift } from './sieve';
export { keepHolding } from './subsequence';
export { findWays } from './ways';
