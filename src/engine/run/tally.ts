import type { SourceRecord } from '../record';

export type Tally = Record< string, number >;

/** Counts what a record carries that a shop may not take, for the report. */
export function count( tally: Tally, record: SourceRecord ): void {
	const add = ( name: string, amount: number ) => {
		if ( amount ) {
			tally[ name ] = ( tally[ name ] ?? 0 ) + amount;
		}
	};
	if ( record.kind === 'collection' ) {
		add( 'images', record.image ? 1 : 0 );
	} else if ( record.kind === 'product' ) {
		const images = [
			...( record.images ?? [] ).map( ( { url } ) => url ),
			...record.variants.map( ( { imageUrl } ) => imageUrl ),
		];
		add( 'images', new Set( images.filter( Boolean ) ).size );
		add( 'tags', record.tags?.length ? 1 : 0 );
		for ( const [ key, { value } ] of Object.entries(
			record.metafields ?? {}
		) ) {
			add( 'metafields', value === '' ? 0 : 1 );
			// An add-on may import only some.
			add( `metafields:${ key }`, value === '' ? 0 : 1 );
		}
		add(
			'costs',
			record.variants.filter( ( { cost } ) => Number( cost ) > 0 ).length
		);
	}
}
