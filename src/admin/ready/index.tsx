import { Notice, Spinner } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { readReadiness, type Readiness } from '../../engine/ready';
import { keepShopifyText, verdictOf } from '../../engine/ready/words';
import { Action } from '../components/action';
import { ProblemNotice } from '../components/notices';
import { Section } from '../components/section';
import type { Tone } from '../format';
import { siteRequest } from '../request';
import { useLoad } from '../use-async';
import { Findings } from './findings';

/** Reads again when the merchant comes back from mending something. A reading that is under way ends first. */
function useReadiness() {
	const loaded = useLoad( () => readReadiness( siteRequest ), [] );
	const [ isStale, setIsStale ] = useState( false );

	useEffect( () => {
		const markStale = () => setIsStale( true );
		window.addEventListener( 'focus', markStale );
		return () => window.removeEventListener( 'focus', markStale );
	}, [] );

	useEffect( () => {
		if ( isStale && ! loaded.loading ) {
			setIsStale( false );
			loaded.reload();
		}
	}, [ isStale, loaded ] );

	return loaded;
}

function toneOf( readiness?: Readiness ): Tone {
	if ( ! readiness ) {
		return 'neutral';
	}
	if ( ! readiness.isReady ) {
		return 'bad';
	}
	return readiness.findings.length ? 'warning' : 'good';
}

export function Ready( {
	onChange,
}: {
	onChange?: ( readiness: Readiness ) => void;
} ) {
	const { value: readiness, problem, loading, reload } = useReadiness();

	useEffect( () => {
		if ( readiness ) {
			onChange?.( readiness );
		}
		// eslint-disable-next-line react-hooks/exhaustive-deps -- Once for each reading, whoever listens.
	}, [ readiness ] );

	return (
		<Section
			title={ __( 'Ready to open?', 'laterreta-migrator' ) }
			subtitle={
				<span role="status">
					{ readiness && verdictOf( readiness ) }
				</span>
			}
			tone={ toneOf( readiness ) }
		>
			<ProblemNotice problem={ problem } />
			{ ! readiness && loading && <Spinner /> }
			{ readiness?.keepShopify && (
				<Notice
					status="warning"
					isDismissible={ false }
					spokenMessage=""
				>
					<p>{ keepShopifyText() }</p>
				</Notice>
			) }
			<Findings findings={ readiness?.findings ?? [] } />
			{ readiness?.notes.map( ( note ) => (
				<p key={ note } className="lmsf-muted">
					{ note }
				</p>
			) ) }
			<div className="lmsf-actions">
				<Action isBusy={ loading } onClick={ reload }>
					{ __( 'Look again', 'laterreta-migrator' ) }
				</Action>
			</div>
		</Section>
	);
}
