// The rules that need only a DOM are shared with the library's `assertWiring`.
export * from '../../../ngx-nametag/testing/wiring/error-rules';
export * from '../../../ngx-nametag/testing/wiring/fields';
export * from '../../../ngx-nametag/testing/wiring/group-rules';
export * from '../../../ngx-nametag/testing/wiring/id-rules';
export * from '../../../ngx-nametag/testing/wiring/messages';
export * from '../../../ngx-nametag/testing/wiring/name';
export * from '../../../ngx-nametag/testing/wiring/problem';
export * from '../../../ngx-nametag/testing/wiring/tree';
