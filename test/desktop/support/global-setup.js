import { canInstallPackages, installPackages } from '../../../bench/support/install.ts';
import { ensureFirefox } from '../../browser/support/firefox.js';
import setUpBrowsers from '../../browser/support/global-setup.js';
import { NEEDS, obstacleTo } from './needs.js';

export default function setup(project) {
  const suite = project.name;
  if (canInstallPackages()) installPackages([...Object.keys(NEEDS[suite]), 'at-spi2-core']);
  const obstacle = obstacleTo(suite);
  project.provide('obstacle', obstacle);
  if (obstacle) return console.warn(obstacle);
  if (suite === 'orca') ensureFirefox();
  return setUpBrowsers(project);
}
