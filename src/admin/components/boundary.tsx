import { Component } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { ProblemNotice } from './notices';

/** Keeps one part's crash, above all an add-on's, from taking the screen down. */
export class Boundary extends Component<
	{ name: string; children: ReactNode },
	{ crashed: boolean }
> {
	override state = { crashed: false };

	static getDerivedStateFromError() {
		return { crashed: true };
	}

	override render() {
		if ( ! this.state.crashed ) {
			return this.props.children;
		}
		const text = sprintf(
			/* translators: %s: the name of a part of the screen. */
			__(
				'“%s” could not be shown, so reload the page, and update the plugin that it belongs to if this goes on.',
				'laterreta-migrator'
			),
			this.props.name
		);
		return <ProblemNotice problem={ { code: 'crashed', text } } />;
	}
}
