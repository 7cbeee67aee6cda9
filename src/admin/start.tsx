import { useMemo, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { MigrationError, type Message } from '../engine/record/message';
import { offersFor, type Offers } from '../engine/site/store-settings';
import type { RunSettings, ShopInfo } from '../engine/site/types';
import type { Source } from '../engine/sources/types';
import { BeforeImport } from './before-import';
import { Action } from './components/action';
import { Boundary } from './components/boundary';
import { ProblemNotice } from './components/notices';
import { Options } from './components/options';
import { PlaceLink } from './components/place-link';
import { Section } from './components/section';
import type { SourceChoice } from './hooks';
import { siteRequest } from './request';
import { begin } from './runner';
import { migrator } from './services';
import { sourceOptions } from './sources';
import { useTask } from './use-async';

export function Start( { shop }: { shop: ShopInfo } ) {
	const options = useMemo( sourceOptions, [] );
	// The form that was filled in last is the one that is used.
	const [ choices, setChoices ] = useState<
		Array< SourceChoice & { name: string } >
	>( [] );
	const [ settings, setSettings ] = useState< RunSettings >( {
		update: [],
		select: {},
		writer: 'auto',
	} );
	const [ previewing, setPreviewing ] = useState( false );
	const [ held, setHeld ] = useState< {
		source: Source;
		messages: Message[];
		offers: Offers;
	} | null >( null );
	const { busy, problem, attempt, setProblem } = useTask();
	const choice =
		choices.filter( ( { fallback } ) => ! fallback ).at( -1 ) ??
		// Of two saved ways into a store, an app sees more.
		choices.find( ( { name } ) => name === 'lmsf/app' ) ??
		choices[ 0 ];

	const start = ( preview: boolean ) =>
		attempt( async () => {
			setPreviewing( preview );
			if ( ! choice ) {
				throw new MigrationError(
					'no_source',
					__(
						'There is nothing to import yet, so enter your store’s address or choose its export files.',
						'laterreta-migrator'
					)
				);
			}
			const source = await choice.open();
			if ( preview ) {
				return begin( source, settings, true );
			}
			const messages = await migrator.check( source );
			const offers = await offersFor( siteRequest, source.info );
			const isNews = ( { level, code }: Message ) =>
				level !== 'info' && ! choice.shown?.includes( code );
			const hasChoice = offers.offers.some( ( one ) => one.isAllowed );
			return messages.some( isNews ) || hasChoice
				? setHeld( { source, messages, offers } )
				: begin( source, settings, false );
		} );

	return (
		<Section
			lead
			title={ __(
				'Bring your store over from Shopify',
				'laterreta-migrator'
			) }
			subtitle={
				<>
					{ __(
						'Everything is checked once it has arrived, and you can undo the import. Nothing changes in your Shopify store.',
						'laterreta-migrator'
					) }{ ' ' }
					<PlaceLink place={ { tab: 'guide', run: null } }>
						{ __( 'Read the guide', 'laterreta-migrator' ) }
					</PlaceLink>
				</>
			}
		>
			<div className="lmsf-sources">
				{ options.map( ( { name, title, Component } ) => (
					<section
						key={ name }
						className={ `lmsf-source${
							name === choice?.name ? ' is-chosen' : ''
						}` }
					>
						<Boundary name={ name }>
							<h3>{ title }</h3>
							<Component
								request={ siteRequest }
								onChange={ ( next ) => {
									setProblem( null );
									setChoices( ( all ) => [
										...all.filter(
											( other ) => other.name !== name
										),
										...( next
											? [ { ...next, name } ]
											: [] ),
									] );
								} }
							/>
						</Boundary>
					</section>
				) ) }
			</div>
			<Options
				shop={ shop }
				settings={ settings }
				onChange={ setSettings }
			/>
			<ProblemNotice problem={ problem } />
			<div className="lmsf-actions lmsf-footer">
				<Action
					variant="primary"
					isBusy={ busy && ! previewing }
					disabled={ busy }
					onClick={ () => start( false ) }
				>
					{ __( 'Import now', 'laterreta-migrator' ) }
				</Action>
				<Action
					isBusy={ busy && previewing }
					disabled={ busy }
					onClick={ () => start( true ) }
				>
					{ __( 'Preview first', 'laterreta-migrator' ) }
				</Action>
				<span className="lmsf-muted">
					{ choice
						? sprintf(
								/* translators: %s: file names or a store's address. */
								__( 'From %s', 'laterreta-migrator' ),
								choice.label
						  )
						: __(
								'The preview lets you pick collections or single products.',
								'laterreta-migrator'
						  ) }
				</span>
			</div>
			{ held && (
				<BeforeImport
					messages={ held.messages }
					offers={ held.offers }
					onClose={ () => setHeld( null ) }
					onConfirm={ ( storeSettings ) =>
						attempt( () =>
							begin(
								held.source,
								{ ...settings, storeSettings },
								false
							)
						)
					}
				/>
			) }
		</Section>
	);
}
