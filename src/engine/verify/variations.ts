/** Checks that each variant has one variation, and that choosing its options leads there. */
import { __ } from '@wordpress/i18n';
import type {
	ShopAttribute,
	ShopProduct,
	ShopVariation,
} from '../site/snapshot';
import type { Comparison } from './comparison';
import type { ExpectedOffer, ExpectedProduct } from './expected';
import { compareOffer } from './offer';
import { fold, sameName, shown } from './text';

function storedValues( { meta }: ShopVariation ): string[] | null {
	try {
		const values: unknown = JSON.parse( meta._lmsf_options ?? '' );
		return Array.isArray( values ) ? values.map( String ) : null;
	} catch {
		return null;
	}
}

/** By variant id, else by option values. No variation serves two variants. */
function pair(
	offers: ExpectedOffer[],
	variations: ShopVariation[]
): Map< ExpectedOffer, ShopVariation > {
	const pairs = new Map< ExpectedOffer, ShopVariation >();
	const free = new Set( variations );
	const pass = (
		ofOffer: ( offer: ExpectedOffer ) => string | undefined,
		ofVariation: ( variation: ShopVariation ) => string | undefined
	) => {
		const byKey = new Map< string | undefined, ShopVariation >();
		for ( const variation of free ) {
			const key = ofVariation( variation );
			if ( key && byKey.get( key )?.status !== 'publish' ) {
				byKey.set( key, variation );
			}
		}
		for ( const offer of offers ) {
			const variation = pairs.has( offer )
				? undefined
				: byKey.get( ofOffer( offer ) );
			if ( variation && free.delete( variation ) ) {
				pairs.set( offer, variation );
			}
		}
	};
	pass(
		( { id } ) => id,
		( { meta } ) => meta._shopify_variant_id
	);
	pass(
		( { values } ) => JSON.stringify( values ),
		( variation ) => JSON.stringify( storedValues( variation ) )
	);
	return pairs;
}

/** The product's attribute for each option, or null if they are not the same set. */
function findAttributes(
	check: Comparison,
	{ options }: ExpectedProduct,
	shop: ShopProduct
): ShopAttribute[] | null {
	const all = shop.attributes.filter(
		( { forVariations } ) => forVariations
	);
	const found: ShopAttribute[] = [];
	for ( const { name } of options ) {
		const attribute = all.find(
			( one ) =>
				one.global &&
				! found.includes( one ) &&
				sameName( name, one.label )
		);
		if ( attribute ) {
			found.push( attribute );
		}
	}
	if ( found.length === options.length && all.length === options.length ) {
		return found;
	}
	const local = __( '(not a global attribute)', 'laterreta-migrator' );
	check.differ(
		'options',
		options.map( ( { name } ) => name ).join( ', ' ),
		all
			.map(
				( { label, global } ) =>
					shown( label ) + ( global ? '' : ` ${ local }` )
			)
			.join( ', ' )
	);
	return null;
}

/** Gives the check that a variation holds a variant's values, and that choosing them finds it. */
function createChooser( attributes: ShopAttribute[], shop: ShopProduct ) {
	const enabled = shop.variations.filter(
		( { status } ) => status === 'publish'
	);
	const choices = attributes.map( ( { key, terms } ) => ( {
		key,
		terms: new Map( terms.map( ( term ) => [ term.slug, term ] ) ),
		// Which value each term stands for: two values must never share one.
		values: new Map< string, string >(),
	} ) );
	const termsOf = ( variation: ShopVariation ) =>
		choices.map( ( { key, terms } ) =>
			terms.get( variation.attributes[ key ] ?? '' )
		);
	const describe = ( variation?: ShopVariation ) =>
		variation ? `#${ variation.id }` : __( 'none', 'laterreta-migrator' );

	return (
		check: Comparison,
		{ values }: ExpectedOffer,
		variation: ShopVariation
	) => {
		const terms = termsOf( variation );
		const right = choices.every( ( choice, at ) => {
			const [ term, value = '' ] = [ terms[ at ], values[ at ] ];
			if (
				! term ||
				! ( term.full === undefined
					? sameName( value, term.name )
					: fold( term.full ) === fold( value ) )
			) {
				return false;
			}
			choice.values.set(
				term.slug,
				choice.values.get( term.slug ) ?? value
			);
			return choice.values.get( term.slug ) === value;
		} );
		if ( ! right ) {
			const names = choices.map( ( { key }, at ) => {
				const term = terms[ at ];
				return term
					? shown( term.name )
					: variation.attributes[ key ] ||
							__( 'Any', 'laterreta-migrator' );
			} );
			return check.differ(
				'attributes',
				values.join( ' / ' ),
				names.join( ' / ' )
			);
		}
		if ( variation.status !== 'publish' ) {
			return;
		}
		const first = enabled.find( ( other ) =>
			choices.every(
				( { key } ) =>
					! other.attributes[ key ] ||
					other.attributes[ key ] === variation.attributes[ key ]
			)
		);
		const found =
			first === variation
				? variation.resolvesTo ?? variation.id
				: first?.id;
		if ( found !== variation.id ) {
			check.differ(
				'resolves',
				describe( variation ),
				describe( shop.variations.find( ( { id } ) => id === found ) )
			);
		}
	};
}

export function compareVariations(
	check: Comparison,
	expected: ExpectedProduct,
	shop: ShopProduct,
	published: boolean
): void {
	const structure = check.covers( 'variants' );
	const pairs = pair( expected.offers, shop.variations );
	const attributes = structure
		? findAttributes( check, expected, shop )
		: null;
	const choose = attributes && createChooser( attributes, shop );
	const enabled = __( 'enabled', 'laterreta-migrator' );
	const disabled = __( 'disabled', 'laterreta-migrator' );

	for ( const offer of expected.offers ) {
		const variation = pairs.get( offer );
		const own = check.of( offer.values );
		if ( structure && variation?.status !== 'publish' ) {
			own.differ(
				'variation',
				enabled,
				variation ? disabled : __( 'missing', 'laterreta-migrator' )
			);
		}
		if ( variation ) {
			if ( structure ) {
				own.exact(
					'shopify_id',
					offer.id,
					variation.meta._shopify_variant_id ?? ''
				);
			}
			choose?.( own, offer, variation );
			compareOffer(
				own,
				offer,
				variation,
				published && variation.status === 'publish'
			);
		}
	}

	if ( structure && ! expected.partial ) {
		const paired = new Set( pairs.values() );
		for ( const variation of shop.variations ) {
			const values = storedValues( variation );
			if (
				values &&
				variation.status === 'publish' &&
				! paired.has( variation )
			) {
				check.of( values ).differ( 'variation', disabled, enabled );
			}
		}
	}
}
