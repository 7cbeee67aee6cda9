/** What the screen, the command line and add-ons may build on. */
export { systemClock, type Clock } from './clock';
export {
	createConversion,
	type Conversion,
	type ConversionResult,
} from './convert';
export * from './record';
export type { ReportColumn } from './report/csv';
export { createMigrator, withRetries } from './run';
export {
	openSource,
	type SourceContext,
	type SourceInput,
	type SourceProvider,
} from './run/open';
export type * from './run/types';
export * from './site/client';
export type * from './site/snapshot';
export type * from './site/types';
export type * from './sources/types';
export type { Verifier } from './verify';
export type { ExpectedOffer, ExpectedProduct } from './verify/expected';
