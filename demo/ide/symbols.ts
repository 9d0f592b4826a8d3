const HEADING = /^#+ (.+)/;
const DECLARATION =
  /^(?:export )?(?:abstract |async )?(?:class|const|function\*?|interface|type) (\w+)|^ {2}(?:\w+ )*\*?(#?\w+)(?:<.*>)?\((?:.*\{|)$/;

/** A file's headings or declarations. */
export function symbolsIn(path: string, text: string): { title: string; line: number }[] {
  const pattern = path.endsWith('.md') ? HEADING : DECLARATION;
  return text.split(/\r?\n/).flatMap((line, at) => {
    const [, declared, member] = pattern.exec(line) ?? [];
    return declared || member ? { title: declared ?? member, line: at + 1 } : [];
  });
}
