<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Redirect;

use Laterreta\Migrator\Storage\Db;

/**
 * The table of the store's own redirects.
 *
 * @internal
 * @phpstan-type Row array{id: int, source: string, target: string}
 */
final class Stored {

	/** @return Row|null */
	public static function get( int $id ): ?array {
		return self::rows( 'id = %d', $id )[0] ?? null;
	}

	/**
	 * @param list<int> $ids
	 * @return array<int, string> By id.
	 */
	public static function targets( array $ids ): array {
		return array_column( Db::rows( 'SELECT id, target FROM {lmsf_redirects} WHERE id IN (%d)', $ids ), 'target', 'id' );
	}

	/** @return Row|null The one for exactly this path and query. */
	public static function find( Address $source ): ?array {
		return self::rows( 'source_hash = %s', md5( $source->key() ) )[0] ?? null;
	}

	/**
	 * The one that answers an address: for its locale before one for any, and with the most of its query.
	 *
	 * @return Row|null
	 */
	public static function answering( Address $address ): ?array {
		$paths = array( $address->parts );
		if ( '' !== $address->locale ) {
			array_push( $paths, array( explode( '-', $address->locale )[0], ...$address->route ), $address->route );
		}
		$given = $address->conditions();
		foreach ( array_unique( array_map( self::hash( ... ), $paths ) ) as $hash ) {
			$fitting = array();
			foreach ( self::rows( 'path_hash = %s ORDER BY id', $hash ) as $row ) {
				$conditions = ( new Address( $row['source'] ) )->conditions();
				if ( ! array_diff( $conditions, $given ) ) {
					$fitting[ count( $conditions ) ] ??= $row;
				}
			}
			if ( $fitting ) {
				return $fitting[ max( array_keys( $fitting ) ) ];
			}
		}
		return null;
	}

	/** @return list<Row> */
	public static function page( int $after, int $size ): array {
		return self::rows( 'id > %d ORDER BY id LIMIT %d', $after, $size );
	}

	public static function count(): int {
		return Db::number( 'SELECT COUNT(*) FROM {lmsf_redirects}' );
	}

	public static function add( string $source, string $target ): int {
		$address = new Address( $source );
		return Db::insert(
			'lmsf_redirects',
			array(
				array(
					'source_hash' => md5( $address->key() ),
					'path_hash'   => self::hash( $address->parts ),
					'source'      => Address::encode( $source ),
					'target'      => Address::encode( $target ),
				),
			)
		);
	}

	public static function retarget( int $id, string $target ): void {
		Db::run( 'UPDATE {lmsf_redirects} SET target = %s WHERE id = %d', Address::encode( $target ), $id );
	}

	/** @param list<int> $ids */
	public static function remove( array $ids ): void {
		Db::run( 'DELETE FROM {lmsf_redirects} WHERE id IN (%d)', $ids );
	}

	/** @param list<string> $parts */
	private static function hash( array $parts ): string {
		return md5( implode( '/', $parts ) );
	}

	/** @return list<Row> */
	private static function rows( string $where, int|string ...$args ): array {
		return array_map(
			static fn( array $row ): array => array(
				'id'     => (int) $row['id'],
				'source' => (string) $row['source'],
				'target' => (string) $row['target'],
			),
			Db::rows( "SELECT id, source, target FROM {lmsf_redirects} WHERE $where", ...$args )
		);
	}
}
