/** Drawings of goods on a 100 by 100 square, standing on y = 80. */

/** The distance from a point to the edge: negative inside. */
export type Shape = ( x: number, y: number ) => number;
/** Painted in order. A tone is a colour, or the goods' own made lighter (to 1) or darker (to -1). */
export type Layer = [ shape: Shape, tone: number | string ];

const { abs, max, min, sqrt } = Math;
const length = ( x: number, y: number ) => sqrt( x * x + y * y );

const box =
	(
		left: number,
		top: number,
		right: number,
		bottom: number,
		radius = 2
	): Shape =>
	( x, y ) => {
		const dx =
			abs( x - ( left + right ) / 2 ) - ( right - left ) / 2 + radius;
		const dy =
			abs( y - ( top + bottom ) / 2 ) - ( bottom - top ) / 2 + radius;
		return (
			length( max( dx, 0 ), max( dy, 0 ) ) +
			min( max( dx, dy ), 0 ) -
			radius
		);
	};
export const oval =
	( cx: number, cy: number, rx: number, ry = rx ): Shape =>
	( x, y ) =>
		( length( ( x - cx ) / rx, ( y - cy ) / ry ) - 1 ) * min( rx, ry );
const ring =
	( shape: Shape, width: number ): Shape =>
	( x, y ) =>
		abs( shape( x, y ) ) - width / 2;
const both =
	( a: Shape, b: Shape ): Shape =>
	( x, y ) =>
		max( a( x, y ), b( x, y ) );
const mirrored =
	( shape: Shape ): Shape =>
	( x, y ) =>
		shape( 50 + abs( x - 50 ), y );
const tilted =
	( shape: Shape, slope: number, at: number ): Shape =>
	( x, y ) =>
		shape( x + ( y - at ) * slope, y );
const tapered = ( shape: Shape, slope: number, at: number ) =>
	mirrored( tilted( shape, slope, at ) );

const [ CREAM, WOOD, LEAF, STEEL ] = [ 'f6f1e7', 'b98a5a', '4f7d52', '9aa0a6' ];

