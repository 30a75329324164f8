import fc from 'fast-check';
import { Parser } from 'htmlparser2';
import { describe, expect, test } from 'vitest';
import { plainTextOf } from './plain-text';

function gives(cases) {
  test.each(cases)('%s', (html, text) => {
    // The second reading takes the tags from what the first remembered.
    expect([plainTextOf(html), plainTextOf(html)]).toEqual([text, text]);
  });
}

describe('digits that look apart stay apart', () =>
  gives([
    ['€7<sup>50</sup>', '€7^50'],
    ['€7<sup><a href="#n">2</a></sup> each', '€7^2 each'],
    ['Only €7.<sup>2</sup>', 'Only €7.^2'],
    ['<sup>$</sup>7.<sup>50</sup> or $8<sup>.25</sup>', '$7.50 or $8.25'],
    ['<sup>1</sup>30 days, 101<sub>2</sub>', '1 30 days, 101_2'],
    ['7<span style="vertical-align: SUPER">50</span>', '7^50'],
    ['7<span style="position:relative;top:-.5em">50</span>', '7^50'],
    ['<style>.c{vertical-align:text-top}</style>7<i class="x c">50</i>', '7^50'],
    ['7<small>50</small> <font size=6>8</font>25', '7 50 8 25'],
    ['<span style="font:bold 30px/1 Arial">7</span>50', '7 50'],
    ['<span style="color:gray">70</span><span style="color:red">50</span>', '70 50'],
    ['<span style="margin:0 4px">1</span><span style="display:inline-block">2</span>3', '1 2 3'],
    ['1<img src="x.png">2<button>3</button>4', '1 2 3 4'],
    ['<div style="display:flex"><span>1</span><span>2</span></div>', '1\n2'],
    ['٧<sup>٥٠</sup>', '٧^٥٠'],
  ]));

describe('what looks whole stays whole', () =>
  gives([
    ['<b>S</b>um<span style="color:red">mer</span> SAVE<b>20</b>', 'Summer SAVE20'],
    ['<span>555</span><span>0100</span>, 20<!-- -->30, 1&zwnj;2<wbr>3', '5550100, 2030, 123'],
    ['2<sup>nd</sup> H<sub>2</sub>O Shop<sup>®</sup>', '2nd H2O Shop®'],
    ['Ge&shy;schenk می&zwnj;خواهم 👩&zwj;💻', 'Geschenk می\u200cخواهم 👩\u200d💻'],
    ['a &lt; b < c &amp;&nbsp;&#x20ac;5 &copy 2030 &#150; &nope;', 'a < b < c & €5 © 2030 – &nope;'],
  ]));

describe('struck text is marked', () =>
  gives([
    ['<s>70</s><b>50</b>', '~~70~~ 50'],
    ['50<del> was <b>$70</b> </del>now', '50 ~~was $70~~ now'],
    ['<strike>$70</strike>$50', '~~$70~~ $50'],
    ['<span style="TEXT-DECORATION : red line-through">70</span>.', '~~70~~.'],
    [
      '<style>p .was{text-decoration-line:line-through}</style><p><i class=was>7</i></p><i class=was>5</i>',
      '~~7~~\n\n5',
    ],
    ['<s>90</s><s>70</s>50<sup>1</sup><sup>2</sup>', '~~90 70~~ 50^1 2'],
    ['<s>a<br>b</s>', '~~a~~\n~~b~~'],
    ['<s style="text-decoration:none">7</s>', '7'],
    ['<p><s>7</p><p>8</s> 5</p>', '~~7~~\n\n~~8~~ 5'],
    ['<s><p>7</s> 5</p>', '~~7~~ 5'],
    ['<table><tr><td><s>7<td>5</table>4', '~~7~~ | 5\n4'],
  ]));

