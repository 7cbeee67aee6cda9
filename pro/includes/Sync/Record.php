<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Sync;

defined( 'ABSPATH' ) || exit;

/**
 * From a Storefront node to a record of prices and stock. It follows the engine's
 * `sources/store/record.ts`, and one set of cases holds both to the same result.
 *
 * @internal
 */
final class Record {

	/**
	 * @param array<string, mixed> $node
	 * @param array<mixed>         $variants Every page of them.
	 * @return array<string, mixed>|null Null if any part is missing.
	 */
	public static function of( array $node, array $variants, Report $report ): ?array {
		$whole = static fn( mixed $variant ): bool => isset( $variant['id'], $variant['selectedOptions'], $variant['price']['amount'], $variant['price']['currencyCode'], $variant['availableForSale'], $variant['currentlyNotInStock'] ) && array_key_exists( 'compareAtPrice', $variant );
		if ( ! isset( $node['id'], $node['handle'], $node['title'], $node['options'] ) || ! $variants || count( array_filter( $variants, $whole ) ) < count( $variants ) ) {
			return null;
		}

		// The shop's own currency, whatever a currency switcher shows this request.
		$currency = (string) get_option( 'woocommerce_currency' );
		$foreign  = array_diff( array_column( array_column( $variants, 'price' ), 'currencyCode' ), array( $currency ) );
		if ( $foreign ) {
			/* translators: 1: Shopify's currency, such as EUR. 2: WooCommerce's currency. */
			$report->notice( 'currency_mismatch', sprintf( __( 'Shopify’s prices are in %1$s and this shop sells in %2$s, so prices were left as they are: check the currency under WooCommerce > Settings.', 'laterreta-migrator-pro' ), reset( $foreign ), $currency ) );
		}

		$names   = array_column( $node['options'], 'name' );
		$records = array_map( static fn( array $variant ): array => self::variant( $variant, $names, ! $foreign ), array_values( $variants ) );
		return array(
			'kind'     => 'product',
			'id'       => self::digits( $node['id'] ),
			'handle'   => $node['handle'],
			'title'    => $node['title'],
			'options'  => array_map(
				static fn( string $name, int $index ): array => array(
					'name'   => $name,
					'values' => array_values( array_unique( array_column( array_column( $records, 'optionValues' ), $index ) ) ),
				),
				$names,
				array_keys( $names )
			),
			'variants' => $records,
		);
	}

	/** @param array<string, mixed> $record */
	public static function is_sold_out( array $record ): bool {
		return ! array_filter( array_column( $record['variants'], 'available' ) );
	}

	public static function digits( string $gid ): string {
		return preg_match( '#/(\d+)(\?|$)#', $gid, $found ) ? $found[1] : '';
	}

	public static function gid( string $digits ): string {
		return "gid://shopify/Product/$digits";
	}

	/**
	 * @param array<string, mixed> $node
	 * @param list<string>         $names The product's options.
	 * @return array<string, mixed>
	 */
	private static function variant( array $node, array $names, bool $with_prices ): array {
		$values = array_column( $node['selectedOptions'], 'value', 'name' );
		$prices = array(
			'price'          => $node['price']['amount'],
			'compareAtPrice' => $node['compareAtPrice']['amount'] ?? null,
		);
		return array(
			'id'           => self::digits( $node['id'] ),
			'optionValues' => array_map( static fn( string $name ): string => $values[ $name ] ?? '', $names ),
			'available'    => $node['availableForSale'],
		) + ( $with_prices ? $prices : array() ) + self::stock( $node );
	}

	/**
	 * The API names neither tracking nor the inventory policy, so both are inferred.
	 *
	 * @param array<string, mixed> $node
	 * @return array<string, mixed>
	 */
	private static function stock( array $node ): array {
		$quantity  = $node['quantityAvailable'] ?? null;
		$available = $node['availableForSale'];
		if ( ! is_int( $quantity ) || ( $quantity > 0 && ! $available ) ) {
			return array();
		}
		if ( $quantity <= 0 && $available && ! $node['currentlyNotInStock'] ) {
			return array( 'tracked' => false );
		}
		return array(
			'tracked'  => true,
			'quantity' => $quantity,
		) + ( $quantity > 0 ? array() : array( 'continueSelling' => $available ) );
	}
}
