export { adoptLibrary, type AdoptOptions } from './adopt';
export { blockerOf, type Report, summaryOf } from './report';
