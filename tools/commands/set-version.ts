import { relative } from 'node:path';
import { setVersion } from '../build/versions';
import { ROOT } from '../paths';

export function main( [ version = '' ]: string[] ): void {
	setVersion( version ).forEach( ( file ) =>
		console.log( relative( ROOT, file ) )
	);
}
