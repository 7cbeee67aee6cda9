import { Button, TextControl } from '@wordpress/components';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { systemClock } from '../../engine/clock';
import { forgetConnection, getConnection, openStoreViaSite } from '../../engine/sources/store';
import { ProblemNotice } from '../components/notices';
import type { SourceFormProps } from '../hooks';
import { useTask } from '../use-async';
import { TokenSteps } from './token-steps';

interface Fields {
	address: string;
	token: string;
}

export function StoreForm( { request, onChange }: SourceFormProps ) {
	const [ fields, setFields ] = useState< Fields >( { address: '', token: '' } );
	const [ saved, setSaved ] = useState< { address: string; hasToken: boolean } | null >( null );
	const typed = useRef( false );
	const { problem, attempt } = useTask();

	function change( next: Fields, known = saved, fallback = false ) {
		setFields( next );
		const address = next.address.trim();
		const token = next.token.trim();
		// The saved token never comes back to the browser, so an empty field keeps it.
		const details = address === known?.address && ! token ? undefined : { address, token };
		onChange( address ? { label: address, fallback, open: () => openStoreViaSite( request, systemClock, details ) } : null );
	}

	function type( part: Partial< Fields > ) {
		typed.current = true;
		change( { ...fields, ...part } );
	}

	useEffect( () => {
		attempt( async () => {
			const connection = await getConnection( request );
			if ( connection && ! typed.current ) {
				const known = { address: connection.host, hasToken: connection.hasToken };
				setSaved( known );
				change( { address: known.address, token: '' }, known, true );
			}
		} );
		// eslint-disable-next-line react-hooks/exhaustive-deps -- Only on arrival.
	}, [] );

	const forget = () =>
		attempt( async () => {
			await forgetConnection( request );
			setSaved( null );
			change( { address: '', token: '' } );
		} );

	const tokenSaved = saved?.hasToken && saved.address === fields.address.trim();

	return (
		<>
			<TextControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				label={ __( 'Store address', 'laterreta-migrator' ) }
				placeholder="your-store.myshopify.com"
				inputMode="url"
				autoComplete="off"
				autoCapitalize="none"
				spellCheck={ false }
				value={ fields.address }
				onChange={ ( address ) => type( { address } ) }
			/>
			<TextControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				type="password"
				autoComplete="new-password"
				label={ __( 'Storefront token (optional)', 'laterreta-migrator' ) }
				help={
					tokenSaved
						? __( 'A token is saved for this store. Leave this empty to use it.', 'laterreta-migrator' )
						: __( 'Needed for stock quantities, and for a store behind a password.', 'laterreta-migrator' )
				}
				value={ fields.token }
				onChange={ ( token ) => type( { token } ) }
			/>
			<TokenSteps />
			<p className="lmsf-muted">
				{ __( 'A store’s address shows only what is on sale: no drafts, unlisted products or costs. Importing the export files afterwards fills those in.', 'laterreta-migrator' ) }
			</p>
			{ saved && (
				<p>
					<Button variant="link" onClick={ forget }>
						{ __( 'Forget the saved store', 'laterreta-migrator' ) }
					</Button>
				</p>
			) }
			<ProblemNotice problem={ problem } />
		</>
	);
}
