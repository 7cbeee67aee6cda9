<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Opening;

use Laterreta\Migrator\Kinds\Order\Store;
use Laterreta\Migrator\Storage\Db;

/**
 * How many orders went to each country and state, and how many of them paid tax. It reads the tables, a page at a time.
 *
 * @internal
 * @phpstan-type Group array{country: string, state: string, orders: int, taxed: int}
 */
final class PastOrders {

	private const PAGE_IN_TABLES = 10000;

	/** An order has some forty rows of meta there, and all are passed over. */
	private const PAGE_IN_POSTS = 2500;

	/** Those of an order that came to nothing. */
	private const IDLE_STATUSES = array( 'trash', 'auto-draft', 'wc-checkout-draft', 'wc-pending', 'wc-failed', 'wc-cancelled' );

	private const FROM_TABLES = "SELECT a.country, a.state, o.tax_amount tax, d.shipping_tax_amount shipping_tax FROM {wc_orders} o
		LEFT JOIN {wc_order_addresses} a ON a.order_id = o.id AND a.address_type = 'shipping'
		LEFT JOIN {wc_order_operational_data} d ON d.order_id = o.id
		WHERE o.id > %d AND o.id <= %d AND CONCAT(o.type) = 'shop_order' AND CONCAT(o.status) NOT IN (%s)";

	private const FROM_POSTS = "SELECT
		MAX(CASE WHEN m.meta_key = '_shipping_country' THEN m.meta_value END) country,
		MAX(CASE WHEN m.meta_key = '_shipping_state' THEN m.meta_value END) state,
		MAX(CASE WHEN m.meta_key = '_order_tax' THEN m.meta_value END) tax,
		MAX(CASE WHEN m.meta_key = '_order_shipping_tax' THEN m.meta_value END) shipping_tax
		FROM {posts} p STRAIGHT_JOIN {postmeta} m ON m.post_id = p.ID
		WHERE p.ID > %d AND p.ID <= %d AND CONCAT(p.post_type) = 'shop_order' AND p.post_status NOT IN (%s)
		GROUP BY p.ID";

	/** @return array{groups: list<Group>, next: ?int} */
	public static function page( int $after ): array {
		$last = self::last_of_page( $after );
		// `CONCAT` keeps the database to the range of ids. Its other indexes would have it read every order for each page.
		$rows = Db::rows( Store::reads_tables() ? self::FROM_TABLES : self::FROM_POSTS, $after, $last ?? PHP_INT_MAX, self::IDLE_STATUSES );
		return array(
			'groups' => self::grouped( $rows ),
			'next'   => $last,
		);
	}

	/** @return int|null Null on the last page. */
	private static function last_of_page( int $after ): ?int {
		$ids = Store::reads_tables()
			? Db::ids( 'SELECT id FROM {wc_orders} WHERE id > %d ORDER BY id LIMIT %d, 1', $after, self::PAGE_IN_TABLES - 1 )
			: Db::ids( "SELECT ID FROM {posts} WHERE ID > %d AND CONCAT(post_type) = 'shop_order' ORDER BY ID LIMIT %d, 1", $after, self::PAGE_IN_POSTS - 1 );
		return $ids[0] ?? null;
	}

	/**
	 * Only WooCommerce's own codes are passed on, as anything else is what a customer typed.
	 *
	 * @param list<array<string, mixed>> $rows
	 * @return list<Group>
	 */
	private static function grouped( array $rows ): array {
		$countries = WC()->countries->get_countries();
		$states    = (array) WC()->countries->get_states();
		$groups    = array();
		foreach ( $rows as $row ) {
			$country = isset( $countries[ (string) $row['country'] ] ) ? (string) $row['country'] : '';
			$state   = isset( $states[ $country ][ (string) $row['state'] ] ) ? (string) $row['state'] : '';
			$earlier = $groups[ "$country:$state" ] ?? null;

			$groups[ "$country:$state" ] = array(
				'country' => $country,
				'state'   => $state,
				'orders'  => ( $earlier['orders'] ?? 0 ) + 1,
				'taxed'   => ( $earlier['taxed'] ?? 0 ) + (int) ( (float) $row['tax'] > 0 || (float) $row['shipping_tax'] > 0 ),
			);
		}
		return array_values( $groups );
	}
}
