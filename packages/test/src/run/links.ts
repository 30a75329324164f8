import { Parser } from 'htmlparser2';

export interface Link {
  readonly url: string;
  /** Where its `href` ends in the HTML. */
  readonly offset: number;
}

export function linksIn(html: string): Link[] {
  const links: Link[] = [];
  let tag = '';
  const parser = new Parser({
    onopentagname: (name) => (tag = name),
    onattribute(name, url) {
      if (name === 'href' && (tag === 'a' || tag === 'area'))
        links.push({ url, offset: parser.endIndex - 1 });
    },
  });
  parser.end(html);
  return links;
}