describe('all that a browser shows is there', () =>
  gives([
    ['a<html><head><title>T</title></head><body><p>b</p></body></html>c<body>d', 'a\n\nb\n\ncd'],
    ['<head><meta charset=utf-8><div>a</div>', 'a'],
    ['<!--[if mso]><p>a</p><![endif]--><!--[if !mso]><!-->b<!--<![endif]--><![if !mso]>c<![endif]>', 'bc'],
    ['<td style="font-size:0"><div style="font-size:13px">a</div> <img alt="b"></td>', 'a\nb'],
    ['<div style="font-size:0"><table><tr><td>no doctype</table></div>', 'no doctype'],
    ['<p style="mso-hide:all" aria-hidden="true">a</p><p style="max-height:0;line-height:0">b</p>', 'a\n\nb'],
    ['<p style="visibility:hidden">a <b style="visibility:visible">b</b></p>', 'b'],
    [
      '<style>@media (max-width:600px){.d{display:none}} .d:hover,u+.d,.e .d{display:none}</style><p class=d>a',
      'a',
    ],
    [
      '<style>.d{display:none} @media screen and (min-width:480px){.d{display:block}}</style><p class=d>a',
      'a',
    ],
    [
      '<style media=print>p{display:none}</style><!--[if mso]><style>p{display:none}</style><![endif]--><p>a',
      'a',
    ],
    ['<style>.d{display:none}</style><p class=d style="display:block">a', 'a'],
    ['<table hidden>a<p>b</p><tr><td>c</table>', 'a\n\nb'],
    ['<table><td style="color:#fff;background:#fff" background="a.png">a</table>', 'a'],
    ['<p style="width:5%;overflow:hidden;font-size:1.5">a', 'a'],
    ['<style>p:not(.a, .b, .c){display:none}</style><p class=b>a', 'a'],
    ['<p hidden>a<p>b<ul><li hidden>c<li>d</ul>', 'b\n\n* d'],
    ['<table><div hidden><tr><td><span hidden>a<td>b</table>c', 'b\nc'],
    ['<p title="a>b" data-x=\'display:none\' style="background:url(x;display:none)">c', 'c'],
    ['<svg><title>a</title><g hidden/><text>b</text></svg>', 'b'],
  ]));

describe('blocks start lines', () =>
  gives([
    ['<center>1</center><address>2</address><section>3</section><dl><dt>4<dd>5</dl>', '1\n2\n3\n4\n5'],
    ['1<span style="display: BLOCK !important">2</span><div style="display:inline">a</div>b', '1\n2\nab'],
    ['<h1>a</h1>b<br>c<br><br><br>d</br>e</p>f', 'a\n\nb\nc\n\nd\ne\n\nf'],
    [
      '<ol start=3><li>a<ul><li>b</ul><li>c</ol><ul style="list-style:none"><li>d</ul>',
      '3. a\n  * b\n4. c\n\nd',
    ],
    ['<pre>a  b\n  c</pre><p style="white-space:pre-line">d  e\nf</p>', 'a  b\n  c\n\nd e\nf'],
  ]));

describe('tables', () =>
  gives([
    [
      '<table><tr><th>Item<th>Off<th>Sum<tr><td><p>Cap</p><p>red</p><td><td>9</table>',
      'Item | Off | Sum\nCap red |  | 9',
    ],
    ['<table><tr><td>Seat<td>Aisle<tr><td>Meal<td>None</table>', 'Seat | Aisle\nMeal | None'],
    ['<table role=presentation><tr><td>Cap<br>red<td>&nbsp;<td>9,50 €</table>', 'Cap red | 9,50 €'],
    ['<table role=presentation><tr><td>Left<td>Right</table>', 'Left\nRight'],
    ['<table><tr><td><h2>A</h2><p>b</p><td><h2>C</h2><p>d</p></table>', 'A\n\nb\n\nC\n\nd'],
    ['<table><tr><th><table><tr><th>a<th></table><th><table><tr><td>b<td>2</table></table>', 'a\nb | 2'],
    ['<table role=presentation><tr><td>&bull;<td>Point</table>', '• Point'],
    ['<table><tr><td style="display:block">1<td style="display:block">2</table>', '1\n2'],
  ]));

