/** One store's Admin API: what it allows, and how it is asked. */
import { __, sprintf } from '@wordpress/i18n';
import { MigrationError } from '../../../record/message';
import type { Client } from '../client';
import { isStoreError } from '../errors';
import { PageSize } from '../page-size';
import { PersonalData } from './personal';

const VARIABLES = {
	id: 'ID!',
	ids: '[ID!]!',
	group: 'ID!',
	first: 'Int!',
	nested: 'Int!',
	after: 'String',
	filter: 'String',
};

export type Variables = Partial< Record< keyof typeof VARIABLES, unknown > >;

interface About {
	shop: {
		currencyCode: string;
		ianaTimezone: string;
		weightUnit: string;
		taxesIncluded: boolean;
		taxShipping: boolean;
		createdAt: string;
		primaryDomain: { host: string };
	};
	currentAppInstallation: { accessScopes: Array< { handle: string } > };
}

const ABOUT = `shop { currencyCode ianaTimezone weightUnit taxesIncluded taxShipping createdAt primaryDomain { host } }
	currentAppInstallation { accessScopes { handle } }`;

/** The client's own words for these send the merchant to a Storefront token. */
export function reworded( error: unknown, host: string ): unknown {
	if (
		! isStoreError(
			error,
			'store_throttled',
			'store_blocked',
			'store_too_large',
			'missing_scope',
			'page_cap'
		)
	) {
		return error;
	}
	return new MigrationError(
		error.code,
		sprintf(
			/* translators: 1: the store's address. 2: an error message from Shopify. */
			__(
				'Shopify would not answer for %1$s (%2$s): try again in a few minutes, or use the export files.',
				'laterreta-migrator'
			),
			host,
			error.errors[ 0 ]?.message.slice( 0, 300 ) ?? error.code
		)
	);
}

export class AdminSession {
	readonly personal = new PersonalData();
	/** False until a probe has shown that other kinds may ask for a customer too. */
	seesCustomers = false;
	/** Those that the merchant picked for translations. */
	languages: string[] = [];
	/** Those of them that the store has, as it names them. */
	locales: string[] = [];
	private about!: About;
	private storeClock!: Intl.DateTimeFormat;

	private constructor( private readonly client: Client ) {}

	static async open( client: Client ): Promise< AdminSession > {
		const session = new AdminSession( client );
		session.about = await session.ask< About >( 'About', () => ABOUT );
		session.storeClock = new Intl.DateTimeFormat( 'en', {
			timeZone: session.shop.ianaTimezone,
			timeZoneName: 'longOffset',
		} );
		return session;
	}

	get host(): string {
		return this.client.host;
	}

	get shop(): About[ 'shop' ] {
		return this.about.shop;
	}

	/** @param scope Without `read_`. Leave to write includes leave to read. */
	may( scope: string ): boolean {
		return this.about.currentAppInstallation.accessScopes.some(
			( { handle } ) => handle.replace( /^(read|write)_/, '' ) === scope
		);
	}

	/** A moment by the store's clock, as its export files have it. An order's month goes by that. */
	date( moment: string ): string {
		const time = Date.parse( moment );
		const [ offset = '+00:00' ] =
			/[+-]\d\d:\d\d/.exec( this.storeClock.format( time ) ) ?? [];
		const ahead = -Date.parse( `1970-01-01T00:00:00${ offset }` );
		return new Date( time + ahead ).toISOString().slice( 0, 19 ) + offset;
	}

	/**
	 * @param name      Of the operation.
	 * @param selection Built anew for each attempt, as Shopify may have refused some of it.
	 * @param given     Those that it does not use are left out.
	 * @param size      Gives `$first` and `$nested`.
	 */
	async ask< T >(
		name: string,
		selection: () => string,
		given: Variables = {},
		size = new PageSize( 1 )
	): Promise< T > {
		const build = () => {
			const body = selection();
			const all = { first: size.first, nested: size.nested, ...given };
			const used = (
				Object.keys( VARIABLES ) as Array< keyof Variables >
			 ).filter( ( key ) => new RegExp( `\\$${ key }\\b` ).test( body ) );
			const declared = used
				.map( ( key ) => `$${ key }: ${ VARIABLES[ key ] }` )
				.join( ', ' );
			return {
				query: `query ${ name }${
					declared && `(${ declared })`
				} { ${ body } }`.replace( /\s+/g, ' ' ),
				variables: Object.fromEntries(
					used.map( ( key ) => [ key, all[ key ] ] )
				),
			};
		};
		for (;;) {
			try {
				return await this.client.graphql< T >( build, size );
			} catch ( error ) {
				if ( ! this.personal.learn( error ) ) {
					throw error;
				}
			}
		}
	}
}
