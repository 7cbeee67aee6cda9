import {
	Button,
	Notice,
	SelectControl,
	TextControl,
} from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import type { useSettings } from './use-settings';

export const SIZE = {
	__next40pxDefaultSize: true,
	__nextHasNoMarginBottom: true,
} as const;

interface FieldProps {
	label: string;
	value: string;
	onChange: ( value: string ) => void;
}

export const Text = (
	props: FieldProps & { placeholder?: string; maxLength: number }
) => <TextControl { ...SIZE } autoComplete="off" { ...props } />;

export const Choice = ( {
	labels,
	...props
}: FieldProps & { labels: Record< string, string > } ) => (
	<SelectControl
		{ ...SIZE }
		{ ...props }
		options={ Object.entries( labels ).map( ( [ value, label ] ) => ( {
			value,
			label,
		} ) ) }
	/>
);

export const Problem = ( { text }: { text?: string } ) =>
	!! text && (
		<Notice status="error" isDismissible={ false }>
			{ text }
		</Notice>
	);

interface RowsProps< Row > {
	rows: Row[];
	onChange: ( rows: Row[] ) => void;
	/** A row's name, from its number. */
	nameOf: ( number: number ) => string;
	children: (
		row: Row,
		change: ( fields: Partial< Row > ) => void,
		index: number
	) => ReactNode;
}

/** Numbered rows of fields, which can be moved up and removed. */
export function Rows< Row >( {
	rows,
	onChange,
	nameOf,
	children,
}: RowsProps< Row > ) {
	return rows.map( ( row, index ) => (
		<div
			key={ index }
			className="lmsf-pro-row"
			role="group"
			aria-label={ nameOf( index + 1 ) }
		>
			<span className="lmsf-muted" aria-hidden="true">
				{ index + 1 }
			</span>
			{ children(
				row,
				( fields ) =>
					onChange( rows.with( index, { ...row, ...fields } ) ),
				index
			) }
			<div className="lmsf-pro-row-tools">
				<Button
					__next40pxDefaultSize
					accessibleWhenDisabled
					icon="arrow-up-alt2"
					disabled={ ! index }
					label={ sprintf(
						/* translators: %s: a row's name, such as "Rule 2". */
						__( 'Move up: %s', 'laterreta-migrator-pro' ),
						nameOf( index + 1 )
					) }
					onClick={ () =>
						onChange(
							rows
								.toSpliced( index, 1 )
								.toSpliced( index - 1, 0, row )
						)
					}
				/>
				<Button
					__next40pxDefaultSize
					icon="no-alt"
					label={ sprintf(
						/* translators: %s: a row's name, such as "Rule 2". */
						__( 'Remove: %s', 'laterreta-migrator-pro' ),
						nameOf( index + 1 )
					) }
					onClick={ () => onChange( rows.toSpliced( index, 1 ) ) }
				/>
			</div>
		</div>
	) );
}

type Form = Pick<
	ReturnType< typeof useSettings >,
	'save' | 'state' | 'problem' | 'dirty'
>;

export function SaveBar( { form, label }: { form: Form; label: string } ) {
	const { save, state, problem, dirty } = form;
	return (
		<>
			<Problem text={ problem } />
			<div className="lmsf-actions">
				<Button
					__next40pxDefaultSize
					accessibleWhenDisabled
					variant="primary"
					isBusy={ state === 'saving' }
					disabled={ ! dirty || state === 'saving' }
					onClick={ save }
				>
					{ label }
				</Button>
				<p role="status" className="lmsf-muted">
					{ dirty &&
						__( 'Not saved yet.', 'laterreta-migrator-pro' ) }
					{ ! dirty &&
						state === 'saved' &&
						__(
							'Saved. Products that are already imported follow when you fill in or update them.',
							'laterreta-migrator-pro'
						) }
				</p>
			</div>
		</>
	);
}
