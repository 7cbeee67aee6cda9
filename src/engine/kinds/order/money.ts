/** Amounts as whole numbers of ten-thousandths, so that no sum is ever rounded. */
import { decimalsOf } from '../../record/currency';

export { decimalsOf };

export type Money = bigint;

export const MOST_DECIMALS = 4;

/** From text such as `-12.5`. */
export function toMoney( text: string ): Money {
	const [ whole, fraction = '' ] = text.replace( '-', '' ).split( '.' );
	const digits = fraction.padEnd( MOST_DECIMALS + 1, '0' );
	const size =
		( BigInt( whole + digits.slice( 0, MOST_DECIMALS + 1 ) ) + 5n ) / 10n;
	return text.startsWith( '-' ) ? -size : size;
}

export const abs = ( money: Money ): Money => ( money < 0n ? -money : money );

/** With at least so many decimals, and with more where it has them. */
export function toText( money: Money, decimals = 0 ): string {
	const digits = String( abs( money ) ).padStart( MOST_DECIMALS + 1, '0' );
	const fraction = digits
		.slice( -MOST_DECIMALS )
		.replace( /0+$/, '' )
		.padEnd( decimals, '0' );
	const whole = ( money < 0n ? '-' : '' ) + digits.slice( 0, -MOST_DECIMALS );
	return fraction ? `${ whole }.${ fraction }` : whole;
}

/** The smallest amount with so many decimals. */
export const coinOf = ( decimals: number ): Money =>
	10n ** BigInt( MOST_DECIMALS - decimals );

/** The currency's decimals, or more if any of the amounts has more. */
export function decimalsFor( amounts: Money[], currency?: string ): number {
	let decimals = decimalsOf( currency );
	while ( amounts.some( ( money ) => money % coinOf( decimals ) ) ) {
		decimals++;
	}
	return decimals;
}

export const sum = ( amounts: Money[] ): Money =>
	amounts.reduce( ( total, money ) => total + money, 0n );

export const least = ( a: Money, b: Money ): Money => ( a < b ? a : b );

export const positive = ( money: Money ): Money => ( money > 0n ? money : 0n );

/** Shares an amount out in whole coins, by largest remainder. If nothing has weight, the first gets it all. */
export function spread( amount: Money, over: Money[], coin: Money ): Money[] {
	const weights = over.map( positive );
	const whole = sum( weights );
	if ( ! whole ) {
		return weights.map( ( _, index ) => ( index ? 0n : amount ) );
	}
	const coins = abs( amount ) / coin;
	const shares = weights.map( ( weight ) => ( {
		coins: ( coins * weight ) / whole,
		remainder: ( coins * weight ) % whole,
	} ) );
	const left = coins - sum( shares.map( ( share ) => share.coins ) );
	[ ...shares ]
		.sort( ( a, b ) => Number( b.remainder - a.remainder ) )
		.slice( 0, Number( left ) )
		.forEach( ( share ) => share.coins++ );
	const signedCoin = amount < 0n ? -coin : coin;
	return shares.map( ( share ) => share.coins * signedCoin );
}
