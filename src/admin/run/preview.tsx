import { useMemo } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { allKinds } from '../../engine/kinds';
import { sum } from '../../engine/report/faults';
import { listCounts } from '../../engine/report/kinds';
import { position } from '../../engine/run/position';
import type { Counts, RunSettings, Selection } from '../../engine/site/types';
import { Action } from '../components/action';
import { Notices } from '../components/notices';
import { Options } from '../components/options';
import { Section } from '../components/section';
import { formatNumber, sumOf } from '../format';
import { leadersOf, screensOf } from '../kinds';
import { command, configure, discard, readOn } from '../runner';
import { Figures } from './figures';
import { Items } from './items';
import { Meter } from './meter';
import { Overwrites } from './overwrites';
import { GroupPicker } from './picker';
import { Steps, stepsOf } from './steps';
import type { ViewProps } from './types';

const toWrite = ( { planned }: Counts ) => planned.create + planned.update;

export function Preview( { run, activity, shop }: ViewProps ) {
	const steps = useMemo( () => stepsOf( 'preview' ), [] );
	const settings = activity.settings ?? run.settings;
	const change = ( next: RunSettings ) => configure( run.id, next );
	const choose = ( select: Selection ) => change( { ...settings, select } );

	const reading = run.read === 'open';
	const ready =
		! reading && ! activity.settings && ! sumOf( run, 'unplanned' );
	// An add-on's kind that follows another has no items until that one is written.
	const mayFollow =
		sum( run, ( { planned } ) => planned.unchanged ) > 0 &&
		shop.kinds?.some( ( { name } ) => settings.update.includes( name ) );
	const anyWork =
		mayFollow ||
		sum( run, toWrite ) > 0 ||
		!! settings.storeSettings?.length;
	const pickers = screensOf( run ).flatMap( ( { picker } ) => picker ?? [] );

	const counted = listCounts( leadersOf( run ), toWrite, formatNumber );
	const label =
		ready && counted
			? sprintf(
					/* translators: %s: a list such as "3 products, 2 orders". */
					__( 'Import %s', 'laterreta-migrator' ),
					counted
			  )
			: __( 'Import', 'laterreta-migrator' );
	let status: string = anyWork
		? __( 'Nothing has been written yet.', 'laterreta-migrator' )
		: __(
				'With these choices there is nothing to import.',
				'laterreta-migrator'
		  );
	if ( ! ready ) {
		status = activity.busy
			? __( 'Working out what would change…', 'laterreta-migrator' )
			: __( 'The preview is not complete.', 'laterreta-migrator' );
	}

	return (
		<>
			<Section
				lead
				title={ __( 'Preview', 'laterreta-migrator' ) }
				subtitle={ run.source.label }
			>
				<Notices messages={ run.notices } />
				{ ready && <Overwrites run={ run } /> }
				{ reading && (
					<Meter
						{ ...( activity.progress ??
							position( allKinds(), run ) ) }
						still={ ! activity.busy }
					/>
				) }
				<Figures run={ run } />
				<Options
					run={ run }
					shop={ shop }
					settings={ settings }
					onChange={ change }
				>
					{ ! reading &&
						pickers.map( ( picker ) => (
							<GroupPicker
								key={ picker.selects }
								id={ run.id }
								picker={ picker }
								select={ settings.select }
								onChange={ choose }
							/>
						) ) }
				</Options>
				<div className="lmsf-actions lmsf-footer">
					<Action
						variant="primary"
						disabled={ ! ready || ! anyWork }
						onClick={ () => command( run.id, 'start' ) }
					>
						{ label }
					</Action>
					{ run.read === 'partial' && (
						<Action onClick={ () => readOn( run ) }>
							{ __( 'Read the rest', 'laterreta-migrator' ) }
						</Action>
					) }
					<Action variant="tertiary" onClick={ () => discard( run ) }>
						{ __( 'Discard preview', 'laterreta-migrator' ) }
					</Action>
					<p role="status" className="lmsf-muted">
						{ status }
					</p>
				</div>
			</Section>
			{ ! reading && (
				<>
					<Steps
						steps={ steps }
						run={ run }
						shop={ shop }
						losses={ [] }
					/>
					<Items
						run={ run }
						settled={ ready }
						picking={ {
							select: settings.select,
							onChange: choose,
						} }
					/>
				</>
			) }
		</>
	);
}
