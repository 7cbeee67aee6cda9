/** Product pictures, drawn from their own file names. */
import { encodePng } from './png';
import { DRAWINGS, oval, type Drawing, type Layer } from './shapes';

// Under Jest, each look-up of a global is slow, and there are millions.
const { floor, max, min } = Math;

const SIZE = 600;
const SHADOW = oval( 50, 80, 32, 3.5 );

type Colour = number[];
const toColour = ( hex: string ): Colour => [ ...Buffer.from( hex, 'hex' ) ];
const toned = ( colour: Colour, tone: number ) =>
	colour.map(
		( value ) => value + ( tone > 0 ? 255 - value : value ) * tone
	);
const clamp = ( value: number ) => min( 1, max( 0, value ) );

function draw( layers: Layer[], colour: Colour, closeUp: boolean ): Buffer {
	const pixels = new Uint8ClampedArray( SIZE * SIZE * 3 );
	const scale = ( closeUp ? 66 : 100 ) / SIZE;
	const backdrop = toned( colour, 0.86 ).map( ( value ) => value - 8 );
	const paints = layers.map( ( [ shape, tone ] ) => ( {
		shape,
		paint:
			typeof tone === 'string' ? toColour( tone ) : toned( colour, tone ),
	} ) );

	for ( let index = 0; index < SIZE * SIZE; index++ ) {
		const x = 50 + ( ( index % SIZE ) - SIZE / 2 ) * scale;
		const y = 50 + ( floor( index / SIZE ) - SIZE / 2 ) * scale;
		const shade =
			( y > 72 ? 0.96 : 1 ) - 0.16 * clamp( 0.3 - SHADOW( x, y ) / 2.5 );
		let [ red, green, blue ] = [
			backdrop[ 0 ] * shade,
			backdrop[ 1 ] * shade,
			backdrop[ 2 ] * shade,
		];
		// Lit from the left.
		const light = 1 + ( 44 - x ) / 260;
		for ( const { shape, paint } of paints ) {
			const cover = clamp( 0.5 - shape( x, y ) / scale );
			red += ( paint[ 0 ] * light - red ) * cover;
			green += ( paint[ 1 ] * light - green ) * cover;
			blue += ( paint[ 2 ] * light - blue ) * cover;
		}
		pixels[ index * 3 ] = red;
		pixels[ index * 3 + 1 ] = green;
		pixels[ index * 3 + 2 ] = blue;
	}
	return encodePng( SIZE, pixels );
}

/** Where the stand-in serves a picture. `name` only tells files apart. */
export const picturePath = (
	name: string,
	drawing: Drawing,
	hex: string,
	closeUp = false
) =>
	`/cdn/shop/files/${ name }-${ drawing }-${ hex }${
		closeUp ? '-detail' : ''
	}.png?v=1705309200`;

const drawn = new Map< string, Buffer >();

/** Null for a path that `picturePath` did not give. */
export function picture( path: string ): Buffer | null {
	const [ key = '', drawing = '', hex, closeUp ] =
		/-([a-z]+)-([0-9a-f]{6})(-detail)?\.png$/.exec( path ) ?? [];
	if ( ! drawn.has( key ) && Object.hasOwn( DRAWINGS, drawing ) ) {
		drawn.set(
			key,
			draw(
				DRAWINGS[ drawing as Drawing ],
				toColour( hex ),
				Boolean( closeUp )
			)
		);
	}
	return drawn.get( key ) ?? null;
}
