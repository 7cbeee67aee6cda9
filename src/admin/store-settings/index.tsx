/** The store's settings in a run's preview, and in its result. */
import { __ } from '@wordpress/i18n';
import { offersFor, offersTaken } from '../../engine/site/store-settings';
import type { Run } from '../../engine/site/types';
import { ProblemNotice } from '../components/notices';
import { Section } from '../components/section';
import { siteRequest } from '../request';
import { useLoad } from '../use-async';
import { SettingsTable, type Ticking } from './table';

export function SettingsOnOffer( { run, ...ticking }: { run: Run } & Ticking ) {
	const { value, problem, reload } = useLoad(
		() => offersFor( siteRequest, run.source ),
		[ run.id ]
	);
	return (
		<>
			<ProblemNotice problem={ problem } onRetry={ reload } />
			{ value && <SettingsTable { ...value } ticking={ ticking } /> }
		</>
	);
}

export function SettingsTaken( { run }: { run: Run } ) {
	const { value, problem, reload } = useLoad(
		async () =>
			run.settings.storeSettings?.length
				? offersTaken( siteRequest, run.id )
				: undefined,
		[ run.id ]
	);
	if ( ! value?.offers.length ) {
		return <ProblemNotice problem={ problem } onRetry={ reload } />;
	}
	return (
		<Section
			title={ __( 'Settings taken from Shopify', 'laterreta-migrator' ) }
		>
			<SettingsTable { ...value } />
		</Section>
	);
}
