/** Says where a tag goes, for the preview. The import's own rules are in `Rules.php`; one set of cases tests both. */

export interface Rule {
	match: 'tag' | 'prefix';
	text: string;
	/** A product taxonomy, `attribute` or `drop`. */
	to: string;
	/** The label of the attribute. */
	name: string;
}

export interface TagSettings {
	rules: Rule[];
	/** Where the tags go that no rule fits: `product_tag` or `drop`. */
	otherwise: string;
}

export interface Place {
	to: string;
	name: string;
	value: string;
	/** The index of the rule that decided. */
	rule?: number;
}

const fold = ( text: string ) => text.trim().toLowerCase();

export function place( given: string, settings: TagSettings ): Place {
	const tag = given.trim();
	const folded = fold( tag );
	for ( const [ rule, entry ] of settings.rules.entries() ) {
		const { match, to, name } = entry;
		const text = fold( entry.text );
		const isPrefix = match === 'prefix';
		if (
			! text ||
			! ( isPrefix ? folded.startsWith( text ) : folded === text )
		) {
			continue;
		}
		const value = isPrefix
			? tag.slice( entry.text.trim().length ).replace( /^[ :_=]+/, '' )
			: tag;
		if ( value || to === 'drop' ) {
			return { to, name, value, rule };
		}
	}
	return { to: tag ? settings.otherwise : 'drop', name: '', value: tag };
}

/** The beginnings, such as `material:`, that several tags share. The most used first. */
export function sharedPrefixes( tags: string[] ): string[] {
	const counts = new Map< string, number >();
	for ( const tag of tags ) {
		const prefix = /^[^:_=]+[:_=](?=.)/.exec( fold( tag ) )?.[ 0 ];
		if ( prefix ) {
			counts.set( prefix, ( counts.get( prefix ) ?? 0 ) + 1 );
		}
	}
	return [ ...counts ]
		.filter( ( [ , count ] ) => count > 1 )
		.sort( ( a, b ) => b[ 1 ] - a[ 1 ] )
		.map( ( [ prefix ] ) => prefix );
}
