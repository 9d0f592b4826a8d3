import { MyriadMenu } from 'myriad-menu';

async function loadFolders(): Promise<string[]> {
  await new Promise((resolve) => setTimeout(resolve, 400));
  return ['Archive', 'Drafts', 'Inbox'];
}

const menu = document.querySelector('#note-menu');
if (menu instanceof MyriadMenu) {
  menu.items = ['Rename', { title: 'Move to', children: loadFolders }];
}
