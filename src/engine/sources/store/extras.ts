/** Add-ons' own GraphQL fields. */
import { Kind, parse, print, type SelectionNode } from 'graphql/language';

/** Aliasing keeps their fields from clashing with ours, and shows whose an error is. */
export const PREFIXES = {
	productExtra: 'lmsfProduct_',
	imageExtra: 'lmsfImage_',
};

export interface ExtraFields {
	product: string;
	image: string;
}

function alias( selection: SelectionNode, prefix: string ): SelectionNode {
	if ( selection.kind === Kind.FIELD ) {
		const value = prefix + ( selection.alias ?? selection.name ).value;
		return { ...selection, alias: { kind: Kind.NAME, value } };
	}
	if ( selection.kind === Kind.INLINE_FRAGMENT ) {
		const selections = selection.selectionSet.selections.map( ( inner ) =>
			alias( inner, prefix )
		);
		return {
			...selection,
			selectionSet: { kind: Kind.SELECTION_SET, selections },
		};
	}
	return selection;
}

/**
 * The fields, ready to merge into a query. Throws unless they are just a list of fields.
 *
 * @param fields As a filter gave them.
 * @param prefix One of `PREFIXES`.
 */
export function prepareFields( fields: string, prefix: string ): string {
	const [ only, ...more ] = parse( `{${ fields }\n}` ).definitions;
	if ( only?.kind !== Kind.OPERATION_DEFINITION || more.length ) {
		throw new Error( 'Syntax Error: Unexpected "}".' );
	}
	return only.selectionSet.selections
		.map( ( selection ) => print( alias( selection, prefix ) ) )
		.join( ' ' );
}

/**
 * What add-ons' fields returned, under the names that they asked for.
 *
 * @param rest A node without our own fields.
 */
export function extraOf( rest: object ): { extra?: Record< string, unknown > } {
	const entries = Object.entries( rest ).map( ( [ key, value ] ) => {
		const prefix = Object.values( PREFIXES ).find( ( start ) =>
			key.startsWith( start )
		);
		return [ key.slice( prefix?.length ), value ];
	} );
	return entries.length ? { extra: Object.fromEntries( entries ) } : {};
}
