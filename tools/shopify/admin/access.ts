/** Shopify's scopes and its protection of customer data, as its schema marks them. */
import { getNamedType, GraphQLError, type GraphQLResolveInfo } from 'graphql';
import { loadAdminSchema } from '../schema';
import type { AdminSettings } from './settings';

const denied = ( message: string ) =>
	new GraphQLError( message, { extensions: { code: 'ACCESS_DENIED' } } );

export function checkAccess(
	{ scopes, dataLevel }: AdminSettings,
	{ parentType, fieldName, returnType }: GraphQLResolveInfo
): void {
	const { rules } = loadAdminSchema();
	const field = rules.get( `${ parentType.name }.${ fieldName }` );
	const returned = getNamedType( returnType ).name.replace(
		/Connection$/,
		''
	);
	for ( const rule of [ field, rules.get( returned ) ] ) {
		const anyOf = rule?.requiredAccess?.match( /read_\w+/g );
		if ( anyOf && ! anyOf.some( ( scope ) => scopes.includes( scope ) ) ) {
			throw denied(
				`Access denied for ${ fieldName } field. Required access: ${ rule?.requiredAccess }`
			);
		}
	}
	// The schema names this scope without its `read_`, and only on the profile's parts.
	if (
		returned === 'DeliveryProfile' &&
		! scopes.includes( 'read_shipping' )
	) {
		throw denied( `Access denied for ${ fieldName } field.` );
	}
	if ( dataLevel === 0 && [ 'Customer', 'Order' ].includes( returned ) ) {
		throw denied(
			`This app is not approved to access the ${ returned } object.`
		);
	}
	if ( dataLevel < 2 && field?.protectedContent ) {
		throw denied(
			`This app is not approved to use the ${ fieldName } field.`
		);
	}
}