export const DRAWINGS = {
	mug: [
		[ ring( oval( 66, 56, 11, 12 ), 5 ), -0.15 ],
		[ box( 26, 33, 66, 80, 7 ), 0 ],
		[ box( 26, 33, 66, 45, 1 ), 0 ],
		[ oval( 46, 33, 20, 4 ), 0.35 ],
		[ oval( 46, 33.3, 17.5, 2.8 ), -0.45 ],
	],
	bowl: [
		[ box( 39, 74, 61, 80 ), -0.25 ],
		[ both( oval( 50, 46, 33, 31 ), box( 0, 46, 100, 90 ) ), 0 ],
		[ oval( 50, 46, 33, 7 ), 0.4 ],
		[ oval( 50, 46.4, 30.5, 5.4 ), -0.25 ],
	],
	plate: [
		[ oval( 50, 49, 31 ), 0 ],
		[ oval( 50, 49, 22 ), -0.12 ],
		[ oval( 50, 49.6, 21 ), 0.15 ],
	],
	vase: [
		[ box( 49.4, 14, 50.6, 40, 0.5 ), LEAF ],
		[ mirrored( tilted( oval( 55, 19, 3, 6 ), 0.6, 19 ) ), LEAF ],
		[ box( 43, 32, 57, 50 ), 0 ],
		[ both( oval( 50, 62, 20 ), box( 0, 0, 100, 80 ) ), 0 ],
		[ box( 41, 31, 59, 35 ), 0.25 ],
	],
	planter: [
		[ mirrored( tilted( oval( 60, 38, 5, 15 ), 0.55, 38 ) ), LEAF ],
		[ oval( 50, 33, 6, 19 ), '6a9a63' ],
		[ tapered( box( 0, 52, 68, 80 ), 0.16, 52 ), 0 ],
		[ box( 29, 49, 71, 57 ), 0.18 ],
	],
	bottle: [
		[ box( 44, 15, 56, 26 ), STEEL ],
		[ box( 37, 24, 63, 70, 11 ), 0 ],
		[ box( 37, 50, 63, 80, 4 ), 0 ],
		[ box( 37, 50, 63, 62, 0 ), 0.55 ],
	],
	candle: [
		[ oval( 50, 29, 3.5, 7 ), 'f2b134' ],
		[ box( 49.5, 32, 50.5, 42, 0.4 ), '3a3028' ],
		[ box( 31, 40, 69, 80, 4 ), 0 ],
		[ box( 38, 52, 62, 70, 1 ), CREAM ],
		[ box( 43, 60, 57, 61.5, 0.5 ), -0.3 ],
	],
	shirt: [
		[
			mirrored( ( x, y ) =>
				box(
					58,
					24,
					82,
					39
				)( x + ( y - 31 ) * 0.45, y - ( x - 66 ) * 0.6 )
			),
			-0.12,
		],
		[ box( 32, 22, 68, 80, 3 ), 0 ],
		[ both( oval( 50, 22, 9, 7 ), box( 0, 22, 100, 40, 0 ) ), -0.35 ],
		[ box( 55, 37, 63, 46, 1 ), -0.12 ],
	],
	apron: [
		[ ring( oval( 50, 25, 9, 11 ), 1.6 ), WOOD ],
		[ box( 20, 47, 80, 48.6, 0.8 ), WOOD ],
		[ tapered( box( 0, 27, 61, 50 ), -0.35, 27 ), 0 ],
		[ box( 31, 47, 69, 80, 3 ), 0 ],
		[ box( 39, 56, 61, 69 ), -0.18 ],
	],
	hat: [
		[ oval( 50, 27, 7 ), 0.35 ],
		[ both( oval( 50, 66, 24, 35 ), box( 0, 0, 100, 70 ) ), 0 ],
		[ box( 24, 64, 76, 80, 4 ), -0.18 ],
		[ box( 58, 68, 68, 76, 1 ), CREAM ],
	],
	socks: [
		[ box( 28, 20, 44, 72, 4 ), -0.18 ],
		[ box( 28, 59, 62, 74, 7 ), -0.18 ],
		[ box( 46, 26, 62, 74, 4 ), 0 ],
		[ box( 46, 65, 80, 80, 7 ), 0 ],
		[ box( 46, 31, 62, 35, 0 ), CREAM ],
		[ box( 28, 25, 44, 29, 0 ), CREAM ],
	],
	bag: [
		[ ring( oval( 50, 38, 12, 19 ), 2.6 ), WOOD ],
		[ tapered( box( 0, 37, 75, 80, 3 ), 0.07, 37 ), 0 ],
		[ box( 39, 52, 61, 69 ), -0.15 ],
	],
	cloth: [
		[ box( 20, 66, 80, 80, 7 ), -0.2 ],
		[ box( 22, 53, 78, 67, 7 ), -0.05 ],
		[ box( 21, 40, 79, 54, 7 ), 0.12 ],
		[ box( 62, 40, 65, 80, 0 ), CREAM ],
		[ box( 67, 40, 68.2, 80, 0 ), CREAM ],
	],
	board: [
		[ box( 44, 14, 56, 36, 5 ), 0 ],
		[ box( 30, 31, 70, 80, 6 ), 0 ],
		[ oval( 50, 20, 2.4 ), -0.6 ],
		[ ring( box( 35, 36, 65, 75, 4 ), 1 ), -0.22 ],
	],
	book: [
		[ box( 31, 22, 72, 79 ), CREAM ],
		[ box( 28, 20, 70, 80 ), 0 ],
		[ box( 28, 20, 33, 80, 1 ), -0.3 ],
		[ box( 40, 32, 60, 43, 1 ), CREAM ],
		[ box( 63, 20, 65, 80, 0 ), -0.45 ],
	],
	card: [
		[ box( 18, 40, 82, 80, 4 ), 0 ],
		[ box( 62, 40, 67, 80, 0 ), CREAM ],
		[ box( 26, 66, 48, 68.5, 1 ), 0.6 ],
		[ box( 26, 71, 40, 73, 1 ), 0.4 ],
	],
} satisfies Record< string, Layer[] >;

export type Drawing = keyof typeof DRAWINGS;
