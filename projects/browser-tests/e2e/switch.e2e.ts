import { expect, expectNoAxeViolations, open, openWithScriptsHeld, test } from './support';
import { idsAndReferences, sendNatively } from './support/entry';

test('Space and the label each flip it once, and a reset puts it back', async ({ page }) => {
  await open(page, '/switch');
  const alerts = page.getByRole('switch', { name: 'Alerts' });
  await alerts.press('Space');
  await expect(page.getByTestId('model')).toHaveText('true');
  await expectNoAxeViolations(page);
  await page.getByText('Alerts').click();
  await expect(page.getByTestId('model')).toHaveText('false');
  await alerts.click();
  await page.getByRole('button', { name: 'Clear' }).click();
  await expect(alerts).not.toBeChecked();
  await expect(page.getByTestId('model')).toHaveText('false');
});

test('a read-only switch takes focus and stays on', async ({ page }) => {
  await open(page, '/switch');
  const backups = page.getByRole('switch', { name: 'Backups' });
  await backups.press('Space');
  await expect(backups).toBeFocused();
  await expect(backups).toBeChecked();
});

test('it is wired before scripts run, and a flip made then reaches the model', async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/switch');
  const alerts = page.getByRole('switch', { name: 'Alerts' });
  await expect(alerts).toHaveAccessibleDescription('At most one a day');
  const ids = await idsAndReferences(page);
  await page.getByText('Alerts').click();
  await release();
  await expect(page.getByTestId('model')).toHaveText('true');
  await expect(alerts).toBeChecked();
  expect(await idsAndReferences(page)).toEqual(ids);
});

test('without scripts, a native form posts the switches that are on', async ({ page }) => {
  await openWithScriptsHeld(page, '/switch');
  await page.getByText('Alerts').click();
  expect(await sendNatively(page)).toEqual({ alerts: 'on', backups: 'on' });
});
