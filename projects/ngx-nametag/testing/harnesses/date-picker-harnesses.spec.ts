import { NtCalendar, NtDatePicker, NtDateRangePicker } from 'ngx-nametag/date-picker';
import { NtCalendarHarness, NtDatePickerHarness, NtDateRangePickerHarness } from 'ngx-nametag/testing';
import { load } from '../../test-support/harness-loader';

const imports = [NtCalendar, NtDatePicker, NtDateRangePicker];

describe('the harnesses of the date pickers', () => {
  it('type a day, and pick one years away', async () => {
    const { loader } = await load('<nt-date-picker label="Due" locale="en-GB" max="2030-01-10" />', imports);
    const picker = await loader.getHarness(NtDatePickerHarness.with({ label: 'Due' }));
    await picker.setValue('3/11/2024');
    await picker.openCalendar();
    expect([await picker.isCalendarOpen(), await picker.getMonth()]).toEqual([true, 'November 2024']);
    await picker.pickDay('2021-02-28');
    expect([await picker.isCalendarOpen(), await picker.getValue()]).toEqual([false, '28/02/2021']);
    await expect(picker.pickDay('2030-02-01')).rejects.toThrow('2030-02-01 cannot be chosen in "Due"');
    await picker.closeCalendar();
    expect(await picker.isCalendarOpen()).toBe(false);
  });

  it('pick a range, and type over one end', async () => {
    const { loader } = await load('<nt-date-range-picker label="Stay" locale="en-GB" />', imports);
    const range = await loader.getHarness(NtDateRangePickerHarness.with({ label: 'Stay' }));
    await range.setValue({ start: '1/11/2024' });
    await range.pickDay('2024-11-03');
    await range.pickDay('2024-12-05');
    await range.setValue({ end: '1/1/2024' });
    await range.blur();
    expect(await range.getValue()).toEqual({ start: '03/11/2024', end: '01/01/2024' });
    expect(await range.getErrors()).toEqual(['The end date cannot be before the start date']);
  });

  it('pick a day in a calendar', async () => {
    const { loader } = await load('<nt-calendar label="Visit" locale="fa" value="2024-11-03" />', imports);
    const calendar = await loader.getHarness(NtCalendarHarness.with({ label: 'Visit' }));
    await calendar.pickDay('2024-12-25');
    expect(await calendar.getValue()).toBe('2024-12-25');
    await expect(calendar.pickDay('25/12/2024')).rejects.toThrow('needs a day as YYYY-MM-DD');
  });
});
