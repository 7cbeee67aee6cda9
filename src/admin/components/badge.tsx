import type { Label } from '../format';

export function Badge( { text, tone }: Label ) {
	return <span className={ `lmsf-badge is-${ tone }` }>{ text }</span>;
}