describe('links and images', () =>
  gives([
    [
      '<a class="b" href="https://a.example/?a=1&amp;b=2&copy=3">Go</a>.',
      'Go [https://a.example/?a=1&b=2&copy=3].',
    ],
    ["<A HREF='https://a.example/'><div>Go</div></A>on", 'Go [https://a.example/]\non'],
    [
      '<a href=https://a.example/>https://a.example/</a> <a href="mailto:a@b.example">a@b.example</a>',
      'https://a.example/ a@b.example',
    ],
    ['<a href="/1">a<a href="/2">b', 'a [/1] b [/2]'],
    ['<a href="/1"><img src="a" alt=""></a><a href="/2"><img hidden></a><img width=1 height=1 alt=x>', '/1'],
  ]));

describe('what is hidden stays out', () => {
  test.each([
    'DISPLAY\t:\n NONE!important;display:block',
    'display:/* x */none',
    'display&#58;none',
    'visibility:hidden',
    'opacity:0.0',
    'max-height:0px;overflow:hidden',
    'width:0;height:0;overflow-y:hidden',
    'font-size:1px;color:#fff',
    'font:0/0 a',
    'color:transparent',
    'color:rgba(0, 0, 0, 0)',
    'color:#fff;background-color:white',
    'position:absolute;left:-9999px',
    'position:absolute;clip:rect(0 0 0 0)',
  ])('%j', (style) => {
    expect(plainTextOf(`<div style="${style}">a <b>b</b></div>c`)).toBe('c');
    const sheet = `<style>/* } */ i, div.p { ${style.replace('&#58;', ':')} }</style>`;
    expect(plainTextOf(`${sheet}<div class="o p">a</div>c`)).toBe('c');
  });

  gives([
    ['<p id=p>a</p><p class=q>b</p>c<style><!-- #p, body p[class="q"] {display:none} --></style>', 'c'],
    ['<style>.p{display:none!important}</style><p class=p style="display:block">a</p>b', 'b'],
    ['<div>&zwnj;&nbsp;&#847; &#8199;&#65279;&#847;&zwnj;&shy; &#10240;</div>a', 'a'],
    ['<script>"<p>a"</script><template><p>b</template>c', 'c'],
  ]);
});

test('finds the same words as an independent parser', () => {
  const markup = ['<div>', '</div>', '<b>', '</b>', '<p title="a>b">', "<span id='x\"'>", '</span>', '<br/>'];
  const more = [
    '<!-- <p> -->',
    '<!-->',
    '<img src="a>b">',
    '<img src="c" >',
    '<a name=a=b>',
    '<I\n>',
    '</i >',
  ];
  const words = ['a', 'é', ' ', '\n', '&amp;', '&eacute', '&#x41;', '< ', '>', '"', '=', '&'];
  const documents = fc.array(fc.constantFrom(...markup, ...more, ...words), { size: 'medium' });
  const holds = fc.property(documents, (parts) => {
    let expected = '';
    new Parser({ ontext: (text) => (expected += text) }).end(parts.join(''));
    expect(plainTextOf(parts.join('')).replace(/\s/g, '')).toBe(expected.replace(/\s/g, ''));
  });
  fc.assert(holds, { seed: 1, numRuns: 200 });
});

test("a mail's own links and styles count, however like the last mail it is", () => {
  const mail = (css, id) => `<style>${css}</style><p class="a"><a href='/${id}' class="b">x</a></p><p>y</p>`;
  const mails = [mail('', 1), mail('', '"2>'), mail('.a .b{display:none}', 3), mail('', 4)];
  expect(mails.map(plainTextOf)).toEqual(['x [/1]\n\ny', 'x [/"2>]\n\ny', 'y', 'x [/4]\n\ny']);
});

test('takes any depth of unclosed tags', () => {
  expect(plainTextOf(`${'<div><font></u>'.repeat(5000)}<s>7</s>5`)).toBe('~~7~~ 5');
});
