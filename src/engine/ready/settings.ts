/** Settings that keep visitors or search engines out. */
import { __ } from '@wordpress/i18n';
import type { Setup } from './facts';
import { blocker, linkTo, present, warning } from './finding';
import type { Finding } from './types';

export const judgeSettings = ( setup: Setup ): Finding[] =>
	present( [
		! setup.hasCheckoutPage &&
			blocker(
				'no_checkout_page',
				__(
					'The shop has no published checkout page.',
					'laterreta-migrator'
				),
				linkTo(
					setup,
					'pageSetup',
					__( 'Choose the checkout page', 'laterreta-migrator' )
				)
			),
		setup.hasPlainPermalinks &&
			blocker(
				'plain_permalinks',
				__(
					'Permalinks are plain, or begin with index.php, so no old Shopify address can be redirected. Choose “Post name”.',
					'laterreta-migrator'
				),
				linkTo(
					setup,
					'permalinks',
					__( 'Change the permalinks', 'laterreta-migrator' )
				)
			),
		setup.discouragesSearch &&
			blocker(
				'search_engines_discouraged',
				__(
					'The site asks search engines not to index it, so your pages would drop out of their results.',
					'laterreta-migrator'
				),
				linkTo(
					setup,
					'reading',
					__( 'Let search engines in', 'laterreta-migrator' )
				)
			),
		setup.isComingSoon &&
			blocker(
				'coming_soon',
				__(
					'Visitors see a “coming soon” page in place of the shop. Choose “Live” once the rest is done.',
					'laterreta-migrator'
				),
				linkTo(
					setup,
					'visibility',
					__( 'Make the shop live', 'laterreta-migrator' )
				)
			),
		! setup.redirectsAreOn &&
			warning(
				'redirects_off',
				__(
					'Redirects are switched off, so old Shopify addresses lead nowhere, unless something else redirects them.',
					'laterreta-migrator'
				),
				linkTo(
					setup,
					'ownSettings',
					__( 'Switch redirects on', 'laterreta-migrator' )
				)
			),
	] );
