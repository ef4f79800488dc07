import { EventData } from '@angular/cdk/testing';
import { NtControlHarness } from './control-harness';
import { indexOfText, textsOf } from './queries';

export class NtFileInputHarness extends NtControlHarness {
  static hostSelector = 'nt-file-input';

  /** The names of the chosen files. */
  async getValue(): Promise<string[]> {
    return textsOf(await this.own('.nt-file-name'));
  }

  /** Drops files on the control, which checks them as it would a person's. */
  async addFiles(files: readonly File[]): Promise<void> {
    await this.assertEditable();
    const [zone] = await this.own('.nt-file-zone');
    // No script can work the file picker, and jsdom has no DataTransfer.
    await zone.dispatchEvent('drop', { dataTransfer: { files: files as unknown as EventData } });
  }

  /** Presses the remove button of the file with this name. */
  async removeFile(name: string | RegExp): Promise<void> {
    await this.assertEditable();
    const index = await indexOfText(await this.getValue(), name, `file of "${await this.getLabel()}"`);
    await (await this.own('.nt-file-item button'))[index].click();
  }
}
