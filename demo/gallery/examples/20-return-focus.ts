// oxlint-disable-next-line import/no-unassigned-import
import 'myriad-menu';

document.querySelector('#file-menu')?.addEventListener('itemActivated', () => {
  document.querySelector<HTMLInputElement>('#file-name')?.focus();
});
