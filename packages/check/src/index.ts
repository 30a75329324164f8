export type { Edit, Finding, Fix, Level } from './finding';
export { checkAndFix, type Repair } from './fix/check-and-fix';
export { asGithubAnnotations, asJson } from './report/formats';
export { faultOfRuleName } from './report/levels';
export type { Subject } from './report/run-rules';
export { summaryOf } from './report/summary';
export { check, checkPaths, type Report } from './targets/check-paths';
export type { CheckOptions } from './targets/sites';
