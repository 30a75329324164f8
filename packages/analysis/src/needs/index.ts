export { comparedConstants, typesOfUses } from './implied';
export type { Family, Inputs } from './inputs';
export type { Constant, ImpliedType, Need, ScalarType, Step as NeedStep, Test, Use } from './need';
export { Needs } from './needs-of';
export { follow as needAt } from './parts';
