import { NtFileInput } from 'ngx-nametag/file';
import { NtFileInputHarness } from 'ngx-nametag/testing';
import { load } from '../../test-support/harness-loader';

describe('NtFileInputHarness', () => {
  it('adds files under the rules of the control, and removes one by name', async () => {
    const { loader } = await load('<nt-file-input label="Scans" accept=".pdf" multiple />', [NtFileInput]);
    const scans = await loader.getHarness(NtFileInputHarness);
    await scans.addFiles(['a.pdf', 'b.txt', 'c.pdf'].map((name) => new File(['x'], name)));
    expect(await scans.getValue()).toEqual(['a.pdf', 'c.pdf']);
    expect(await scans.getErrors()).toEqual([expect.stringContaining('b.txt')]);
    await scans.removeFile('c.pdf');
    expect(await scans.getValue()).toEqual(['a.pdf']);
    await expect(scans.removeFile('c.pdf')).rejects.toThrow('No file of "Scans" matches "c.pdf". Found: "a.pdf".');
  });
});
