/**
 * The engine's filters, on the default instance of `@wordpress/hooks`. An add-on
 * reaches it as `wp.hooks`, in the browser and on the command line.
 */
import { applyFilters } from '@wordpress/hooks';
import type { SourceRecord } from './record';
import type { ReportColumn } from './report/csv';
import type { SourceProvider } from './run/open';
import type { Summary } from './run/types';
import type { Inspection } from './site/snapshot';
import type { Difference, Run, ShopInfo } from './site/types';
import type { SourceInfo } from './sources/types';
import type { Verifier } from './verify';
import type { ExpectedProduct } from './verify/expected';

function list< T >( name: string, value: T[], ...args: unknown[] ): T[] {
	const result = applyFilters( name, value, ...args );
	if ( ! Array.isArray( result ) ) {
		throw new TypeError( `The filter ${ name } must return a list.` );
	}
	return result as T[];
}

function object< T extends object >( name: string, result: unknown ): T {
	if (
		typeof result !== 'object' ||
		result === null ||
		result instanceof Promise
	) {
		throw new TypeError( `The filter ${ name } must return an object.` );
	}
	return result as T;
}

export function filterSources( providers: SourceProvider[] ): SourceProvider[] {
	/**
	 * Filters the ways to open a source. The first that accepts the input opens it.
	 *
	 * @since 1.0.0
	 *
	 * @param {SourceProvider[]} providers Export files, then a store.
	 */
	return list( 'lmsf.sources', providers );
}

export function filterRecord(
	record: SourceRecord,
	source: SourceInfo
): SourceRecord | null {
	/**
	 * Filters each record before it is staged or converted. Return null to leave it out.
	 *
	 * @since 1.0.0
	 *
	 * @param {SourceRecord} record A product or a collection.
	 * @param {SourceInfo}   source Where it comes from.
	 */
	const result = applyFilters( 'lmsf.record', record, source );
	return result === null
		? null
		: object< SourceRecord >( 'lmsf.record', result );
}

export function filterExpected(
	expected: ExpectedProduct,
	inspection: Inspection,
	shop: ShopInfo
): ExpectedProduct {
	/**
	 * Filters what a product should be before it is compared with the shop. A field set to undefined is not compared.
	 *
	 * @since 1.0.0
	 *
	 * @param {ExpectedProduct} expected   What the record calls for.
	 * @param {Inspection}      inspection The record, and the product as the shop has it.
	 * @param {ShopInfo}        shop       The shop's units and settings.
	 */
	const result = applyFilters(
		'lmsf.verify.expected',
		expected,
		inspection,
		shop
	);
	return object( 'lmsf.verify.expected', result );
}

export function filterDifferences(
	differences: Difference[],
	inspection: Inspection,
	shop: ShopInfo
): Difference[] {
	/**
	 * Filters the differences found for one item of any kind. An item with none matches.
	 *
	 * @since 1.0.0
	 *
	 * @param {Difference[]} differences What was found so far.
	 * @param {Inspection}   inspection  The record, and the item as the shop has it.
	 * @param {ShopInfo}     shop        The shop's units and settings.
	 */
	return list( 'lmsf.verify.differences', differences, inspection, shop );
}

export function filterVerifiers(
	verifiers: Record< string, Verifier >
): Record< string, Verifier > {
	/**
	 * Filters the function that verifies each kind of record. A kind without one stays unverified, unless it judges itself in PHP.
	 *
	 * @since 1.0.0
	 *
	 * @param {Record<string, Verifier>} verifiers By kind: `product` and `collection`.
	 */
	const result = applyFilters( 'lmsf.verify.kinds', verifiers );
	return object( 'lmsf.verify.kinds', result );
}

export function filterLosses(
	losses: Summary[ 'losses' ],
	run: Run,
	shop: ShopInfo
): Summary[ 'losses' ] {
	/**
	 * Filters the summary of what did not come across. An add-on that imports more removes
	 * `images_left_out`, `tags_left_out`, `metafields_left_out` or `costs_left_out`.
	 *
	 * @since 1.0.0
	 *
	 * @param {Summary['losses']} losses One for each message code.
	 * @param {Run}               run    The run.
	 * @param {ShopInfo}          shop   The shop's units and settings.
	 */
	return list( 'lmsf.report.losses', losses, run, shop );
}

export function filterColumns( columns: ReportColumn[] ): ReportColumn[] {
	/**
	 * Filters the columns of the CSV report. Cells are made safe for spreadsheets afterwards.
	 *
	 * @since 1.0.0
	 *
	 * @param {ReportColumn[]} columns Each has a `name`, a `label` and `value( item )`.
	 */
	return list( 'lmsf.report.columns', columns );
}
