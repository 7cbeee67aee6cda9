const WHOLE = 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF';
const THOUSANDTHS = 'BHD IQD JOD KWD LYD OMR TND';

/** By ISO 4217. Browsers disagree on some, so they are not asked. */
export function decimalsOf( currency = '' ): number {
	if ( WHOLE.split( ' ' ).includes( currency ) ) {
		return 0;
	}
	return THOUSANDTHS.split( ' ' ).includes( currency ) ? 3 : 2;
}

export const isCurrency = ( value: unknown ): value is string =>
	typeof value === 'string' && /^[A-Z]{3}$/.test( value );
