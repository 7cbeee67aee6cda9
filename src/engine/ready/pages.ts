/** The policies and the menu. */
import { __ } from '@wordpress/i18n';
import type { Policy, Setup } from './facts';
import { linkTo, present, warning } from './finding';
import type { Finding, Link } from './types';

function policyFinding(
	{ isPublished, editUrl }: Policy,
	code: string,
	text: string,
	withoutPage: Link
): Finding | false {
	const label = __( 'Finish and publish its page', 'laterreta-migrator' );
	return (
		! isPublished &&
		warning( code, text, editUrl ? { label, href: editUrl } : withoutPage )
	);
}

function menuFinding( setup: Setup ): Finding | false {
	const { isShown, isImported, isBlockTheme } = setup.menu;
	if ( isShown ) {
		return false;
	}
	if ( isImported ) {
		return warning(
			'menu_not_chosen',
			__(
				'Your store’s menus are imported, but the theme shows none of them.',
				'laterreta-migrator'
			),
			linkTo(
				setup,
				'ownSettings',
				__( 'Choose a menu', 'laterreta-migrator' )
			)
		);
	}
	return warning(
		'no_menu',
		__(
			'The site has no menu of its own. Make one, or import your store’s address, which brings its menus.',
			'laterreta-migrator'
		),
		linkTo(
			setup,
			isBlockTheme ? 'blockMenus' : 'classicMenus',
			__( 'Make a menu', 'laterreta-migrator' )
		)
	);
}

export const judgePages = ( setup: Setup ): Finding[] =>
	present( [
		policyFinding(
			setup.policies.privacy,
			'no_privacy_policy',
			__( 'No privacy policy is published.', 'laterreta-migrator' ),
			linkTo(
				setup,
				'privacy',
				__( 'Choose the privacy page', 'laterreta-migrator' )
			)
		),
		policyFinding(
			setup.policies.terms,
			'no_terms',
			__(
				'Checkout has no published page of terms and conditions.',
				'laterreta-migrator'
			),
			linkTo(
				setup,
				'pageSetup',
				__( 'Choose the terms page', 'laterreta-migrator' )
			)
		),
		policyFinding(
			setup.policies.refund,
			'no_refund_policy',
			__( 'No refund policy is published.', 'laterreta-migrator' ),
			linkTo(
				setup,
				'newRefundPolicy',
				__( 'Write the refund policy', 'laterreta-migrator' )
			)
		),
		menuFinding( setup ),
	] );
