import { escapeUTF8 } from 'entities';

/** Markup that is safe as it is. */
export class Html {
	constructor( readonly source: string ) {}
}

type Part = Html | string | number | Part[];

function sourceOf( part: Part ): string {
	if ( Array.isArray( part ) ) {
		return part.map( sourceOf ).join( '' );
	}
	return part instanceof Html ? part.source : escapeUTF8( String( part ) );
}

/** A template in which every value stays text, unless it is `Html` itself. */
export const markup = ( texts: TemplateStringsArray, ...parts: Part[] ): Html =>
	new Html( String.raw( { raw: texts }, ...parts.map( sourceOf ) ) );
