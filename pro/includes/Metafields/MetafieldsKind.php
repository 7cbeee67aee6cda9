<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Metafields;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\Message;
use Laterreta\Migrator\Runs\Run;
use Laterreta\MigratorPro\Mapping\MappedKind;
use Laterreta\MigratorPro\Mapping\MappedValues;
use Laterreta\MigratorPro\Mapping\Product;

/**
 * One product's mapped metafields.
 *
 * @internal
 * @phpstan-import-type Field from Store
 * @phpstan-import-type Mapping from Settings
 */
final class MetafieldsKind extends MappedKind {

	/** @var array<int, array<string, Field>|string> What the store said of the batch in hand, or why it did not, by item id. */
	private array $fetched = array();

	public function plural_label(): string {
		return __( 'Sets of metafields', 'laterreta-migrator-pro' );
	}

	public function count_format( int $count ): string {
		/* translators: %s: a number. */
		return _n( '%s set of metafields', '%s sets of metafields', $count, 'laterreta-migrator-pro' );
	}

	public function schema(): array {
		$schema = parent::schema();
		array_push( $schema['required'], 'mappings', 'fields' );
		$schema['properties'] += array(
			'mappings' => array( 'type' => 'array' ),
			'fields'   => array( 'type' => 'object' ),
			'fetch'    => array( 'type' => 'string' ),
		);
		return $schema;
	}

	/** A store that was read before a mapping was made is asked now. */
	public function prepare( Run $run, array $items, Budget $budget ): array {
		$this->fetched = array();
		$records       = array_filter( array_column( $items, 'record', 'id' ), static fn( array $record ): bool => isset( $record['fetch'] ) );
		$reason        = __( 'The connected store does not show this product: connect the store that it came from, and publish it to the token’s sales channel.', 'laterreta-migrator-pro' );
		try {
			$found = $records ? Store::fetch( array_column( $records, 'fetch' ), array_values( array_unique( array_column( array_merge( ...array_column( $records, 'mappings' ) ), 'key' ) ) ) ) : array();
		} catch ( Failure $failure ) {
			$reason = $failure->getMessage();
		}
		foreach ( $records as $id => $record ) {
			$this->fetched[ $id ] = $found[ $record['fetch'] ] ?? $reason;
		}
		return parent::prepare( $run, $items, $budget );
	}

	protected function fields( Item $product, ?array $earlier, bool $spare ): ?array {
		$record   = $product->record;
		$mappings = array_values( array_filter( Settings::read(), static fn( array $mapping ): bool => ! $spare || 'attribute' === $mapping['to'] || '' === Product::value( $product->object_id, self::value_key( $mapping ) ) ) );
		$keys     = array_values( array_unique( array_column( $mappings, 'key' ) ) );
		$fields   = Store::read( $record['extra'] ?? array(), $keys );
		$columns  = array_change_key_case( $record['metafields'] ?? array() );
		foreach ( $keys as $key ) {
			$column  = $columns[ strtolower( $key ) ] ?? null;
			$fields += $column ? array(
				$key => array(
					'value' => $column['value'],
					'type'  => $column['type'] ?? '',
				),
			) : array();
		}
		// An export file has no ids, and its import never calls Shopify.
		$fetch = isset( $record['id'] ) && count( $fields ) < count( $keys ) ? array( 'fetch' => $record['id'] ) : array();
		return $fetch || null !== $earlier || '' !== implode( array_column( $fields, 'value' ) ) ? compact( 'mappings', 'fields' ) + $fetch : null;
	}

