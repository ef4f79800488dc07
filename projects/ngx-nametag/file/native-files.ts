import { sameFiles } from './file-rules';

export function readFiles(input: HTMLInputElement): File[] {
  return Array.from(input.files ?? []);
}

/** Gives the native input these files, which is what a native form posts. */
export function writeFiles(input: HTMLInputElement, files: readonly File[]): void {
  if (sameFiles(readFiles(input), files)) return;
  // Without `DataTransfer`, as in jsdom, an input can only be emptied.
  if (!files.length || typeof DataTransfer === 'undefined') {
    input.value = '';
    return;
  }
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
}
