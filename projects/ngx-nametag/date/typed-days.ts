import { ParsedText, Reading } from 'ngx-nametag/internal';

/** What typed days ask of their control. `Key` is the value's day or days as one text, whatever the app's type. */
interface TypingControl<Value> {
  value(): Value | null;
  keyOf(value: Value | null): string | null;
  /** What the model holds for a key, with the time of day of `original`. */
  valueFor(key: string, original: Value | null): Value;
  notation(): unknown;
  edit(value: Value | null): void;
}

/**
 * Typed text whose value is of the app's own type. The text goes by the days, so it outlives a store
 * that hands back a copy. Create it in the control's injection context.
 */
export class TypedDays<Value, Text> extends ParsedText<string, Text> {
  /** The value before typing began. The model is null on the way to another date, and would lose its time of day. */
  private original: Value | null = null;
  private lastEntered: Value | null = null;

  constructor(private readonly typing: TypingControl<Value>) {
    super({
      value: () => typing.keyOf(typing.value()),
      notation: () => typing.notation(),
      edit: () => typing.edit(this.lastEntered),
    });
  }

  override enter(text: Text, reading: Reading<string>): void {
    const { typing } = this;
    const current = typing.value();
    if (this.typed() === undefined || current !== this.lastEntered) this.original = current;
    if (reading.value === null) this.lastEntered = null;
    else if (reading.value === typing.keyOf(current)) this.lastEntered = current;
    else this.lastEntered = typing.valueFor(reading.value, this.original);
    super.enter(text, reading);
  }
}
