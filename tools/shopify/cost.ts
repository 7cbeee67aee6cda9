import {
	Kind,
	valueFromASTUntyped,
	type DocumentNode,
	type SelectionSetNode,
} from 'graphql';

const FREE = [ 'nodes', 'edges', 'pageInfo' ];

/**
 * What a query could cost at most. Shopify publishes no formula for this API,
 * so this follows its Admin API: 1 an object, and a list multiplies by its size.
 */
export function costOf(
	document: DocumentNode,
	root: SelectionSetNode,
	variables: Record< string, unknown >
): number {
	const fragments = document.definitions.filter(
		( each ) => each.kind === Kind.FRAGMENT_DEFINITION
	);

	const sum = ( set?: SelectionSetNode ): number =>
		( set?.selections ?? [] ).reduce( ( total, selection ) => {
			if ( selection.kind === Kind.FRAGMENT_SPREAD ) {
				return (
					total +
					sum(
						fragments.find(
							( { name } ) => name.value === selection.name.value
						)?.selectionSet
					)
				);
			}
			const inner = sum( selection.selectionSet );
			if (
				selection.kind === Kind.INLINE_FRAGMENT ||
				! selection.selectionSet ||
				FREE.includes( selection.name.value )
			) {
				return total + inner;
			}
			const size = selection.arguments?.find( ( { name } ) =>
				[ 'first', 'last' ].includes( name.value )
			);
			return (
				total +
				( size
					? 2 +
					  Number(
							valueFromASTUntyped( size.value, variables ) ?? 0
					  ) *
							( 1 + inner )
					: 1 + inner )
			);
		}, 0 );

	return sum( root );
}
