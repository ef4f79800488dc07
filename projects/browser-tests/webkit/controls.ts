// A row for each control of the page `every-control`, in the page's order.
import { Key } from 'selenium-webdriver';
import type { Field } from './support/field';

export interface Control {
  /** Its `formControlName` and its `data-field`. */
  name: string;
  /** The roles and names that WebKit computes in it. */
  outline: string[];
  /** What the model holds after each of the ways in below. */
  value: unknown;
  byPointer(field: Field): Promise<void>;
  /** Starts with focus on its first tab stop. */
  byKeyboard(field: Field): Promise<void>;
  /** How it is filled in while there are no scripts. By default, as by keyboard. */
  beforeHydration?(field: Field): Promise<void>;
  /** Nothing can be entered in it before hydration. */
  needsScripts?: boolean;
}

/** The ways into a text box that needs nothing but typing. */
function typed(label: string, text: string): Pick<Control, 'byPointer' | 'byKeyboard'> {
  return {
    async byPointer(field) {
      await field.click(label);
      await field.press(text);
    },
    byKeyboard: (field) => field.press(text),
  };
}

/** WebDriver cannot operate the system's file dialog, and hands the input a path instead. */
async function chooseFile(field: Field): Promise<void> {
  await (await field.find(/^Receipt/)).sendKeys(__filename);
}

