export interface Block {
  kind: 'ts' | 'members' | 'html';
  code: string;
  /** The line of the Markdown file that the code starts on. */
  line: number;
  hidden: boolean;
}

const BLOCK = /^( *)(?:(`{3,})([^\n`]*)\n([^]*?)^ *\2|<!-- (ts|members)\n([^]*?)^ *-->)$/gm;

/** The examples of a Markdown file, and the comments that give them context, in page order. */
export function blocksOf(markdown: string): Block[] {
  const text = markdown.replaceAll('\r\n', '\n');
  return [...text.matchAll(BLOCK)].flatMap((match) => {
    const [, , fence, info, visibleCode, comment, hiddenCode] = match;
    const words = (info ?? comment).trim().replace('typescript', 'ts').split(/\s+/);
    const kind = (['members', 'ts', 'html'] as const).find((kind) => words.includes(kind));
    const line = text.slice(0, match.index).split('\n').length + 1;
    return kind ? [{ kind, code: visibleCode ?? hiddenCode, line, hidden: !fence }] : [];
  });
}
