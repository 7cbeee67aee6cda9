import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import {
	existsSync,
	mkdirSync,
	readFileSync,
	renameSync,
	rmSync,
	writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import {
	attempt,
	attemptAsync,
	outputOf,
	run,
	waitUntil,
	type Outcome,
} from '../exec';
import { Daemon } from './daemon';
import { Database, type Row } from './database';
import { copyWordPress, FREE, PRO, resetContent, shopsFolder } from './files';
import { fixedCode } from './fixed-code';
import { ForkServer } from './fork-server';
import { evalArgs, installArgs, wpArgs } from './php-args';
import { SettingsFile } from './settings';
import { startWeb } from './web';

/** Begins the names of the shops that the test runner makes. */
export const RUNNER = 'run-';

export interface ShopOptions {
	/** Whether this checkout's plugins are linked in and active. Default true. */
	linked?: boolean;
	/** Whether it behaves as a live site does: WP-Cron and Action Scheduler run, and commits wait for the disk. */
	live?: boolean;
	/** For tests: PHP starts from the fork server, and calls to our routes leave out what they do not use. */
	lean?: boolean;
}

/**
 * A real WordPress with WooCommerce, on its own MariaDB and a loopback port.
 * Methods block, so PHP that calls a server in this process needs `jsonAsync` or `spawnWp`.
 */
export class Shop {
	readonly user = 'admin';
	readonly folder: string;
	/** The `wp-content` folder. */
	readonly content: string;
	private readonly database: Database;
	private readonly web: Daemon;
	private readonly forks: ForkServer;
	private readonly settings: SettingsFile;

	constructor(
		readonly name: string,
		private readonly options: ShopOptions = {}
	) {
		if ( ! /^[a-z0-9][a-z0-9-]{0,39}$/.test( name ) ) {
			throw new Error(
				`"${ name }" cannot name a shop. Use up to 40 lower-case letters, digits and hyphens.`
			);
		}
		this.folder = join( shopsFolder(), name );
		this.content = join( this.folder, 'www/wp-content' );
		this.database = new Database( this.folder );
		this.web = new Daemon( this.folder, 'web' );
		this.forks = new ForkServer( this.folder, () => this.ini() );
		this.settings = new SettingsFile( this.folder );
	}

	get url(): string {
		const { port, path = '' } = this.settings.read();
		return `http://127.0.0.1:${ port }${ path }`;
	}

	get password(): string {
		return this.settings.read().password;
	}

	get appPassword(): string {
		return this.settings.read().appPassword;
	}

	/** Points the command line at this shop. */
	get env() {
		return {
			LMSF_SITE: this.url,
			LMSF_USER: this.user,
			LMSF_APP_PASSWORD: this.appPassword,
		};
	}

	isUp(): boolean {
		return (
			this.web.isRunning() &&
			this.database.daemon.isRunning() &&
			this.database.hasDump()
		);
	}

	/** Starts the shop as it was left, and installs it the first time. */
	up(): this {
		if ( this.start() ) {
			this.reset();
		}
		return this;
	}

	/** Starts the shop if need be, and empties it. `free` leaves Pro inactive. */
	reset( { free = false } = {} ): this {
		const { linked = true, live = false, lean = false } = this.options;
		this.start();
		this.settings.change( { background: false, path: '', network: false } );
		// A request that is still at work would write into the emptied shop.
		if ( ! waitUntil( () => ! this.database.clients().length, 1 ) ) {
			this.web.stop();
			this.start();
		}
		resetContent( this.content, linked );
		this.activate(
			( free ? [ FREE ] : [ FREE, PRO ] ).filter( ( slug ) =>
				existsSync( join( this.content, 'plugins', slug ) )
			)
		);
		this.settings.change( { background: live, lean } );
		return this;
	}

	down(): void {
		this.web.stop();
		this.forks.daemon.stop();
		this.database.daemon.stop();
	}

	/** Stops the shop and deletes its files. */
	destroy(): void {
		this.down();
		rmSync( this.folder, { recursive: true, force: true, maxRetries: 3 } );
	}

	/** Switches WP-Cron and Action Scheduler's own runner on or off, until the next reset. */
	backgroundWork( background: boolean ): void {
		this.settings.change( { background } );
	}

	/** Serves the shop from a subfolder, such as `/store`, until the next reset. */
	moveTo( path: string ): void {
		this.settings.change( { path } );
	}

	/** Makes it the main site of a network, until the next reset. */
	makeNetwork(): void {
		this.eval( 'lmsf_shop_install_network();' );
		this.settings.change( { network: true } );
	}

	/** Lets the shop reach the internet, or cuts it off. */
	setOnline( online: boolean ): void {
		this.settings.change( { online } );
	}

	/** Runs PHP as the administrator, and gives what it printed. Throws if it fails. */
	eval( php: string ): string {
		return this.runPhp( php, [] );
	}

	/** Runs PHP as the administrator, and gives what it returns. */
	json< T = unknown >( php: string ): T {
		return JSON.parse( this.runPhp( php, [ 'json' ] ) );
	}

	async jsonAsync< T = unknown >( php: string ): Promise< T > {
		const args = [ ...evalArgs( this.folder ), 'json' ];
		const outcome = await attemptAsync( 'php', args, { input: php } );
		return JSON.parse( outputOf( 'php', outcome ) );
	}

	wp( args: string[] ): Outcome {
		return attempt( 'php', wpArgs( this.folder, args ) );
	}

	/** The child is PHP itself, so a signal reaches the worker. */
	spawnWp( args: string[] ): ChildProcessWithoutNullStreams {
		return spawn( 'php', wpArgs( this.folder, args ), {
			env: process.env,
		} );
	}

	/** The rows of one statement. Tables start with `wp_`. */
	sql( query: string ): Row[] {
		return this.database.query( query );
	}

	/** Adds a must-use plugin until the next reset, and gives a function that removes it sooner. */
	muPlugin( name: string, php: string ): () => void {
		const file = join(
			this.content,
			'mu-plugins',
			`${ name.replace( /\.php$/, '' ) }.php`
		);
		writeFileSync(
			`${ file }.partial`,
			/^\s*<\?php/.test( php ) ? php.trimStart() : `<?php\n${ php }`
		);
		renameSync( `${ file }.partial`, file );
		return () => rmSync( file, { force: true } );
	}

	/** What PHP has logged since the last reset. */
	debugLog(): string {
		const file = join( this.content, 'debug.log' );
		return existsSync( file ) ? readFileSync( file, 'utf8' ) : '';
	}

	/** Installs a plugin with WordPress's own installer, activates it, and gives its main file. */
	installZip( path: string ): string {
		const encoded = Buffer.from( resolve( path ) ).toString( 'base64' );
		return this.json< string >(
			`return lmsf_shop_install_zip( base64_decode( '${ encoded }' ) );`
		);
	}

	private runPhp( input: string, args: string[] ): string {
		return this.options.lean
			? outputOf( 'php', this.forks.eval( input, args ) )
			: run( 'php', [ ...evalArgs( this.folder ), ...args ], { input } );
	}

	/** The checkout does not change during "npm test". A shop with no links has its plugins among its own files. */
	private ini(): Record< string, string | number > {
		const isFixed =
			this.name.startsWith( RUNNER ) && this.options.linked !== false;
		return isFixed ? fixedCode( this.folder ) : {};
	}

	/** Goes back to the fresh database, with these plugins active. */
	private activate( plugins: string[] ): void {
		// The code does not change during "npm test", so its shops activate each set once.
		const dump = this.name.startsWith( RUNNER ) ? plugins.join( '+' ) : '';
		if ( dump && this.database.hasDump( dump ) ) {
			return this.database.restore( dump );
		}
		this.database.restore();
		for ( const slug of plugins ) {
			this.eval( `lmsf_shop_activate( '${ slug }/${ slug }.php' );` );
		}
		if ( plugins.length ) {
			// A plugin does the rest of its set-up on the first request that loads it.
			this.eval( '' );
		}
		if ( dump ) {
			this.database.saveDump( dump );
		}
	}

	/** Tells whether the shop had to be installed. */
	private start(): boolean {
		mkdirSync( join( this.folder, 'opcache' ), { recursive: true } );
		const isNew = ! this.database.hasDump();
		if ( isNew ) {
			this.down();
			copyWordPress( this.folder );
			resetContent( this.content, false );
			this.settings.write( {
				port: 0,
				password: randomBytes( 9 ).toString( 'hex' ),
				appPassword: '',
				online: false,
				background: false,
			} );
		}
		this.database.start( this.options.live ?? false );
		if ( ! this.web.isRunning() ) {
			this.settings.change( {
				port: startWeb(
					this.web,
					this.folder,
					this.settings.read().port,
					{ ini: this.ini() }
				),
			} );
		}
		if ( isNew ) {
			this.database.restore();
			run( 'php', installArgs( this.folder ) );
			this.eval( "lmsf_shop_activate( 'woocommerce/woocommerce.php' );" );
			this.settings.change( {
				appPassword: this.json< string >( 'return lmsf_shop_open();' ),
			} );
			this.database.saveDump();
		}
		return isNew;
	}
}
