/** Storybook binds every text as an expression and gives every output an empty handler. An app would do neither. */
export function plainSource(source: string): string {
  return source
    .replace(/\[([\w-]+)\]="'([^'"\\{]*)'"/g, '$1="$2"')
    .replace(/\s+\((\w+)\)="\1\(\$event\)"(?=[^]*\1\(event: unknown\) \{\})/g, '')
    .replace(/\s+\w+\(event: unknown\) \{\}/g, '')
    .replace(/(class DemoComponent \{)\s+\}/, '$1}');
}
