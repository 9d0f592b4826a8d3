import { MyriadList } from 'myriad-menu';

const list = document.querySelector('#recent');
const note = document.querySelector('#recent-note');
if (list instanceof MyriadList && note) {
  const buttons = [{ id: 'forget', title: 'Forget' }];
  list.items = ['notes.md', 'todo.md', 'plan.md'].map((title) => ({ title, buttons }));
  list.addEventListener('itemButtonActivated', async ({ detail }) => {
    list.busy = true;
    await new Promise((resolve) => setTimeout(resolve, 600));
    list.removeItems([detail.id]);
    list.busy = false;
  });
  list.addEventListener('itemActivated', ({ detail: { id, modifiers } }) => {
    note.textContent = `${id} opens ${modifiers.shift ? 'in a new window' : 'here'}.`;
  });
}
