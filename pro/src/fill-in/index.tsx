import { Button, Card, CardBody, Notice, Flex } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { addFilter } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import type {
	Panel,
	PanelProps,
	Run,
	Step,
	StepProps,
} from '../../../src/add-ons';

const NAME = 'lmsf-pro/fill-in';
const LEFT_OUT = [
	'images_left_out',
	'tags_left_out',
	'metafields_left_out',
	'metafields_unmapped',
];

function FillIn( { request, drive }: PanelProps ) {
	const [ busy, setBusy ] = useState( false );
	const [ problem, setProblem ] = useState( '' );

	async function start() {
		setBusy( true );
		setProblem( '' );
		try {
			let run: Run;
			do {
				run = ( await request( {
					method: 'POST',
					path: '/pro/fill-in',
				} ) ) as Run;
			} while ( run.read === 'open' );
			await drive( run.id );
		} catch ( error ) {
			setProblem( ( error as Error ).message );
		} finally {
			setBusy( false );
		}
	}

	return (
		<Flex direction="column" gap={ 4 }>
			<p>
				{ __(
					'Gives the products that are already here their images, tags and metafields, by the rules as they are now. The products are not imported again.',
					'laterreta-migrator-pro'
				) }
			</p>
			{ problem && (
				<Notice status="error" isDismissible={ false }>
					{ problem }
				</Notice>
			) }
			<div>
				<Button
					__next40pxDefaultSize
					accessibleWhenDisabled
					variant="secondary"
					isBusy={ busy }
					disabled={ busy }
					onClick={ start }
				>
					{ __(
						'Fill in imported products',
						'laterreta-migrator-pro'
					) }
				</Button>
			</div>
		</Flex>
	);
}

/** Offered under a run that Pro was not there for. */
function Offer( props: StepProps ) {
	return (
		props.losses.some( ( { code } ) => LEFT_OUT.includes( code ) ) && (
			<Card>
				<CardBody>
					<FillIn { ...props } />
				</CardBody>
			</Card>
		)
	);
}

addFilter( 'lmsf.steps', NAME, ( steps: Step[] ): Step[] => [
	// The free plugin's cards advertise Pro.
	...steps.filter( ( { name } ) => name !== 'lmsf/pro' ),
	{ name: NAME, when: 'result', Component: Offer },
	{ name: NAME, when: 'move', Component: Offer },
] );

// Metafields stay listed: which of them arrive is up to the merchant's rules.
addFilter(
	'lmsf.move.losses',
	NAME,
	( losses: StepProps[ 'losses' ], later: Run[] ) =>
		later.some(
			( { source, state } ) =>
				source.type === 'fill-in' && state === 'verified'
		)
			? losses.filter(
					( { code } ) =>
						code.startsWith( 'metafields_' ) ||
						! [ ...LEFT_OUT, 'files_at_shopify' ].includes( code )
			  )
			: losses
);

addFilter(
	'lmsf.settingsPanels',
	NAME,
	( panels: Panel[] ): Panel[] => [
		...panels,
		{
			name: NAME,
			title: __( 'Fill in', 'laterreta-migrator-pro' ),
			Component: FillIn,
		},
	],
	15
);
