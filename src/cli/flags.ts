import { __, sprintf } from '@wordpress/i18n';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { GRAMS, MILLIMETRES } from '../engine/kinds/product/verify/expected';
import { STORE_SETTINGS } from '../engine/record/store-settings';

const upTo = ( most: number ) => ( text: string ) => {
	if ( ! /^[1-9]\d*$/.test( text ) || Number( text ) > most ) {
		throw new InvalidArgumentError(
			sprintf(
				/* translators: %d: the highest number allowed. */
				__( 'Give a whole number from 1 to %d.', 'laterreta-migrator' ),
				most
			)
		);
	}
	return Number( text );
};
export const count = upTo( 999_999_999 );
export const repeated = ( text: string, before: string[] = [] ) => [
	...before,
	text,
];

/** Such as `a=1,b=2`. */
export function pairs( text: string ): Record< string, string > {
	const found = list( text ).map( ( pair ) => pair.split( /=(.*)/s, 2 ) );
	if ( found.some( ( [ name, value ] ) => ! name || ! value ) ) {
		throw new InvalidArgumentError(
			__(
				'Give pairs such as a=b, separated by commas.',
				'laterreta-migrator'
			)
		);
	}
	return Object.fromEntries( found );
}

export function list( text: string, before: string[] = [] ): string[] {
	const names = text
		.split( ',' )
		.map( ( name ) => name.trim() )
		.filter( Boolean );
	// An empty list would select everything.
	if ( ! names.length ) {
		throw new InvalidArgumentError(
			__( 'Give at least one name.', 'laterreta-migrator' )
		);
	}
	return [ ...before, ...names ];
}

function storeSettings( text: string, before: string[] = [] ): string[] {
	const names = list( text, before );
	const known = [ 'all', ...STORE_SETTINGS ];
	if ( names.some( ( name ) => ! known.includes( name ) ) ) {
		throw new InvalidArgumentError(
			sprintf(
				/* translators: %s: a list of names. */
				__( 'Choose from: %s.', 'laterreta-migrator' ),
				known.join( ', ' )
			)
		);
	}
	return names;
}

/** The flags that several commands take. */
export const FLAGS = {
	site: () => [
		new Option(
			'--site <url>',
			__( 'the WordPress site', 'laterreta-migrator' )
		).env( 'LMSF_SITE' ),
		new Option(
			'--user <name>',
			__( 'a user who may manage WooCommerce', 'laterreta-migrator' )
		).env( 'LMSF_USER' ),
		new Option(
			'--allow-http',
			__(
				'send the password over plain http to a site that is not local',
				'laterreta-migrator'
			)
		),
	],
	run: () => [
		new Option(
			'--run <id>',
			__( 'the run (default: the last)', 'laterreta-migrator' )
		).argParser( count ),
	],
	workers: () => [
		new Option(
			'--workers <n>',
			__( 'parallel work requests', 'laterreta-migrator' )
		)
			.argParser( upTo( 16 ) )
			.default( 2 ),
	],
	verify: () => [
		new Option(
			'--no-verify',
			__(
				'do not compare the shop with the source afterwards',
				'laterreta-migrator'
			)
		),
	],
	files: () => [
		new Option(
			'--encoding <name>',
			__(
				'the files’ character encoding, such as windows-1251',
				'laterreta-migrator'
			)
		),
		new Option(
			'--decimal <mark>',
			__( 'the files’ decimal mark', 'laterreta-migrator' )
		).choices( [ '.', ',' ] ),
		new Option(
			'--dates <order>',
			__(
				'whether the files’ dates have the day or the month first',
				'laterreta-migrator'
			)
		).choices( [ 'dmy', 'mdy' ] ),
		new Option(
			'--review-columns <pairs>',
			__(
				'the headings of another app’s reviews, such as product=Item,rating=Stars,body=Text',
				'laterreta-migrator'
			)
		).argParser( pairs ),
	],
};

export function addImportFlags( command: Command ): void {
	command
		.option(
			'--update',
			__( 'update what was imported before', 'laterreta-migrator' )
		)
		.option(
			'--kinds <list>',
			__(
				'only these kinds, such as product,redirect',
				'laterreta-migrator'
			),
			list
		)
		.option(
			'--fields <groups>',
			__(
				'update only these groups of fields, such as prices,stock',
				'laterreta-migrator'
			),
			list
		)
		.option(
			'--dry-run',
			__(
				'show what would happen, and write nothing',
				'laterreta-migrator'
			)
		)
		.option(
			'--skip-drafts',
			__(
				'leave out products that would be drafts',
				'laterreta-migrator'
			)
		)
		.option(
			'--buyers-only',
			__( 'leave out customers who never bought', 'laterreta-migrator' )
		)
		.option(
			'--collection <name>',
			__(
				'only this collection or product type (may be repeated)',
				'laterreta-migrator'
			),
			repeated
		)
		.option(
			'--only <handles>',
			__(
				'only these products, separated by commas',
				'laterreta-migrator'
			),
			list
		)
		.option(
			'--except <handles>',
			__( 'all but these products', 'laterreta-migrator' ),
			list
		)
		.option(
			'--limit <n>',
			__( 'only the first so many products', 'laterreta-migrator' ),
			count
		)
		.option(
			'--store-settings <list>',
			__(
				'give the shop these settings of the store, such as currency,shipping, or all',
				'laterreta-migrator'
			),
			storeSettings
		)
		.option(
			'--accept-currency',
			__(
				'go on although the store’s currency is not the shop’s',
				'laterreta-migrator'
			)
		)
		.addOption(
			new Option(
				'--since <when>',
				__(
					'catch up: bring what is new, and update orders, customers, coupons, stock and prices',
					'laterreta-migrator'
				)
			).choices( [ 'last' ] )
		)
		.addOption(
			new Option(
				'--writer <name>',
				__(
					'crud saves everything through WooCommerce’s classes',
					'laterreta-migrator'
				)
			)
				.choices( [ 'auto', 'crud' ] )
				.default( 'auto' )
		);
}

export function addConvertFlags( command: Command ): void {
	command
		.requiredOption(
			'--out <file>',
			__( 'the file to write', 'laterreta-migrator' )
		)
		.addOption(
			new Option(
				'--weight-unit <unit>',
				__( 'the shop’s weight unit', 'laterreta-migrator' )
			)
				.choices( Object.keys( GRAMS ) )
				.default( 'lbs' )
		)
		.addOption(
			new Option(
				'--dimension-unit <unit>',
				__( 'the shop’s dimension unit', 'laterreta-migrator' )
			)
				.choices( Object.keys( MILLIMETRES ) )
				.default( 'in' )
		)
		.option(
			'--no-images',
			__( 'leave the image links out', 'laterreta-migrator' )
		);
}
