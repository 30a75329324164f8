import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { testCampaign } from '@rplkit/test';
import { browserPages, mailOf, shows } from '../../src/testing/browser-pages';
import { lacksChromium } from '../../src/testing/chromium';
import { PATIENTLY, serve, SHOP } from '../../src/testing/fixture';

describe.skipIf(lacksChromium)('the inspector (needs Chromium)', () => {
  const open = browserPages();

  test('a version or a fault is one click from its mail, which can be saved as a test', async () => {
    const footer = '<footer><#if profile.POINTS == 77><a href="">Claim</a></#if></footer>';
    const { url, folder } = await serve({ ...SHOP, 'content/footer.htm': footer });
    const page = await open(url);
    const panel = page.locator('#panel');
    await page.getByRole('tab', { name: 'Versions' }).click();
    await shows(panel, '2 recipients get 2 versions, and 2 recipients get none.');
    await panel.getByRole('button', { name: 'like row 2' }).click();
    await shows(mailOf(page).locator('h1'), 'Hello Björn');

    await page.getByRole('tab', { name: 'Faults' }).click();
    await shows(panel, 'This link leads nowhere');
    await panel.getByRole('button', { name: 'Show row 1 with profile.POINTS "77"' }).click();
    await shows(mailOf(page).locator('footer'), 'Claim');

    await page.getByLabel('Save as a test').fill('the claim link');
    await page.keyboard.press('Enter');
    await shows(page.getByLabel('Date and fields'), 'Saved in tests/saved.yaml');
    expect(readFileSync(join(folder, 'tests/saved.yaml'), 'utf8')).toContain("profile: { POINTS: '77' }");
    expect(readFileSync(join(folder, 'tests/__snapshots__/saved/the-claim-link.html'), 'utf8')).toContain(
      'Claim',
    );
    expect((await testCampaign(folder)).cases).toMatchObject([{ name: 'the claim link', failures: [] }]);
  });

  test('each xslt call is listed, and XPath can be tried on a document', async () => {
    const files = {
      'mail.htm':
        '${xslt(parsexml(load("cms://contentlibrary/feed.xml")), parsexml(load("cms://contentlibrary/a.xsl")))}',
      'feed.xml': '<feed><item id="1">Skis</item><item id="2">Wax</item></feed>',
      'a.xsl': `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:output method="html"/>
<xsl:template match="item"><xsl:message>at <xsl:value-of select="@id"/></xsl:message><b><xsl:value-of select="."/></b></xsl:template></xsl:stylesheet>`,
    };
    const page = await open((await serve(files, ['mail.htm'])).url);
    const panel = page.locator('#panel');
    await page.getByRole('tab', { name: 'XSLT' }).click();
    for (const text of ['xslt at mail.htm:1:', '<item id="2">', 'xsl:output', '<b>Skis</b>', 'at 2'])
      await shows(panel, text);
    expect(await page.getByRole('tab', { name: 'Versions' }).count()).toBe(0);

    await page.getByLabel('Try XPath').fill('//item[@id = 2]');
    await shows(panel.getByRole('status'), '1 node. /feed/item[2]');
    await page.getByLabel('Try XPath').fill('count(//item');
    await expect.poll(() => panel.locator('.banner.error').count(), PATIENTLY).toBe(1);
  });
});
