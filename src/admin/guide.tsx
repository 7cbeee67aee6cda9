/** The path from export to domain switch, in short. */
import { __ } from '@wordpress/i18n';
import { allKinds } from '../engine/kinds';
import { PlaceLink } from './components/place-link';
import { Section } from './components/section';
import { WhereToGet } from './components/where-to-get';

function Sources() {
	const kinds = Object.entries( allKinds() ).flatMap( ( [ name, kind ] ) =>
		kind.whereToGet
			? [ { name, label: kind.label(), whereToGet: kind.whereToGet() } ]
			: []
	);
	return <WhereToGet kinds={ kinds } />;
}

export function Guide() {
	return (
		<Section
			lead
			title={ __( 'From Shopify to an open shop', 'laterreta-migrator' ) }
			subtitle={ __(
				'Your store keeps selling until you switch the domain. Nothing changes in it.',
				'laterreta-migrator'
			) }
		>
			<ol className="lmsf-guide">
				<li>
					<h3>
						{ __( 'Get your store’s data', 'laterreta-migrator' ) }
					</h3>
					<p>
						{ __(
							'Give your store’s address first, then drop its export files. An app of your own in Shopify reads all but the reviews in one go.',
							'laterreta-migrator'
						) }
					</p>
					<Sources />
				</li>
				<li>
					<h3>{ __( 'Import it', 'laterreta-migrator' ) }</h3>
					<p>
						{ __(
							'Prices are never converted, so look at the preview, and take the store’s settings where they are offered. You can try ten products first. Nothing is doubled, and an import can be undone.',
							'laterreta-migrator'
						) }
					</p>
					<PlaceLink place={ { tab: 'import', run: null } }>
						{ __( 'Start an import', 'laterreta-migrator' ) }
					</PlaceLink>
				</li>
				<li>
					<h3>
						{ __( 'Follow the next step', 'laterreta-migrator' ) }
					</h3>
					<p>
						{ __(
							'One page adds your imports up, and says what differs, what is missing and what keeps the shop from opening. Place one real order when it has no more to say.',
							'laterreta-migrator'
						) }
					</p>
					<PlaceLink place={ { tab: 'move', run: null } }>
						{ __( 'See your move', 'laterreta-migrator' ) }
					</PlaceLink>
				</li>
				<li>
					<h3>
						{ __(
							'Catch up, and switch the domain',
							'laterreta-migrator'
						) }
					</h3>
					<p>
						{ __(
							'On the day, open an import from files or from your app, and catch up on new orders and changed stock. Then point your domain to this site. Customers set a new password when they first log in.',
							'laterreta-migrator'
						) }
					</p>
				</li>
				<li>
					<h3>{ __( 'Close the store', 'laterreta-migrator' ) }</h3>
					<p>
						{ __(
							'Wait until nothing is marked “Needs Shopify”. Keep this plugin active, as it answers your old addresses and order numbers.',
							'laterreta-migrator'
						) }
					</p>
				</li>
			</ol>
		</Section>
	);
}
