import { acceptEntries, describeTypes, isAccepted } from './accept';
import { FileRules, judgeOffer, naming } from './file-rules';
import { formatSize } from './format-size';

const file = (name: string, size = 1) => new File(['x'.repeat(size)], name, { lastModified: 1 });

describe('accept', () => {
  it.each([
    ['.jpg', 'PHOTO.JPG', '', true],
    ['.JPG', 'photo.jpg', '', true],
    ['.jpg', 'photo.jpg.exe', '', false],
    ['.jpg', 'jpg', '', false],
    ['.tar.gz', 'Backup.TAR.GZ', 'application/gzip', true],
    ['.tar.gz', 'notes.gz', 'application/gzip', false],
    ['image/png', 'a', 'image/png', true],
    ['IMAGE/PNG', 'a', 'image/png', true],
    ['image/png', 'a.png', 'image/jpeg', false],
    ['text/csv;charset=utf-8', 'a', 'text/csv; header=present', true],
    ['image/*', 'a', 'image/webp', true],
    ['image/*', 'a', 'video/mp4', false],
    ['image/*', 'a', '', false],
    ['text/csv', 'a.csv', 'application/vnd.ms-excel', true],
    ['text/csv', 'a.CSV', '', true],
    ['text/csv', 'a.xls', 'application/vnd.ms-excel', false],
    ['text/*', 'a.csv', 'application/vnd.ms-excel', true],
    ['application/zip', 'a.zip', 'application/x-zip-compressed', true],
    ['application/x-zip-compressed', 'a.zip', 'application/zip', true],
    ['application/rtf', 'a.rtf', 'application/msword', true],
    ['application/xml', 'a.xml', 'text/xml', true],
    ['application/pdf', 'a.pdf', 'application/octet-stream', true],
    ['application/pdf', 'a.pdf.exe', '', false],
    ['text/markdown', 'a.md', '', true],
    ['image/*', 'a.heic', '', true],
    ['image/jpg', 'a.jpeg', 'image/jpeg', true],
    ['audio/wav', 'a.wav', 'audio/x-wav', true],
    ['audio/*', 'a.webm', 'video/webm', false],
    ['*/*', 'a', '', true],
    [' .pdf ,, audio/* ', 'a.mp3', 'audio/mpeg', true],
    ['', 'a.exe', '', true],
  ])('"%s" with %s (%s) is %s', (accept, name, type, expected) => {
    expect(isAccepted({ name, type }, acceptEntries(accept))).toBe(expected);
  });

  it('is described by the names that people know', () => {
    const entries = acceptEntries('.pdf, application/pdf, .tar.gz, image/svg+xml, audio/*');
    expect(describeTypes(entries)).toBe('PDF, TAR.GZ, SVG, MP3, M4A, WAV, OGG');
  });

  it.each([
    ['application/vnd.openxmlformats-officedocument.wordprocessingml.document, application/msword', 'DOCX, DOC'],
    ['text/plain, image/jpeg, .jpg', 'TXT, JPG'],
    ['application/vnd.google-earth.kml+xml, application/x-sqlite3, model/*', 'KML, SQLITE3, MODEL'],
  ])('shows no media type for %s', (accept, names) => {
    expect(describeTypes(acceptEntries(accept))).toBe(names);
  });
});

it.each([
  [0, 'en', '0 bytes'],
  [999, 'en', '999 bytes'],
  [1000, 'en', '1 kB'],
  [999_999, 'en', '999.9 kB'],
  [2_300_000, 'en', '2.3 MB'],
  [2_390_000, 'de', '2,3 MB'],
  [5e15, 'en', '5,000 TB'],
])('writes %d bytes in %s as %s', (bytes, locale, text) => {
  expect(formatSize(bytes, locale).replace(/\s/g, ' ')).toBe(text);
});

describe('an offer of files', () => {
  const [a, b, c, large, program] = [file('a.txt'), file('b.txt'), file('c.txt'), file('l.txt', 11), file('p.exe')];
  const MANY: FileRules = { accept: ['.txt'], multiple: true, maxSize: 10, maxFiles: 2, locale: 'en' };
  const ONE: FileRules = { ...MANY, multiple: false, maxFiles: 1 };

  it.each([
    ['replaces a single file', ONE, [a], [b], 'b.txt', ''],
    ['of several is refused by a single field', ONE, [a], [b, program], 'a.txt', 'fileCount b.txt, p.exe'],
    ['of the wrong type leaves a single file', ONE, [a], [program], 'a.txt', 'fileType p.exe'],
    ['adds to a list', MANY, [a], [b], 'a.txt b.txt', ''],
    ['may be exactly as large as the limit', MANY, [], [file('e.txt', 10)], 'e.txt', ''],
    ['keeps its good files', MANY, [a], [large, b, program], 'a.txt b.txt', 'fileType p.exe; fileSize l.txt'],
    ['that overfills the list is refused whole', MANY, [a], [b, c], 'a.txt', 'fileCount b.txt, c.txt'],
    ['does not list a file twice', MANY, [a, b], [file('b.txt')], 'a.txt b.txt', ''],
    ['may hold another file of the same name', MANY, [a], [file('a.txt', 2)], 'a.txt a.txt', ''],
  ])('%s', (_, rules, current, files, list, errors) => {
    const verdict = judgeOffer(current, { files, folders: [] }, rules);
    expect(verdict.files.map(({ name }) => name).join(' ')).toBe(list);
    expect(verdict.errors.map(({ kind, names }) => `${kind} ${names}`).join('; ')).toBe(errors);
  });

  it('is named by its first five files', () => {
    expect(naming([...'abcdefg'].map((name) => file(name)))).toEqual({ names: 'a, b, c, d, e, …', count: 7 });
  });
});
