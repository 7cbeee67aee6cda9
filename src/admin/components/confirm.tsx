import { Modal } from '@wordpress/components';
import type { ReactNode } from 'react';
import { Action } from './action';

interface Props {
	title: string;
	yes: string;
	no: string;
	isDestructive?: boolean;
	onConfirm: () => unknown;
	onClose: () => void;
	children: ReactNode;
}

export function Confirm( {
	title,
	yes,
	no,
	isDestructive,
	onConfirm,
	onClose,
	children,
}: Props ) {
	return (
		<Modal
			title={ title }
			size="medium"
			className="lmsf-confirm"
			onRequestClose={ onClose }
		>
			<div className="lmsf-stack">
				{ children }
				<div className="lmsf-actions">
					<Action variant="tertiary" onClick={ onClose }>
						{ no }
					</Action>
					<Action
						variant="primary"
						isDestructive={ isDestructive }
						onClick={ () => {
							onClose();
							onConfirm();
						} }
					>
						{ yes }
					</Action>
				</div>
			</div>
		</Modal>
	);
}
