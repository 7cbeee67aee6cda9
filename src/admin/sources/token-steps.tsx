import { ExternalLink } from '@wordpress/components';
import { createInterpolateElement } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

export function TokenSteps() {
	const steps = [
		__(
			'Install Shopify’s free <a>Headless channel</a> in your store.',
			'laterreta-migrator'
		),
		__( 'Choose <b>Create storefront</b>.', 'laterreta-migrator' ),
		__(
			'Beside <b>Storefront API</b>, choose <b>Manage</b>. In the permissions, tick inventory, tags, content and metaobjects, and save.',
			'laterreta-migrator'
		),
		__(
			'Under <b>Products</b> and <b>Collections</b>, select all and include them in the new sales channel.',
			'laterreta-migrator'
		),
		__(
			'Copy the storefront’s private or public access token, and paste it above.',
			'laterreta-migrator'
		),
	];

	return (
		<details>
			<summary>
				{ __( 'How to get a token', 'laterreta-migrator' ) }
			</summary>
			<ol>
				{ steps.map( ( step ) => (
					<li key={ step }>
						{ createInterpolateElement( step, {
							a: (
								<ExternalLink href="https://apps.shopify.com/headless">
									{ null }
								</ExternalLink>
							),
							b: <strong />,
						} ) }
					</li>
				) ) }
			</ol>
		</details>
	);
}
