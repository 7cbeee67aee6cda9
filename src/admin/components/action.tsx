import { Button } from '@wordpress/components';
import type { ReactNode } from 'react';

interface Props {
	variant?: 'primary' | 'secondary' | 'tertiary';
	isBusy?: boolean;
	isDestructive?: boolean;
	disabled?: boolean;
	onClick: () => unknown;
	children: ReactNode;
}

/** A button that keeps the keyboard's focus while it is disabled. */
export function Action( props: Props ) {
	return (
		<Button
			__next40pxDefaultSize
			accessibleWhenDisabled
			variant="secondary"
			{ ...props }
			disabled={ props.disabled || props.isBusy }
		/>
	);
}
