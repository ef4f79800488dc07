import type { NtMessages } from 'ngx-nametag';

/** In each text, `names` is a comma-separated list of file names, and `count` (a number) says how many it stands for. */
export const FILE_ENGLISH: NtMessages = {
  // In the drop zone, under the browser's own "Choose file" button. Details: `multiple` (boolean).
  fileDrop: ({ multiple }) => (multiple ? 'Or drop files here' : 'Or drop a file here'),
  // The name of the list of chosen files, for screen readers.
  fileList: 'Chosen files',
  // The visible text of the button beside each chosen file.
  fileRemove: 'Remove',
  // The same button's name for screen readers. It should contain the text of `fileRemove`. Details: `name`.
  fileRemoveNamed: ({ name }) => `Remove ${name}`,
  // The button that clears the error about refused files, so that the form can be sent without them.
  fileDismiss: 'Dismiss error',
  // Spoken after files are chosen or dropped. Details: `names`, `count`.
  fileAdded: ({ names }) => `Added ${names}`,
  // Spoken after a file is removed. Details: `name`.
  fileRemoved: ({ name }) => `Removed ${name}`,
  // Error for files of the wrong type. Details: `names`, `count`, `types` (such as "JPG, PDF").
  fileType: ({ names, count, types }) =>
    `${names} ${count === 1 ? 'is' : 'are'} the wrong type of file. Choose from: ${types}`,
  // Error for files that are too large. Details: `names`, `count`, `limit` (such as "2 MB"), `maxSize` (bytes).
  fileSize: ({ names, count, limit }) => `${names} ${count === 1 ? 'is' : 'are'} larger than the limit of ${limit}`,
  // Error for too many files. Details: `names`, `count`, `maxFiles` (a number, 1 or more).
  fileCount: ({ names, maxFiles }) =>
    `Choose ${maxFiles === 1 ? 'only one file' : `at most ${maxFiles} files`}. There is no room for ${names}`,
  // Error for dropped folders. Details: `names`, `count`.
  fileFolder: ({ names, count }) =>
    count === 1 ? `${names} is a folder. Choose the files in it` : `${names} are folders. Choose the files in them`,
};
