// WordPress supplies this package, so only what is used of it is declared.
declare module '@wordpress/block-editor' {
	import type { ComponentType, HTMLAttributes, ReactNode } from 'react';

	type Props = HTMLAttributes< HTMLDivElement >;

	export function useBlockProps( props?: Props ): Props;
	export const InspectorControls: ComponentType< { children: ReactNode } >;
	export const InnerBlocks: ComponentType & { Content: ComponentType };
}
