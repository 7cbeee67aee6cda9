/** `ring_size:` reads "Ring size". */
export const labelFrom = ( name: string ) =>
	name
		.replace( /[\s:_=-]+/g, ' ' )
		.trim()
		.replace( /^./u, ( letter ) => letter.toUpperCase() );
