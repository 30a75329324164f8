import { expect, test } from 'vitest';
import { loadCampaign } from '../load-campaign';
import { campaignFolder, messagesOf, renderAll } from '../testing/campaign-folder';
import { localImagesIn } from './image-references';

const filesOf = (images, html) => ({
  'campaign.yaml': `html: mail/body.html\nlibrary: content\nprofile: list.csv\n${images && `images: ${images}`}`,
  'mail/body.html': html,
  'list.csv': 'A\n1',
  'mail/img/a b.png': 'A',
  'content/logo.gif': 'L',
  'content/x/twin.png': '1',
  'content/y/twin.png': '2',
});

test.each([
  ['<IMG alt="1 > 0"\nSRC = a.png><img src=\' b.png \'><img src="cid:c">', ['a.png', 'b.png', 'cid:c']],
  ['<td background="/a.gif" style="background:url(&quot;b.png&quot;)">', ['/a.gif', 'b.png']],
  ["<style><!-- p { background: URL( 'a.png' ) } @font-face { src: url(f.woff) } --></style>", ['a.png']],
  ['<img srcset="a.png 1x, https://example.com/b.png 2x,c.png 3x">', ['a.png', 'c.png']],
  [
    '<!--[if mso]><v:fill src="a.png"/><![endif]--><!-- <img src="b.png"> --><img src="C:\\c.png">',
    ['a.png', 'C:\\c.png'],
  ],
  ['<img src="a.png?x=1&amp;src=2">', ['a.png?x=1&src=2']],
  [
    '<img src="https://example.com/?src=a.png"><img src="//example.com/a"><img src="data:image/png;base64,AA"><img src="">',
    [],
  ],
  [
    '<p>src="a.png" url(b.png)</p><a href="x? src=a.png"><img data-src="a.png"><script src="a.js"></script><img src="{{hero}}">',
    [],
  ],
])('the local images of %s', (html, urls) => expect(localImagesIn(html).map(({ url }) => url)).toEqual(urls));

test('without images, they stay and warn', async () => {
  const html = '<p>\n<img src="img/a.png"><img src="cid:logo">';
  const [message] = await messagesOf(filesOf('', html));
  expect(message.html).toBe(html);
  expect(message.warnings).toMatchObject([
    {
      code: 'local-image',
      line: 2,
      column: 11,
      description: expect.stringContaining('"img/a.png", "cid:logo"'),
    },
  ]);
});

const MIXED =
  '<img src="img/a%20b.png"><img src="cid:logo.gif"><p style="background:url(cms://contentlibrary/logo.gif)"><img src="https://example.com/c.png">';

test('embed attaches each once', async () => {
  const [{ html, attachments, warnings }] = await messagesOf(filesOf('embed', MIXED));
  const [a, logo] = attachments!;
  expect([attachments!.length, a.name, atob(a.base64), logo.name, atob(logo.base64), warnings]).toEqual([
    2,
    'a b.png',
    'A',
    'logo.gif',
    'L',
    [],
  ]);
  expect(html).toBe(
    `<img src="cid:${a.cid}"><img src="cid:${logo.cid}"><p style="background:url(cid:${logo.cid})"><img src="https://example.com/c.png">`,
  );
});

test.each(['none.png', 'cid:twin.png', '../list.csv', '../list.csv?.png', '../../outside.png'])(
  'embed fails for %s',
  async (url) => {
    const [message] = await messagesOf({ ...filesOf('embed', `<img src="${url}">`), '../outside.png': 'x' });
    expect(message).toMatchObject({ status: 'failed', error: { code: 'image', column: 11 } });
  },
);

test("a URL stands for the HTML's folder", async () => {
  const [{ html, attachments }] = await messagesOf(
    filesOf(
      'https://cdn.example.com/m',
      '<img src="./img/a b.png?a&amp;b"><img src=/contentlibrary/logo.gif><img src="cid:a b.png">',
    ),
  );
  expect([html, attachments]).toEqual([
    '<img src="https://cdn.example.com/m/img/a%20b.png?a&amp;b"><img src=https://cdn.example.com/m/logo.gif><img src="https://cdn.example.com/m/img/a%20b.png">',
    undefined,
  ]);
});

test('a preview gets addresses that a browser can show', async () => {
  const campaign = await loadCampaign(
    campaignFolder(filesOf('embed', '<img src="cid:logo">')),
    {},
    { previewing: true },
  );
  expect((await renderAll(campaign))[0].html).toBe('<img src="../content/logo.gif">');
});
