import { type KeyAccess, keyAccessOf, type Place } from '@rplkit/analysis';
import type { Index, Member } from '@rplkit/syntax';
import type { Visitor } from '../rule';

export function onKeyAccess(visit: (access: KeyAccess, place: Place) => void): Visitor {
  const onNode = (node: Member | Index, place: Place): void => {
    const access = keyAccessOf(node);
    if (access) visit(access, place);
  };
  return { Member: onNode, Index: onNode };
}
