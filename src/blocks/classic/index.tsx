import { createRoot } from '@wordpress/element';
import { toShortcode } from '../shortcode';
import { Dialog } from './dialog';
import { openEditor } from './editor';
import './classic.scss';

// On the document, as a page may add editors after it has loaded.
document.addEventListener( 'click', ( { target } ) => {
	const button =
		target instanceof Element &&
		target.closest< HTMLElement >( '.lmsf-insert' );
	if ( ! button ) {
		return;
	}
	const editor = openEditor( button.dataset.editor ?? 'content' );
	const root = createRoot( document.createElement( 'div' ) );
	root.render(
		<Dialog
			onClose={ () => root.unmount() }
			onInsert={ ( kind, values ) => {
				root.unmount();
				editor.insert( toShortcode( kind, values, editor.selection ) );
			} }
		/>
	);
} );
