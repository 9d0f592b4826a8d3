/** What axe-core finds wrong in the page's `main`, as pairs of a rule and the first node that breaks it. */
export async function violationsIn(view) {
  if (!(await view.read(() => 'axe' in window))) {
    await view.page.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' });
  }
  const { violations } = await view.read(() => axe.run('main'));
  return violations.map(({ id, nodes }) => [id, nodes[0].html]);
}
