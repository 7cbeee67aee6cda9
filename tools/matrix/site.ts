import {
	copyFileSync,
	existsSync,
	mkdirSync,
	readFileSync,
	rmSync,
	writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { attempt, run, type Outcome } from '../exec';
import { condaPath } from '../setup/conda';
import { releases } from '../setup/releases';
import { Daemon } from '../site/daemon';
import { Database } from '../site/database';
import {
	copyWordPress,
	FREE,
	PRO,
	resetContent,
	shopsFolder,
} from '../site/files';
import { evalArgs, installArgs } from '../site/php-args';
import { addPlugin, linkPlugin } from '../site/plugins';
import { SettingsFile } from '../site/settings';
import { startWeb } from '../site/web';
import type { Platform } from './platforms';
import {
	freePort,
	redisSocket,
	startMySql,
	startNginx,
	startRedis,
} from './servers';

const SUBDIRECTORY = '/store';

/** A shop on one platform, which is installed, used once and deleted. */
export class PlatformSite {
	readonly folder: string;
	readonly content: string;
	appPassword = '';
	private readonly settings: SettingsFile;
	private readonly php: string;
	private readonly daemons: Daemon[] = [];
	private path = '';

	constructor( readonly platform: Platform ) {
		this.folder = `${ shopsFolder() }-${ process.pid }-${ platform.name }`;
		this.content = join( this.folder, 'www/wp-content' );
		this.settings = new SettingsFile( this.folder );
		this.php = platform.php ? condaPath( platform.php ) : 'php';
	}

	get url(): string {
		return `http://127.0.0.1:${ this.settings.read().port }${ this.path }`;
	}

	async install(): Promise< void > {
		const { redis, network, plugins = [], settings = '' } = this.platform;
		this.copyFiles();
		this.startDatabase();
		await this.startWeb();
		run( this.php, installArgs( this.folder ) );
		if ( network ) {
			this.makeNetwork();
		}
		if ( redis ) {
			this.daemons.push( startRedis( this.folder ) );
			copyFileSync(
				join(
					linkPlugin( this, 'redis' ),
					'includes/object-cache.php'
				),
				join( this.content, 'object-cache.php' )
			);
		}
		for ( const slug of [ 'woocommerce', FREE, PRO ] ) {
			if ( existsSync( join( this.content, 'plugins', slug ) ) ) {
				this.eval( `lmsf_shop_activate( '${ slug }/${ slug }.php' );` );
			}
		}
		this.appPassword = this.eval( 'echo lmsf_shop_open();' );
		plugins.forEach( ( name ) => addPlugin( this, name ) );
		this.eval( settings );
		// What others log while they are installed is not the import's doing.
		rmSync( join( this.content, 'debug.log' ), { force: true } );
	}

	destroy(): void {
		this.daemons.reverse().forEach( ( daemon ) => daemon.stop() );
		rmSync( this.folder, { recursive: true, force: true, maxRetries: 3 } );
	}

	/** Runs PHP as the administrator, and gives what it printed. Throws if it fails. */
	eval( php: string ): string {
		return run( this.php, evalArgs( this.folder ), this.input( php ) );
	}

	attempt( php: string ): Outcome {
		return attempt( this.php, evalArgs( this.folder ), this.input( php ) );
	}

	debugLog(): string {
		const file = join( this.content, 'debug.log' );
		return existsSync( file ) ? readFileSync( file, 'utf8' ) : '';
	}

	/** On a network, the address picks the site. */
	private input( php: string ) {
		return {
			input: php,
			env: { ...process.env, REQUEST_URI: `${ this.path }/` },
		};
	}

	private copyFiles(): void {
		const { wordpress, woocommerce } = releases(
			process.env,
			this.platform
		);
		mkdirSync( join( this.folder, 'opcache' ), {
			recursive: true,
			mode: 0o700,
		} );
		copyWordPress( this.folder, {
			from: wordpress.folder,
			prefix: this.platform.prefix,
			constants: {
				WP_SQLITE_AST_DRIVER: '1',
				WP_REDIS_SCHEME: 'unix',
				WP_REDIS_PATH: redisSocket( this.folder ),
			},
		} );
		resetContent( this.content, true, woocommerce.folder );
		this.settings.write( {
			port: 0,
			password: crypto.randomUUID(),
			appPassword: '',
			online: false,
			background: false,
		} );
	}

	private startDatabase(): void {
		const { database } = this.platform;
		if ( database === 'sqlite' ) {
			const plugin = linkPlugin( this, 'sqlite' );
			const dropIn = readFileSync( join( plugin, 'db.copy' ), 'utf8' )
				.replaceAll( '{SQLITE_IMPLEMENTATION_FOLDER_PATH}', plugin )
				.replaceAll(
					'{SQLITE_PLUGIN}',
					'sqlite-database-integration/load.php'
				);
			writeFileSync( join( this.content, 'db.php' ), dropIn );
		} else if ( database ) {
			this.daemons.push(
				startMySql( this.folder, condaPath( database ) )
			);
		} else {
			const mariadb = new Database( this.folder );
			this.daemons.push( mariadb.daemon );
			mariadb.start( false );
			mariadb.restore();
		}
	}

	private async startWeb(): Promise< void > {
		if ( this.platform.nginx ) {
			const port = await freePort();
			this.daemons.push( ...startNginx( this.folder, port ) );
			this.settings.change( { port } );
		} else {
			const web = new Daemon( this.folder, 'web' );
			this.daemons.push( web );
			this.settings.change( {
				port: startWeb( web, this.folder, 0, { php: this.php } ),
			} );
		}
	}

	private makeNetwork(): void {
		this.eval( 'lmsf_shop_install_network();' );
		this.settings.change( { network: true } );
		this.eval(
			`wpmu_create_blog( DOMAIN_CURRENT_SITE, '${ SUBDIRECTORY }/', 'Store', 1, [ 'public' => 1 ] );`
		);
		this.path = SUBDIRECTORY;
	}
}
