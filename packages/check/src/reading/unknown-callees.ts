import type { Place, Unit } from '@rplkit/analysis';
import { didYouMean, type Expression, type Identifier } from '@rplkit/syntax';
import { rewrite } from '../fix/rewrite';
import type { Context } from '../rule';
import { surelyMeant } from './misspelling';
import { hasComputedPaths } from './sight';

const NAMES_LISTED = 5;

type Sight = 'certain' | 'doubtful' | 'hidden';

function sightAt(place: Place, unit: Unit): Sight {
  const gaps = unit.gapsBefore(place);
  // The documents of a wide path have lent their names, so a campaign's library has no more to offer.
  if (gaps.some((cause) => cause !== 'wide' || unit.mayBeFragment)) return 'hidden';
  return gaps.length > 0 || unit.mayBeFragment ? 'doubtful' : 'certain';
}

/** Reports calls of what nothing defines. Where an unseen template may define them, they share one warning. */
export class UnknownCallees {
  private readonly doubtful = new Map<string, Identifier>();

  constructor(
    private readonly context: Context,
    private readonly kind: string,
    private readonly builtIn: readonly string[] = [],
  ) {}

  check(callee: Expression, place: Place): void {
    const { unit, usage } = this.context;
    if (callee.type === 'Identifier') {
      if (this.builtIn.includes(callee.name) || usage.isVariable(callee.name, place)) return;
      this.report(callee, place, [...this.builtIn, ...usage.variableNames(place)], sightAt(place, unit));
    } else if (callee.type === 'Member') {
      const library = usage.library(callee.target, place);
      if (!library || usage.isInLibrary(callee.key.name, library)) return;
      this.report(
        callee.key,
        place,
        library.names(),
        unit.gapsBefore(place).length > 0 ? 'hidden' : 'certain',
      );
    }
  }

  finish(): void {
    const [first] = this.doubtful.values();
    if (!first) return;
    const names = [...this.doubtful.keys()];
    const more = names.length > NAMES_LISTED ? ` and ${names.length - NAMES_LISTED} more` : '';
    const description = `No ${this.kind} is defined here for ${names.slice(0, NAMES_LISTED).join(', ')}${more}.`;
    this.context.report(
      first,
      this.context.unit.mayBeFragment
        ? `${description} If this is a fragment, check it together with the template that includes it.`
        : description,
      'warning',
    );
  }

  private report(node: Identifier, place: Place, candidates: readonly string[], sight: Sight): void {
    if (this.context.unit.mayDefine(node.name)) return;
    const meant = surelyMeant(node.name, candidates);
    if (sight === 'certain' || meant !== undefined) {
      const { unit, usage, outline, report } = this.context;
      const fix = meant
        ? rewrite(usage.template.ast.source, node, meant, { title: `Write ${meant}`, isCertain: false })
        : undefined;
      const description = `There is no ${this.kind} ${node.name}.${didYouMean(node.name, meant ? [meant] : candidates)}`;
      // What a computed path includes is not sure, and a document that only fits one may be meant for another mail.
      const isDoubtful =
        !meant && (outline && hasComputedPaths(unit) ? !usage.fails('every', place) : usage.isGuess);
      report(node, description, { severity: isDoubtful ? 'warning' : 'error', fix });
    } else if (sight === 'doubtful' && !this.context.neighbours?.has(node.name)) {
      this.doubtful.set(node.name, this.doubtful.get(node.name) ?? node);
    }
  }
}
