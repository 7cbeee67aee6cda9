import { readFileSync } from 'node:fs';
import { recordSchema, SCHEMA_FILE } from '../../../tools/record-schema';

test( 'the REST schema is current (run `npx tsx tools/record-schema.ts`)', () => {
	expect( readFileSync( SCHEMA_FILE, 'utf8' ) ).toBe( recordSchema() );
} );
