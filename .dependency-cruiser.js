const CORE = ['syntax', 'format', 'xml', 'xslt', 'evaluator', 'builtins'];
const BELOW_ANALYSIS = ['syntax', 'builtins', 'engine', 'campaign'];

/** What each package may import. `cli` and `bench` may import any. */
const ARROWS = {
  syntax: [],
  format: [],
  xml: [],
  xslt: ['xml', 'format'],
  evaluator: ['syntax', 'format', 'xml'],
  builtins: CORE,
  engine: CORE,
  campaign: ['engine'],
  send: ['campaign'],
  analysis: BELOW_ANALYSIS,
  check: [...BELOW_ANALYSIS, 'analysis'],
  adopt: [...BELOW_ANALYSIS, 'analysis'],
  test: [...BELOW_ANALYSIS, 'analysis'],
  editor: [...BELOW_ANALYSIS, 'analysis', 'check'],
  preview: ['campaign', 'check', 'test'],
};

const TESTS = '\\.test\\.ts$';
const packages = (names) => `^packages/(${names.join('|')})/`;

const rules = [
  ...Object.entries(ARROWS).map(([name, allowed]) => ({
    name: `arrows-from-${name}`,
    from: { path: `^packages/${name}/(src|page)/`, pathNot: TESTS },
    to: { path: '^packages/', pathNot: packages([name, ...allowed]) },
  })),
  {
    name: 'no-run-time-cycles',
    from: {},
    to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only', 'type-import'] } },
  },
  {
    // Types may lead round only in the core, where values, frames and trees are defined by one another.
    name: 'no-cycles-above-the-core',
    from: { pathNot: packages(CORE) },
    to: { circular: true },
  },
  {
    name: 'core-touches-no-file-or-socket',
    from: { path: `${packages(CORE)}src/`, pathNot: TESTS },
    to: {
      dependencyTypes: ['core'],
      path: '^(node:)?(fs|net|tls|dns|dgram|http|https|http2|child_process|worker_threads)(/|$)',
    },
  },
  { name: 'imports-resolve', from: { pathNot: TESTS }, to: { couldNotResolve: true } },
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
