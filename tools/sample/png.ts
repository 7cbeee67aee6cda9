import { crc32, deflateSync } from 'node:zlib';

function chunk( type: string, data: Buffer ): Buffer {
	const bytes = Buffer.alloc( data.length + 12 );
	bytes.writeUInt32BE( data.length );
	bytes.write( type, 4 );
	data.copy( bytes, 8 );
	bytes.writeUInt32BE( crc32( bytes.subarray( 4, -4 ) ), data.length + 8 );
	return bytes;
}

/** A square PNG from red, green and blue bytes, row by row. */
export function encodePng( size: number, pixels: Uint8ClampedArray ): Buffer {
	const header = Buffer.from( [ 0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0 ] );
	header.writeUInt32BE( size, 0 );
	header.writeUInt32BE( size, 4 );
	const width = size * 3;
	const rows = Buffer.alloc( size * ( width + 1 ) );
	for ( let row = 0; row < size; row++ ) {
		rows.set(
			pixels.subarray( row * width, ( row + 1 ) * width ),
			row * ( width + 1 ) + 1
		);
	}
	return Buffer.concat( [
		Buffer.from( '\x89PNG\r\n\x1a\n', 'latin1' ),
		chunk( 'IHDR', header ),
		chunk( 'IDAT', deflateSync( rows ) ),
		chunk( 'IEND', Buffer.alloc( 0 ) ),
	] );
}
