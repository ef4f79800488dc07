// What every entry point may use, the root included. It knows nothing of fields.
// Apps must not use it: it may change in any release.
export * from './attributes';
export * from './events';
export * from './focus';
export * from './ignore';
export * from './injection';
export * from './leaving';
export * from './lists';
export * from './names';
export * from './nodes';
export * from './observe';
export * from './report';
export * from './scrolling';
