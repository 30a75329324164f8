import type { ExploreProgress } from '../explore/explore';
import type { ListProgress, ListSurvey } from '../list/versions';
import type { TestReport } from '../test-campaign';

// The sentences that the terminal and the preview share.

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? noun : plural}`;
}

export function describeListProgress({ recipients, versions, share }: ListProgress): string {
  return `Rendering the list: ${Math.floor(share * 100)}%, ${counted(recipients, 'row')}, ${counted(versions, 'version')}`;
}

export function describeList({ recipients, versions, others }: ListSurvey): string {
  const mails = versions.filter(({ status }) => status === 'rendered');
  const receivers = mails.reduce((sum, { count }) => sum + count, others);
  const get = (count: number): string => counted(count, 'recipient gets', 'recipients get');
  const rest = recipients > receivers ? `, and ${get(recipients - receivers)} none` : '';
  return `${get(receivers)} ${others > 0 ? 'more than ' : ''}${counted(mails.length, 'version')}${rest}.`;
}

export function describeExploreProgress({ recipients, covered, branches, faults }: ExploreProgress): string {
  return `Exploring: ${counted(recipients, 'recipient')}, ${covered} of ${branches} branches, ${counted(faults, 'fault')}`;
}

export function describeExploration({ exploration, coverage }: TestReport): string[] {
  if (!exploration || !coverage) return [];
  const { recipients, coveredBefore, isComplete, unfetched } = exploration;
  const reached = `${coverage.covered} of ${counted(coverage.size, 'branch', 'branches')}`;
  return [
    `Explored ${counted(recipients, 'recipient')} and reached ${reached} (${coveredBefore} before any was made up).`,
    ...(isComplete ? [] : ['The time ran out first; rpl test --explore-time gives it more.']),
    ...unfetched.map(
      (url) => `Exploring fetches nothing. To see past ${url}, give it a file under paths in campaign.yaml.`,
    ),
  ];
}
