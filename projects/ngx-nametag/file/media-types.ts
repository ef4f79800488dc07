const OFFICE = 'application/vnd.openxmlformats-officedocument';
const OPEN_DOCUMENT = 'application/vnd.oasis.opendocument';

/** Each kind of file: its extensions, and the media types that name it. The commonest come first. */
const KINDS = Object.entries({
  'jpg jpeg jfif': 'image/jpeg image/jpg image/pjpeg',
  png: 'image/png',
  gif: 'image/gif',
  webp: 'image/webp',
  avif: 'image/avif',
  'heic heif': 'image/heic image/heif',
  svg: 'image/svg+xml',
  'tiff tif': 'image/tiff',
  bmp: 'image/bmp image/x-ms-bmp',
  ico: 'image/x-icon image/vnd.microsoft.icon',
  mp3: 'audio/mpeg audio/mp3',
  m4a: 'audio/mp4 audio/x-m4a audio/m4a',
  wav: 'audio/wav audio/x-wav audio/wave',
  'ogg oga opus': 'audio/ogg',
  flac: 'audio/flac audio/x-flac',
  aac: 'audio/aac audio/vnd.dlna.adts',
  'mp4 m4v': 'video/mp4',
  mov: 'video/quicktime',
  webm: 'video/webm',
  avi: 'video/x-msvideo video/avi',
  mkv: 'video/x-matroska video/matroska',
  txt: 'text/plain',
  csv: 'text/csv text/x-csv text/comma-separated-values',
  'md markdown': 'text/markdown text/x-markdown',
  'html htm': 'text/html',
  tsv: 'text/tab-separated-values',
  ics: 'text/calendar',
  vcf: 'text/vcard text/x-vcard',
  'js mjs': 'text/javascript application/javascript',
  pdf: 'application/pdf',
  docx: `${OFFICE}.wordprocessingml.document`,
  xlsx: `${OFFICE}.spreadsheetml.sheet`,
  zip: 'application/zip application/x-zip-compressed',
  pptx: `${OFFICE}.presentationml.presentation`,
  doc: 'application/msword',
  xls: 'application/vnd.ms-excel',
  ppt: 'application/vnd.ms-powerpoint',
  odt: `${OPEN_DOCUMENT}.text`,
  ods: `${OPEN_DOCUMENT}.spreadsheet`,
  odp: `${OPEN_DOCUMENT}.presentation`,
  rtf: 'application/rtf text/rtf',
  json: 'application/json',
  xml: 'application/xml text/xml',
  'yaml yml': 'application/yaml application/x-yaml text/yaml',
  'gz tgz': 'application/gzip application/x-gzip',
  rar: 'application/vnd.rar application/x-rar-compressed',
  '7z': 'application/x-7z-compressed',
  eml: 'message/rfc822',
}).map(([extensions, types]) => ({ extensions: extensions.split(' '), types: types.split(' ') }));

/** Types that systems also report for other kinds of file, after the program that opens them or what they are made of. */
const LOOSE_TYPES = ['application/vnd.ms-excel', 'application/msword', 'application/zip', 'text/plain'];

const MOST_EXAMPLES = 4;

/**
 * The media types that a file has. What a browser reports depends on the system and on the programs
 * installed, so the extension counts too, unless the report clearly names another kind.
 */
export function typesOf(name: string, reported: string): string[] {
  const byName = KINDS.find(({ extensions }) => extensions.some((extension) => name.endsWith(`.${extension}`)));
  const byReport = KINDS.find(({ types }) => types.includes(reported));
  const trustsName = !byReport || LOOSE_TYPES.includes(reported);
  return [reported, ...(byReport?.types ?? []), ...(trustsName && byName ? byName.types : [])];
}

/** What people call a media type. A wildcard gives its commonest kinds, whose names need no translation. */
export function namesOf(mediaType: string): string[] {
  const [group, subtype] = mediaType.split('/');
  const isWildcard = subtype === '*';
  const kinds = KINDS.filter(({ types }) =>
    isWildcard ? types[0].startsWith(`${group}/`) : types.includes(mediaType),
  );
  if (kinds.length) return kinds.slice(0, MOST_EXAMPLES).map(({ extensions }) => extensions[0]);
  return [isWildcard ? group : subtype.replace(/\+.*/, '').replace(/^x-|.*\./, '')];
}
