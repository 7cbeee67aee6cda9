import type { Values } from '../embeds';

export interface FieldProps {
	values: Values;
	onChange: ( changed: Values ) => void;
}

/** Without these, WordPress's copies of the controls warn of their old look. */
export const LOOK = {
	__next40pxDefaultSize: true,
	__nextHasNoMarginBottom: true,
};
