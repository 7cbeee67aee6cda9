/** The commands. */
import { __ } from '@wordpress/i18n';
import { Command, Option } from 'commander';
import { version } from '../../package.json';
import { loadAddOns } from './add-ons';
import { checkCommand } from './commands/check';
import { convertCommand } from './commands/convert';
import { forgetCommand } from './commands/forget';
import { giftCardsCommand } from './commands/gift-cards';
import { importCommand } from './commands/import';
import { menusCommand } from './commands/menus';
import { reconcileCommand } from './commands/reconcile';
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
import {
	redirectsCommand,
	subscribersCommand,
	translationsCommand,
} from './commands/settings';
import {
	addConvertFlags,
	addImportFlags,
	count,
	FLAGS,
	list,
	pairs,
	repeated,
} from './flags';
import { keepingLines } from './terminal';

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
					'The application password is read from LMSF_APP_PASSWORD, and a Storefront token from LMSF_SHOPIFY_TOKEN. The Admin API takes LMSF_SHOPIFY_CLIENT_ID and LMSF_SHOPIFY_CLIENT_SECRET, or LMSF_SHOPIFY_ADMIN_TOKEN.',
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

	addImportFlags(
		add(
			'import [source...]',
			__(
				'import export files, or a store by its address',
				'laterreta-migrator'
			),
			[ 'site', 'files', 'workers', 'verify' ],
			importCommand
		)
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
		__( 'try a run’s failed items again', 'laterreta-migrator' ),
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
		__( 'write again what differs, edits included', 'laterreta-migrator' )
	);
	add(
		'undo',
		__(
			'remove what a run created and put back what it updated',
			'laterreta-migrator'
		),
		[ 'site', 'run', 'workers' ],
		undoCommand
	)
		.option(
			'--repair',
			__( 'undo only the run’s last repair', 'laterreta-migrator' )
		)
		.option( '-y, --yes', __( 'do not ask', 'laterreta-migrator' ) );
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
		'reconcile',
		__(
			'set a run’s orders beside its source’s, month by month',
			'laterreta-migrator'
		),
		[ 'site', 'run' ],
		reconcileCommand
	).option(
		'--out <file>',
		__( 'also write it as CSV; - prints only that', 'laterreta-migrator' )
	);
	add(
		'check',
		__( 'say whether the shop is ready to open', 'laterreta-migrator' ),
		[ 'site' ],
		checkCommand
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
		'subscribers',
		__(
			'list the customers who consented to marketing emails',
			'laterreta-migrator'
		),
		[ 'site' ],
		subscribersCommand
	)
		.option(
			'--sms',
			__( 'those who consented to text messages', 'laterreta-migrator' )
		)
		.option(
			'--out <file>',
			__( 'the CSV file to write; - prints it', 'laterreta-migrator' ),
			'-'
		);
	add(
		'menus',
		__(
			'list the imported menus, or show one in the theme',
			'laterreta-migrator'
		),
		[ 'site' ],
		menusCommand
	).option(
		'--show <pairs>',
		__( 'such as header=main-menu,footer=footer', 'laterreta-migrator' ),
		pairs
	);
	add(
		'forget',
		__(
			'delete the Admin API’s credentials from the site',
			'laterreta-migrator'
		),
		[ 'site' ],
		forgetCommand
	);
	add(
		'gift-cards [source...]',
		__(
			'list the gift cards to reissue; a file needs no site',
			'laterreta-migrator'
		),
		[ 'site', 'files' ],
		giftCardsCommand
	).option(
		'--out <file>',
		__( 'the CSV file to write; - prints it', 'laterreta-migrator' ),
		'-'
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
	addConvertFlags(
		add(
			'convert <source...>',
			__(
				'write a CSV for WooCommerce’s own importer; needs no site',
				'laterreta-migrator'
			),
			[ 'files' ],
			convertCommand
		)
	);

	return program;
}
