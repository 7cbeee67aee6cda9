import { attempt, which } from '../exec';

const PHP_EXTENSIONS = {
	mysqli: 'php-mysql',
	gd: 'php-gd',
	curl: 'php-curl',
	zip: 'php-zip',
	dom: 'php-xml',
	mbstring: 'php-mbstring',
	intl: 'php-intl',
	pdo_sqlite: 'php-sqlite3',
};

/** Debian's Chromium without its window, which takes far less work to run. */
const HEADLESS = 'chromium-headless-shell';

const isDebian = () =>
	/^ID=debian$/m.test( attempt( 'cat', [ '/etc/os-release' ] ).stdout );

export const findChromium = () =>
	which( HEADLESS, 'chromium', 'chromium-browser', 'google-chrome' );

export interface Needs {
	shop: boolean;
	browser: boolean;
}

function missingPackages( { shop, browser }: Needs ): string[] {
	const loaded = attempt( 'php', [ '-m' ] ).stdout.split( '\n' );
	const present = {
		'php-cli': which( 'php' ),
		...Object.fromEntries(
			Object.entries( PHP_EXTENSIONS ).map( ( [ extension, name ] ) => [
				name,
				loaded.includes( extension ),
			] )
		),
		composer: which( 'composer' ),
		'mariadb-server': ! shop || which( 'mariadbd' ),
		[ isDebian() ? HEADLESS : 'chromium' ]: ! browser || findChromium(),
	};
	return Object.entries( present ).flatMap( ( [ name, found ] ) =>
		found ? [] : [ name ]
	);
}

export function ensureSystemPackages( needs: Needs ): void {
	ensureDebianPackages( () => missingPackages( needs ) );
	// Any Chromium will do, so it is no fault if this one cannot be had.
	if ( needs.browser && isDebian() && ! which( HEADLESS ) ) {
		tryToInstall( [ HEADLESS ] );
	}
}

/** Does nothing where that would need a password. */
function tryToInstall( packages: string[] ): void {
	const isRoot = process.getuid?.() === 0;
	const mayInstall = () =>
		isRoot || attempt( 'sudo', [ '-n', 'true' ] ).status === 0;
	if ( ! which( 'apt-get' ) || ! mayInstall() ) {
		return;
	}
	console.error( `Installing ${ packages.join( ', ' ) }…` );
	for ( const args of [
		[ 'update' ],
		[ 'install', '-y', '--no-install-recommends', ...packages ],
	] ) {
		const [ command, ...rest ] = [
			...( isRoot ? [] : [ 'sudo', '-n' ] ),
			'env',
			'DEBIAN_FRONTEND=noninteractive',
			'apt-get',
			'-qq',
			...args,
		];
		attempt( command, rest, { stdio: [ 'ignore', 'ignore', 2 ] } );
	}
}

/** Installs the missing Debian packages where that needs no password, and elsewhere names the command. */
export function ensureDebianPackages( findMissing: () => string[] ): void {
	let missing = findMissing();
	if ( missing.length ) {
		tryToInstall( missing );
		missing = findMissing();
	}
	if ( missing.length ) {
		throw new Error(
			`Some programs are missing. On Debian or Ubuntu, install them with:\n\n  sudo apt-get update && sudo apt-get install ${ missing.join(
				' '
			) }`
		);
	}
}