	protected function mapped_values( Item $item, array $earlier ): MappedValues {
		$fetched = $this->fetched[ $item->id ] ?? array();
		$given   = $item->record['fields'] + ( is_array( $fetched ) ? $fetched : array() );
		$hidden  = self::perhaps_hidden( $given, $earlier );
		$known   = array_diff_key( $given, array_flip( $hidden ) ) + $earlier;
		$source  = array_filter( array_intersect_key( $known, array_column( $item->record['mappings'], null, 'key' ) ), static fn( array $field ): bool => '' !== $field['value'] );
		ksort( $source );

		$mapped = new MappedValues( $source );
		if ( is_string( $fetched ) ) {
			$mapped->incomplete = true;
			/* translators: %s: a sentence that gives the reason. */
			$mapped->messages[] = Message::warning( 'metafields_unread', sprintf( __( 'Its metafields could not be read. %s Then retry.', 'laterreta-migrator-pro' ), $fetched ) );
		}
		if ( $hidden ) {
			/* translators: %s: one or more metafields, such as custom.care. */
			$text = __( 'The store shows no value for %s, which may only mean that its definition has no Storefront API access. The earlier value was kept.', 'laterreta-migrator-pro' );

			$mapped->messages[] = Message::warning( 'metafield_not_shown', sprintf( $text, implode( ', ', $hidden ) ) );
		}
		foreach ( $item->record['mappings'] as $mapping ) {
			if ( isset( $source[ $mapping['key'] ] ) ) {
				self::place( $mapped, $mapping, new Value( $source[ $mapping['key'] ]['value'], $source[ $mapping['key'] ]['type'] ) );
			}
		}
		$mapped->values = array_map( self::storable( ... ), array_filter( $mapped->values, static fn( string $value ): bool => '' !== $value ) );
		return $mapped;
	}

	/**
	 * The Storefront API gives null also for a metafield that it may not show. It can clear only what it has once shown.
	 *
	 * @param array<string, Field> $given
	 * @param array<mixed>         $earlier
	 * @return list<string> Their keys.
	 */
	private static function perhaps_hidden( array $given, array $earlier ): array {
		$is_null   = static fn( array $field ): bool => '' === $field['value'] && isset( $field['live'] );
		$from_file = static fn( mixed $field ): bool => ! isset( $field['live'] );
		return array_keys( array_intersect_key( array_filter( $given, $is_null ), array_filter( $earlier, $from_file ) ) );
	}

	/** @param Mapping $mapping */
	private static function place( MappedValues $mapped, array $mapping, Value $value ): void {
		if ( $value->is_reference() ) {
			/* translators: %s: a metafield, such as custom.care. */
			$mapped->messages[] = Message::warning( 'metafield_reference', sprintf( __( '%s only points to something else in Shopify, such as a metaobject or a file, so it was left out. Import the product export file, which gives names for most of these.', 'laterreta-migrator-pro' ), $mapping['key'] ) );
		} elseif ( 'attribute' === $mapping['to'] ) {
			foreach ( $value->entries() as $entry ) {
				$mapped->attributes[ $mapping['name'] ][] = $entry;
			}
		} elseif ( 'short_description' === $mapping['to'] ) {
			$mapped->values[ MappedValues::EXCERPT ] = trim( ( $mapped->values[ MappedValues::EXCERPT ] ?? '' ) . "\n" . $value->block( $mapping['name'] ) );
		} elseif ( Settings::may_write( $mapping['name'] ) ) {
			$mapped->values[ $mapping['name'] ] = $value->meta();
		} else {
			/* translators: 1: a metafield, such as custom.care, 2: a meta key. */
			$mapped->messages[] = Message::warning( 'meta_protected', sprintf( __( '%1$s was left out, as "%2$s" is protected. Map it to another meta key, then update the metafields.', 'laterreta-migrator-pro' ), $mapping['key'], $mapping['name'] ) );
		}
	}

	/** @param Mapping $mapping */
	private static function value_key( array $mapping ): string {
		return 'meta' === $mapping['to'] ? $mapping['name'] : MappedValues::EXCERPT;
	}

	/** Older tables cannot hold emoji. */
	private static function storable( string $text ): string {
		global $wpdb;
		return preg_match( '/[\xF0-\xF4]/', $text ) && 'utf8mb4' !== $wpdb->get_col_charset( $wpdb->postmeta, 'meta_value' ) ? wp_encode_emoji( $text ) : $text;
	}
}
