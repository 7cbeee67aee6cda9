import { Button, TextControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

interface Props {
	busy: boolean;
	onSubmit: ( fields: { key: string; email: string } ) => void;
}

export function KeyForm( { busy, onSubmit }: Props ) {
	const [ key, setKey ] = useState( '' );
	const [ email, setEmail ] = useState( '' );
	const common = {
		__next40pxDefaultSize: true,
		__nextHasNoMarginBottom: true,
		required: true,
		maxLength: 255,
	};

	return (
		<form
			className="lmsf-stack lmsf-narrow"
			onSubmit={ ( event ) => {
				event.preventDefault();
				if ( ! busy ) {
					onSubmit( { key, email } );
				}
			} }
		>
			<TextControl
				{ ...common }
				label={ __( 'Licence key', 'laterreta-migrator-pro' ) }
				type="password"
				// Keeps a browser from filling in the WordPress login.
				autoComplete="new-password"
				value={ key }
				onChange={ setKey }
			/>
			<TextControl
				{ ...common }
				label={ __( 'Email address', 'laterreta-migrator-pro' ) }
				help={ __(
					'The one that you bought with. It is sent to the vendor with the key and this site’s address.',
					'laterreta-migrator-pro'
				) }
				type="email"
				value={ email }
				onChange={ setEmail }
			/>
			<div className="lmsf-actions">
				<Button
					__next40pxDefaultSize
					accessibleWhenDisabled
					variant="primary"
					type="submit"
					isBusy={ busy }
					disabled={ busy }
				>
					{ __( 'Activate', 'laterreta-migrator-pro' ) }
				</Button>
			</div>
		</form>
	);
}
