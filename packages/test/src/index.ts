export type { Case, CaseResult, Failure } from './cases/case';
export { saveCase } from './cases/save-case';
export { caseAsYaml } from './cases/write-case';
export { type Branch, type Coverage, percentOf } from './coverage/coverage';
export type { Exploration, ExploreProgress } from './explore/explore';
export type { ListSurvey, Version } from './list/versions';
export { reportAsJson } from './report/json';
export { reportAsJunit } from './report/junit';
export type { Finding } from './run/finding';
export { cellsByKey, cellsBySource, FIXED_NOW, type Input } from './run/input';
export { showPlace } from './run/places';
export { testCampaign, type TestOptions, type TestReport } from './test-campaign';

export { writeCoverageReports } from './coverage/write-reports';
export * from './report/wording';
