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
  _iosGesture _readElementOffset _holdAtTop
`
  .trim()
  .split(/\s+/);

/** Matches a method, or a function that the constructor assigns, up to the line that closes it. */
function definitionOf(name: string): RegExp {
  return new RegExp(
    `^ {4}this\\.${name} = [^;\\n]*\\n[^]*?^ {4}\\}(\\)|\\)\\(\\))?;\\n|^ {2}${name}\\(.*\\{\\n[^]*?^ {2}\\}\\n`,
    'm',
  );
}

export function leanVirtualizer(): Plugin {
  return {
    name: 'lean-virtualizer',
    enforce: 'pre',
    transform(code, id) {
      if (!id.endsWith('/virtual-core/dist/esm/index.js')) return null;
      return UNUSED_MEMBERS.reduce((rest, name) => {
        if (!definitionOf(name).test(rest)) this.error(`virtual-core no longer has ${name}`);
        return rest.replace(definitionOf(name), '');
      }, code);
    },
  };
}
