interface VisualEditor {
	isHidden: () => boolean;
	selection: { getContent: () => string };
}

declare global {
	interface Window {
		tinymce?: { get: ( id: string ) => VisualEditor | null };
		wpActiveEditor?: string;
		send_to_editor: ( html: string ) => void;
	}
}

/** A classic editor in whichever tab is open. What is inserted replaces the selection. */
export function openEditor( id: string ) {
	const visual = window.tinymce?.get( id );
	const code = document.getElementById( id ) as HTMLTextAreaElement;
	return {
		selection:
			visual && ! visual.isHidden()
				? visual.selection.getContent()
				: code.value.slice( code.selectionStart, code.selectionEnd ),
		insert( html: string ) {
			window.wpActiveEditor = id;
			window.send_to_editor( html );
		},
	};
}
