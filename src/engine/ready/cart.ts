/** Whether a visitor could buy something. */
import { __, sprintf } from '@wordpress/i18n';
import type { Cart, Setup } from './facts';
import { blocker, linkTo, present, warning } from './finding';
import type { Finding, Judgement } from './types';

function productFinding( setup: Setup, cart: Cart ): Finding | false {
	if ( ! cart.product ) {
		return blocker(
			'nothing_for_sale',
			__(
				'Nothing is for sale: no product is published, in stock and priced.',
				'laterreta-migrator'
			),
			linkTo(
				setup,
				'products',
				__( 'See the products', 'laterreta-migrator' )
			),
			{ needsShopify: true }
		);
	}
	return (
		cart.refusal !== null &&
		blocker(
			'cart_refuses',
			sprintf(
				/* translators: 1: a product's name. 2: an error message from WooCommerce or another plugin. */
				__(
					'A visitor cannot put “%1$s” in the cart. %2$s',
					'laterreta-migrator'
				),
				cart.product.label,
				cart.refusal
			).trim(),
			{
				label: __( 'Edit the product', 'laterreta-migrator' ),
				href: cart.product.href,
			}
		)
	);
}

function shippingFinding( setup: Setup, cart: Cart ): Finding | false {
	if ( ! cart.product?.isPhysical || cart.refusal !== null ) {
		return false;
	}
	if ( ! setup.shipping.isOn ) {
		return warning(
			'shipping_off',
			__(
				'Shipping is switched off, so checkout asks for no delivery address and charges nothing for a parcel.',
				'laterreta-migrator'
			),
			linkTo(
				setup,
				'general',
				__( 'Choose where you ship to', 'laterreta-migrator' )
			)
		);
	}
	const fix = linkTo(
		setup,
		'shipping',
		__( 'Set up shipping', 'laterreta-migrator' )
	);
	if ( ! cart.asksForShipping ) {
		return blocker(
			'no_shipping_method',
			__(
				'There is no shipping method, so every parcel would ship free. Add a zone, and give it a method such as a flat rate.',
				'laterreta-migrator'
			),
			fix
		);
	}
	return (
		! cart.rates.length &&
		blocker(
			'no_shipping_rate',
			sprintf(
				/* translators: 1: a product's name. 2: a country. */
				__(
					'A cart with “%1$s” is offered no shipping to %2$s, so it cannot be checked out. Give that zone a method that applies to every cart.',
					'laterreta-migrator'
				),
				cart.product.label,
				cart.country
			),
			fix
		)
	);
}

const paymentFinding = ( setup: Setup, cart: Cart ): Finding | false =>
	cart.refusal === null &&
	! cart.payments.length &&
	blocker(
		'no_payment_method',
		__( 'Checkout offers no way to pay.', 'laterreta-migrator' ),
		linkTo(
			setup,
			'payments',
			__( 'Set up payments', 'laterreta-migrator' )
		)
	);

function describe( { product, country, rates, total }: Cart ): string[] {
	if ( ! product || ! rates.length ) {
		return [];
	}
	return [
		sprintf(
			/* translators: 1: a product's name. 2: a country. 3: an amount of money. 4: shipping methods with their prices. */
			__(
				'A trial cart with “%1$s”, for %2$s, came to %3$s. Shipping on offer: %4$s. No order was placed.',
				'laterreta-migrator'
			),
			product.label,
			country,
			total,
			rates
				.map( ( { label, cost } ) => `${ label } (${ cost })` )
				.join( ', ' )
		),
	];
}

export const judgeCart = ( setup: Setup, cart: Cart ): Judgement => ( {
	findings: present( [
		productFinding( setup, cart ),
		shippingFinding( setup, cart ),
		paymentFinding( setup, cart ),
	] ),
	notes: describe( cart ),
} );
