import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { Message } from '../engine/record/message';
import type { StoreSetting } from '../engine/record/store-settings';
import { standing, type Offers } from '../engine/site/store-settings';
import { Confirm } from './components/confirm';
import { Notices } from './components/notices';
import { SettingsTable } from './store-settings/table';

interface Props {
	messages: Message[];
	offers: Offers;
	onConfirm: ( ticked: StoreSetting[] ) => unknown;
	onClose: () => void;
}

/** What an import with no preview must not pass by: the warnings, and the store's settings. */
export function BeforeImport( {
	messages,
	offers,
	onConfirm,
	onClose,
}: Props ) {
	const [ ticked, onChange ] = useState< StoreSetting[] >( [] );
	const left = standing( messages, offers, ticked );
	return (
		<Confirm
			title={ __( 'Before you import', 'laterreta-migrator' ) }
			yes={
				left.some( ( { level } ) => level !== 'info' )
					? __( 'Import anyway', 'laterreta-migrator' )
					: __( 'Import', 'laterreta-migrator' )
			}
			no={ __( 'Go back', 'laterreta-migrator' ) }
			onClose={ onClose }
			onConfirm={ () => onConfirm( ticked ) }
		>
			<SettingsTable { ...offers } ticking={ { ticked, onChange } } />
			<Notices messages={ left } />
		</Confirm>
	);
}