export const controls: Control[] = [
  { name: 'text', outline: ['textbox: Full name'], value: 'Ada', ...typed('Full name', 'Ada') },
  { name: 'native', outline: ['textbox: Postcode'], value: 'N1', ...typed('Postcode', 'N1') },
  { name: 'textarea', outline: ['textbox: Notes'], value: 'a\nb', ...typed('Notes', `a${Key.ENTER}b`) },
  { name: 'otp', outline: ['textbox: Code'], value: '012345', ...typed('Code', '012345') },
  {
    name: 'password',
    outline: ['textbox: Password', 'button: Show password'],
    value: 'plum',
    async byPointer(field) {
      await field.click('Show password');
      await field.click('Hide password');
      await field.click('Password');
      await field.press('plum');
    },
    async byKeyboard(field) {
      await field.press('plum', Key.TAB, Key.SPACE);
      await field.find('Hide password');
    },
    beforeHydration: (field) => field.press('plum'),
  },
  {
    name: 'number',
    outline: ['textbox: Seats', 'button: Decrease Seats', 'button: Increase Seats'],
    value: 2,
    async byPointer(field) {
      for (const name of [/Increase/, /Increase/, /Increase/, /Decrease/]) await field.click(name);
    },
    byKeyboard: (field) => field.press('1', Key.ARROW_UP),
    beforeHydration: (field) => field.press('2'),
  },
  {
    name: 'checkbox',
    outline: ['checkbox: Terms'],
    value: true,
    byPointer: (field) => field.clickLabel('Terms'),
    byKeyboard: (field) => field.press(Key.SPACE),
  },
  {
    name: 'switch',
    outline: ['switch: Alerts'],
    value: true,
    byPointer: (field) => field.click('Alerts'),
    byKeyboard: (field) => field.press(Key.SPACE),
  },
  {
    name: 'checkboxes',
    outline: ['group: Days', 'checkbox: Saturday', 'checkbox: Sunday'],
    value: ['saturday', 'sunday'],
    async byPointer(field) {
      await field.click('Saturday');
      await field.clickLabel('Sunday');
    },
    byKeyboard: (field) => field.press(Key.SPACE, Key.TAB, Key.SPACE),
  },
  {
    name: 'radios',
    outline: ['radiogroup: Size', 'radio: Small', 'radio: Large'],
    value: 'large',
    async byPointer(field) {
      await field.clickLabel('Small');
      await field.click('Large');
    },
    byKeyboard: (field) => field.press(Key.ARROW_DOWN),
  },
  {
    name: 'combobox',
    outline: ['combobox: City', 'button: Show options'],
    value: 'Oslo',
    async byPointer(field) {
      await field.click('Show options');
      await field.click('Oslo');
    },
    async byKeyboard(field) {
      await field.press('osl');
      await field.find('Oslo');
      await field.press(Key.ARROW_DOWN, Key.ENTER);
    },
    beforeHydration: (field) => field.press('Oslo'),
  },
  {
    name: 'select',
    // To WebKit, a native select is a button.
    outline: ['button: Office'],
    value: 'Osaka',
    byPointer: (field) => field.pickOption('Osaka'),
    byKeyboard: (field) => field.press('Osa'),
  },
  {
    name: 'date',
    outline: ['group: Born', 'textbox: Day', 'textbox: Month', 'textbox: Year'],
    value: '1990-03-27',
    async byPointer(field) {
      for (const [label, text] of Object.entries({ Day: '27', Month: '3', Year: '1990' })) {
        await field.clickLabel(label);
        await field.press(text);
      }
    },
    byKeyboard: (field) => field.press('27', Key.TAB, '3', Key.TAB, '1990'),
  },
  {
    name: 'datePicker',
    outline: ['textbox: Leaving', 'button: Open calendar for Leaving'],
    value: '2024-03-30',
    async byPointer(field) {
      await field.click(/^Open calendar/);
      await field.click(/30 March 2024/);
    },
    async byKeyboard(field) {
      await field.press(Key.TAB, Key.ENTER);
      await field.waitForFocusOn(/31 March 2024/);
      await field.press(Key.ARROW_LEFT);
      await field.waitForFocusOn(/30 March 2024/);
      await field.press(Key.ENTER);
      await field.waitForFocusOn(/Leaving/);
    },
    beforeHydration: (field) => field.press('30/03/2024'),
  },
  {
    name: 'dateRange',
    outline: ['group: Stay', 'textbox: Start date', 'textbox: End date', 'button: Open calendar for Stay'],
    value: { start: '2024-03-04', end: '2024-03-08' },
    async byPointer(field) {
      await field.click(/^Open calendar/);
      await field.click(/ 4 March 2024/);
      await field.click(/ 8 March 2024/);
    },
    byKeyboard: (field) => field.press('04/03/2024', Key.TAB, '08/03/2024'),
  },
  {
    name: 'calendar',
    outline: [
      'group: Visit',
      'button: Previous month',
      'button: Month',
      'button: Year',
      'button: Next month',
      'grid: March 2024',
      'button: Sunday, 31 March 2024',
    ],
    value: '2024-02-29',
    async byPointer(field) {
      await field.click('Previous month');
      await field.click(/29 February 2024/);
    },
    async byKeyboard(field) {
      await field.tabInto('[role=grid]');
      await field.press(Key.PAGE_UP);
      await field.waitForFocusOn(/29 February 2024/);
      await field.press(Key.ENTER);
    },
    needsScripts: true,
  },
  {
    name: 'slider',
    outline: ['slider: Volume'],
    value: 2,
    byPointer: (field) => field.dragToMiddle('Volume'),
    byKeyboard: (field) => field.press(Key.END, Key.ARROW_LEFT, Key.ARROW_LEFT),
  },
  {
    name: 'sliderRange',
    outline: ['group: Price', 'slider: Price, minimum', 'slider: Price, maximum'],
    value: [2, 4],
    byPointer: (field) => field.dragToMiddle('Price, minimum'),
    byKeyboard: (field) => field.press(Key.ARROW_RIGHT, Key.ARROW_RIGHT),
  },
  {
    name: 'color',
    // ARIA has no role for a colour input.
    outline: ['textbox: Paint', ': Colour picker for Paint'],
    value: '#336699',
    ...typed('Paint', '#336699'),
  },
  { name: 'file', outline: ['button: Receipt'], value: ['controls.ts'], byPointer: chooseFile, byKeyboard: chooseFile },
];
