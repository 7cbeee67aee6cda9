/** Writes the REST schema of each record from its one definition in the engine. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod/mini';
import { schemas } from '../src/engine/record';

type Json = Record< string, unknown >;

export const SCHEMA_FILE = join(
	__dirname,
	'../includes/Runs/record-schema.json'
);

/** WordPress reads a list of types far faster than `anyOf`, and wants a type everywhere. */
function forWordPress( key: string, value: unknown ): unknown {
	const schema = value as Json | null;
	if ( key === '$schema' || key === 'propertyNames' ) {
		return undefined;
	}
	if ( key === 'additionalProperties' && JSON.stringify( value ) === '{}' ) {
		return undefined;
	}
	if ( Array.isArray( schema?.anyOf ) ) {
		const [ own ] = schema.anyOf as Json[];
		return { ...own, type: [ 'null', own?.type ] };
	}
	if ( schema?.const !== undefined ) {
		return { type: schema.type, enum: [ schema.const ] };
	}
	return value;
}

export function recordSchema(): string {
	const all = Object.entries( schemas ).map( ( [ kind, schema ] ) => [
		kind,
		z.toJSONSchema( schema, { io: 'input' } ),
	] );
	return (
		JSON.stringify( Object.fromEntries( all ), forWordPress, '\t' ) + '\n'
	);
}

if ( require.main === module ) {
	writeFileSync( SCHEMA_FILE, recordSchema() );
}
