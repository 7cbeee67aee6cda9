import { Spinner } from '@wordpress/components';
import { dispatch, useSelect } from '@wordpress/data';
import { useEffect, useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { stands } from '../engine/move';
import type { Run, ShopInfo } from '../engine/site/types';
import { Boundary } from './components/boundary';
import { ProblemNotice } from './components/notices';
import { PlaceLink } from './components/place-link';
import { Guide } from './guide';
import { History } from './history';
import { filtered } from './hooks';
import { MoveView } from './move';
import { ownPanels } from './panels';
import { hrefOf, placeOf } from './place';
import { RunView } from './run';
import { site } from './services';
import { Settings } from './settings';
import { Start } from './start';
import { store } from './store';
import type { Place } from './store/types';
import { useLoad } from './use-async';

const UNFINISHED: Array< Run[ 'state' ] > = [
	'running',
	'paused',
	'written',
	'undoing',
];

async function boot(): Promise< ShopInfo > {
	const [ shop, runs ] = await Promise.all( [ site.shop(), site.runs() ] );
	const place = placeOf( window.location.href );
	const [ latest ] = runs;
	if ( ! place.run && latest && UNFINISHED.includes( latest.state ) ) {
		place.run = latest.id;
	}
	const isArrival = ! new URL( window.location.href ).searchParams.has(
		'tab'
	);
	if ( isArrival && ! place.run && runs.some( stands ) ) {
		place.tab = 'move';
	}
	window.history.replaceState(
		null,
		'',
		hrefOf( place, window.location.href )
	);
	dispatch( store ).receiveRuns( runs );
	dispatch( store ).goTo( place );
	return shop;
}

function useAddress( place: Place ) {
	useEffect( () => {
		const href = hrefOf( place, window.location.href );
		if ( href !== window.location.href ) {
			window.history.pushState( null, '', href );
		}
	}, [ place ] );

	useEffect( () => {
		const follow = () =>
			dispatch( store ).goTo( placeOf( window.location.href ) );
		window.addEventListener( 'popstate', follow );
		return () => window.removeEventListener( 'popstate', follow );
	}, [] );
}

function useLeaveWarning() {
	const reading = useSelect( ( select ) => select( store ).isReading(), [] );

	useEffect( () => {
		const warn = ( event: Event ) => reading && event.preventDefault();
		window.addEventListener( 'beforeunload', warn );
		return () => window.removeEventListener( 'beforeunload', warn );
	}, [ reading ] );
}

function Tabs( { shop }: { shop: ShopInfo } ) {
	const place = useSelect( ( select ) => select( store ).getPlace(), [] );
	const panels = useMemo(
		() => filtered( 'lmsf.settingsPanels', ownPanels() ),
		[]
	);
	useAddress( place );
	useLeaveWarning();

	const tabs = new Map< Place[ 'tab' ], string >( [
		[ 'move', __( 'Your move', 'laterreta-migrator' ) ],
		[ 'import', __( 'Import', 'laterreta-migrator' ) ],
		[ 'history', __( 'History', 'laterreta-migrator' ) ],
	] );
	if ( panels.length ) {
		tabs.set( 'settings', __( 'Settings', 'laterreta-migrator' ) );
	}
	tabs.set( 'guide', __( 'Guide', 'laterreta-migrator' ) );
	const current = tabs.has( place.tab ) ? place.tab : 'import';

	return (
		<>
			<nav
				className="nav-tab-wrapper"
				aria-label={ __( 'Shopify Migrator', 'laterreta-migrator' ) }
			>
				{ [ ...tabs ].map( ( [ tab, title ] ) => (
					<PlaceLink
						key={ tab }
						place={ { ...place, tab } }
						className={
							tab === current
								? 'nav-tab nav-tab-active'
								: 'nav-tab'
						}
						aria-current={ tab === current ? 'page' : undefined }
					>
						{ title }
					</PlaceLink>
				) ) }
			</nav>
			{ /* A visit to another tab keeps the chosen files. */ }
			{ ! place.run && (
				<div className="lmsf-stack" hidden={ current !== 'import' }>
					<Start shop={ shop } />
				</div>
			) }
			<div className="lmsf-stack">
				{ current === 'import' && place.run && (
					<RunView key={ place.run } id={ place.run } shop={ shop } />
				) }
				{ current === 'move' && <MoveView shop={ shop } /> }
				{ current === 'guide' && <Guide /> }
				{ current === 'history' && <History /> }
				{ current === 'settings' && <Settings panels={ panels } /> }
			</div>
		</>
	);
}

export function App() {
	const { value: shop, problem, reload } = useLoad( boot, [] );

	if ( problem ) {
		return <ProblemNotice problem={ problem } onRetry={ reload } />;
	}
	return (
		<Boundary name={ __( 'Shopify Migrator', 'laterreta-migrator' ) }>
			{ shop ? <Tabs shop={ shop } /> : <Spinner /> }
		</Boundary>
	);
}
