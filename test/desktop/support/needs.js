import { findOnPath } from '../../../bench/support/install.ts';

const DESKTOP = { xvfb: 'Xvfb', xdotool: 'xdotool', dbus: 'dbus-daemon', openbox: 'openbox' };

/** Each suite's Debian packages, and the command that shows each to be there. */
export const NEEDS = {
  orca: { ...DESKTOP, orca: 'orca', procps: 'pgrep' },
  webkit: { ...DESKTOP, 'webkit2gtk-driver': 'WebKitWebDriver' },
};

/** Says why a suite cannot run here, if it cannot. In CI that is an error, so that nothing is skipped unseen. */
export function obstacleTo(suite) {
  const missing = Object.entries(NEEDS[suite]).filter(([, command]) => !findOnPath([command]));
  if (missing.length === 0) return undefined;
  const packages = missing.map(([name]) => name).join(' ');
  const obstacle = `The ${suite} tests need these Debian packages, which they install only as root: ${packages}`;
  if (process.env.CI) throw new Error(obstacle);
  return obstacle;
}
