import { compare } from '../bench/compare';
import { scale } from '../bench/scale';
import { buildCli } from '../build';
import { Shop } from '../site';

const PARTS: Record<
	string,
	( shop: Shop, file?: string ) => Promise< void >
> = { compare, scale };

/** `npm run -s bench -- [PART [FILE]]`; every part by default. */
export async function main( [ part, file ]: string[] ): Promise< number > {
	const chosen = Object.entries( PARTS ).filter(
		( [ name ] ) => ! part || name === part
	);
	if ( ! chosen.length ) {
		process.stderr.write(
			`There is no benchmark "${ part }". Choose from: ${ Object.keys(
				PARTS
			).join( ', ' ) }.\n`
		);
		return 2;
	}
	buildCli();
	const shop = new Shop( 'bench', { live: true } );
	try {
		for ( const [ , run ] of chosen ) {
			await run( shop, file );
		}
	} finally {
		shop.destroy();
	}
	return 0;
}
