/** The commands and their flags. */
import { __, sprintf } from '@wordpress/i18n';
import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { GRAMS, MILLIMETRES } from '../engine/verify/expected';
import { loadAddOns } from './add-ons';
import { convertCommand } from './commands/convert';
import { importCommand } from './commands/import';
import {
	cancelCommand,
	pauseCommand,
	reportCommand,
	resumeCommand,
	retryCommand,
	runsCommand,
	undoCommand,
	verifyCommand,
} from './commands/runs';
import { redirectsCommand, translationsCommand } from './commands/settings';
import { keepingLines } from './terminal';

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
const count = upTo( 999_999_999 );
const repeated = ( text: string, before: string[] = [] ) => [ ...before, text ];

function list( text: string, before: string[] = [] ): string[] {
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

const FLAGS = {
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
	],
};

/** `end` is given the exit status of the command that ran. */
export function createProgram( end: ( status: number ) => void ): Command {
	const program = new Command( 'laterreta-migrator' )
		.description(
			__(
				'Moves a Shopify store into WooCommerce, and checks the result.',
				'laterreta-migrator'
			)
		)
		.version( version )
		.option(
			'--json',
			__( 'print the result as JSON', 'laterreta-migrator' )
		)
		.option(
			'--require <file>',
			__(
				'load an add-on first (may be repeated)',
				'laterreta-migrator'
			),
			repeated
		)
		.configureHelp( { showGlobalOptions: true } )
		.configureOutput( {
			outputError: ( text, write ) => write( keepingLines( text ) ),
		} )
		.addHelpText(
			'afterAll',
			'\n' +
				__(
					'The application password is read from LMSF_APP_PASSWORD, and a Storefront token from LMSF_SHOPIFY_TOKEN.',
					'laterreta-migrator'
				)
		)
		.hook( 'preAction', () =>
			loadAddOns( program.opts< { require?: string[] } >().require ?? [] )
		);

	const add = < T >(
		usage: string,
		description: string,
		flags: Array< keyof typeof FLAGS >,
		action: ( options: T, args: string[] ) => Promise< number >
	) => {
		const command = program.command( usage ).description( description );
		flags
			.flatMap( ( name ) => FLAGS[ name ]() )
			.forEach( ( option ) => command.addOption( option ) );
		return command.action( async () =>
			end( await action( command.optsWithGlobals() as T, command.args ) )
		);
	};

	add(
		'import <source...>',
		__(
			'import export files, or a store by its address',
			'laterreta-migrator'
		),
		[ 'site', 'files', 'workers', 'verify' ],
		importCommand
	)
		.option(
			'--update',
			__(
				'update products that were imported before',
				'laterreta-migrator'
			)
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
			'--accept-currency',
			__(
				'go on although the store’s currency is not the shop’s',
				'laterreta-migrator'
			)
		)
		.addOption(
			new Option(
				'--writer <name>',
				__(
					'crud saves every product through WooCommerce’s classes',
					'laterreta-migrator'
				)
			)
				.choices( [ 'auto', 'crud' ] )
				.default( 'auto' )
		);
	add(
		'resume [source...]',
		__(
			'finish a run; name its files again if they were not all read',
			'laterreta-migrator'
		),
		[ 'site', 'run', 'files', 'workers', 'verify' ],
		resumeCommand
	);
	add(
		'pause',
		__( 'pause a run', 'laterreta-migrator' ),
		[ 'site', 'run' ],
		pauseCommand
	);
	add(
		'cancel',
		__( 'stop a run, keeping what it wrote', 'laterreta-migrator' ),
		[ 'site', 'run' ],
		cancelCommand
	);
	add(
		'retry',
		__( 'try a run’s failed products again', 'laterreta-migrator' ),
		[ 'site', 'run', 'workers', 'verify' ],
		retryCommand
	);
	add(
		'verify',
		__( 'compare the shop with what a run read', 'laterreta-migrator' ),
		[ 'site', 'run', 'workers' ],
		verifyCommand
	).option(
		'--repair',
		__( 'write again what differs', 'laterreta-migrator' )
	);
	add(
		'undo',
		__(
			'remove what a run created and put back what it updated',
			'laterreta-migrator'
		),
		[ 'site', 'run', 'workers' ],
		undoCommand
	).option( '-y, --yes', __( 'do not ask', 'laterreta-migrator' ) );
	add(
		'report',
		__(
			'show what a run did and what did not come across',
			'laterreta-migrator'
		),
		[ 'site', 'run' ],
		reportCommand
	).option(
		'--out <file>',
		__(
			'also write every item as CSV; - prints only that',
			'laterreta-migrator'
		)
	);
	add(
		'runs',
		__( 'list the site’s runs, newest first', 'laterreta-migrator' ),
		[ 'site' ],
		runsCommand
	).option(
		'--page <n>',
		__( 'the page of 20 to list', 'laterreta-migrator' ),
		count,
		1
	);
	add(
		'redirects',
		__(
			'show or switch the redirects from old Shopify addresses',
			'laterreta-migrator'
		),
		[ 'site' ],
		redirectsCommand
	)
		.addOption(
			new Option(
				'--on',
				__( 'switch them on', 'laterreta-migrator' )
			).conflicts( 'off' )
		)
		.option( '--off', __( 'switch them off', 'laterreta-migrator' ) )
		.option(
			'--out <file>',
			__(
				'also write their list as CSV; - prints only that',
				'laterreta-migrator'
			)
		);
	add(
		'translations',
		__(
			'show or pick the languages that are imported',
			'laterreta-migrator'
		),
		[ 'site' ],
		translationsCommand
	)
		.option(
			'--languages <codes>',
			__( 'such as de,fr,pt-BR, or none', 'laterreta-migrator' ),
			list
		)
		.addOption(
			new Option(
				'--show',
				__(
					'show them in the shop when the page’s language matches',
					'laterreta-migrator'
				)
			).conflicts( 'hide' )
		)
		.option(
			'--hide',
			__( 'show only products’ own text', 'laterreta-migrator' )
		);
	add(
		'convert <source...>',
		__(
			'write a CSV for WooCommerce’s own importer; needs no site',
			'laterreta-migrator'
		),
		[ 'files' ],
		convertCommand
	)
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

	return program;
}
