// virtual-core 3.22 keeps its scrolling and its observers in the class that gives us geometry, where no
// bundler can shake them out. Drop this once it offers the geometry alone.
import type { Plugin } from 'vite';

/** Members that only a virtualizer with a scroll element reaches. Calling one would throw, and fail the browser tests. */
const UNUSED_MEMBERS = `
  _didMount _willUpdate cleanup observer measureElement remeasureMountedRows dropDisconnected
  indexFromElement shouldMeasureDuringScroll resizeItem takeSnapshot measure
  scrollToOffset scrollToIndex scrollBy scrollToEnd cancelScroll _scrollToOffset _startScroll
  getOffsetForAlignment _getOffsetForIndex getAutoEdge getScrollStateTarget reconcileScroll
  scheduleScrollReconcile applyScrollAdjustment _classifyScrollEvent _retryClampedAdjustment
  _writeAwaitingCommand _flushHoldAtTop _flushHoldIfReady _stopMomentum _followAnchor
  _iosGesture _readElementOffset _holdAtTop _noteClampMax _toLayoutOffset _readTrailing
  _elementMaxScrollOffset _isUnscrollable _clampedBy getVirtualDistanceFromEnd getDistanceFromEnd
  isAtEnd callbackItem pendingItemForOffset singleLaneTotalSize _awaitingCommandReadBack
  _followOffsetTarget now _canWriteScroll laneKey isIndexInRange onlyPendingResizesSinceBuild
  canShiftFromPendingResizes getMaxScrollOffset getOffsetForIndex unsubs scrollElement targetWindow
  _scrollState elementKeys pendingScrollAnchor scrollDirection _wheelTimer _edgeFlushFrame
  _reportedOverscroll _lastElementOffset pendingWrite _ownWriteAt _clampedAdjustment elementsCache
  _resizeBatch _dropQueued _remountedNodes _measuringRemount rafId _momentumStop
  getCommandWrittenOffset _landedBeforeAnchor scrollState scrollAdjustments
`
  .trim()
  .split(/\s+/);

/**
 * Our virtualizers have one lane, get their options once and never resize an item. Each of these
 * texts is therefore replaced by its constant value, and the minifier drops the branches that are left dead.
 */
const CONSTANTS = {
  'const prevOptions = this.options;': 'const prevOptions = void 0;',
  'if (edgeKeysChanged) {': 'if (false) {',
  'if (anchor && this.scrollOffset !== null': 'if (false && this.scrollOffset !== null',
  'if (followOnAppend) {': 'if (false) {',
  'if (anchorDelta !== null) {': 'if (false) {',
  'const shiftResizes = lanes === 1': 'const shiftResizes = false',
  'if (laneAssignmentMode === "estimate" &&': 'if (false &&',
  'if (this.lanesChangedFlag) {': 'if (false) {',
  'if (!this.initialMeasurementsCacheApplied &&': 'if (false &&',
  'if (lanes === 1 && shiftResizes) {': 'if (false) {',
  'if (lanes === 1) {': 'if (true) {',
  'if (lanes > 1) {': 'if (false) {',
  'else if (this.options.lanes === 1) {': 'else if (true) {',
  'if (lanes === 1 && flat !== null) {': 'if (true) {',
  '        measureElement,\n': '',
  'rangeExtractor: defaultRangeExtractor,': '',
};

/** Matches a method, or what the constructor assigns, up to the line that closes it. */
function definitionOf(name: string): RegExp {
  return new RegExp(
    `^ {4}this\\.${name} = .*;\\n|^ {4}this\\.${name} = [^;\\n]*\\n[^]*?^ {4}\\}(\\)|\\)\\(\\))?;\\n|^ {2}([gs]et )?${name}\\(.*\\{\\n[^]*?^ {2}\\}\\n`,
    'gm',
  );
}

export function leanVirtualizer(): Plugin {
  return {
    name: 'lean-virtualizer',
    enforce: 'pre',
    transform(code, id) {
      if (!id.endsWith('/virtual-core/dist/esm/index.js')) return null;
      const cut = (rest: string, part: string | RegExp, standIn: string): string => {
        const shorter = rest.replace(part, standIn);
        if (shorter === rest) this.error(`virtual-core no longer has ${part}`);
        return shorter;
      };
      const lean = UNUSED_MEMBERS.reduce((rest, name) => cut(rest, definitionOf(name), ''), code);
      return Object.entries(CONSTANTS).reduce((rest, pair) => cut(rest, ...pair), lean);
    },
  };
}
