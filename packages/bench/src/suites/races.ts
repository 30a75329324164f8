import { atLeast, atMost, type Figure } from '../figure';
import { inJava, inNode } from '../race/entrants';
import { race } from '../race/race';
import { ratioFigure, speedAgainst } from '../race/ratios';
import { ownXmlJob, sharedFeedJob, transformJob } from '../workloads/feed';
import { offerJob } from '../workloads/offer';
import { offerVariants } from '../workloads/offer-variants';
import { rulesJobs } from '../workloads/rules';

/** xslt-processor would take minutes over all the recipients. */
const FEW_MAILS = 5;

export async function offerMail(): Promise<Figure[]> {
  const job = offerJob();
  const peers = ['rplkit', 'Handlebars', 'LiquidJS', 'hand-written JavaScript'] as const;
  const rates = await race([...peers.map((peer) => inNode(peer, job)), ...inJava(job)]);
  return [
    speedAgainst('FreeMarker', rates, atLeast(2.4)),
    speedAgainst('Handlebars', rates, atLeast(1)),
    speedAgainst('LiquidJS', rates),
    speedAgainst('hand-written JavaScript', rates),
  ];
}

export async function offerMailVariants(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [name, job] of Object.entries(offerVariants())) {
    const rates = await race([inNode('rplkit', job), ...inJava(job)]);
    figures.push(ratioFigure(rates, { name, of: 'rplkit', to: 'FreeMarker', target: atLeast(2) }));
  }
  return figures;
}

export async function sharedFeed(): Promise<Figure[]> {
  const job = sharedFeedJob();
  const rates = await race([inNode('rplkit', job), ...inJava(job)]);
  return [speedAgainst('FreeMarker', rates, atLeast(10))];
}

export async function transform(): Promise<Figure[]> {
  const job = transformJob();
  const rates = await race([inNode('rplkit', job), inNode('xslt-processor', job, FEW_MAILS), ...inJava(job)]);
  return [speedAgainst('FreeMarker', rates, atLeast(1)), speedAgainst('xslt-processor', rates)];
}

export async function ownXml(): Promise<Figure[]> {
  const job = ownXmlJob();
  const inJavaScript = [
    inNode('rplkit', job),
    inNode('xmldom', job, 0),
    inNode('xslt-processor', job, FEW_MAILS),
  ];
  const rates = await race([...inJavaScript, ...inJava(job)]);
  const name = 'time against xmldom, which only parses';
  return [
    ratioFigure(rates, { name, of: 'xmldom', to: 'rplkit', target: atMost(1.3) }),
    speedAgainst('FreeMarker', rates, atLeast(1)),
    speedAgainst('xslt-processor', rates),
  ];
}

export async function rules(): Promise<Figure[]> {
  const { withLookups, withoutLookups } = rulesJobs();
  const rates = await race([inNode('rplkit', withLookups), ...inJava(withoutLookups)]);
  return [speedAgainst('FreeMarker', rates, atLeast(1))];
}
