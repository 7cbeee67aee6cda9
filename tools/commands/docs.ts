import { readFileSync, writeFileSync } from 'node:fs';
import { allHooks, PAGE, withReference } from '../docs/hooks';

export function main(): void {
	writeFileSync(
		PAGE,
		withReference( readFileSync( PAGE, 'utf8' ), allHooks() )
	);
}
