<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Sync;

use Laterreta\Migrator\Runs\Budget;

/**
 * Looks the shop's products up in Shopify. Unlike a listing, that finds unlisted products and has no cap.
 *
 * @internal
 */
final class Reader {

	public const MOST_PRODUCTS = 50;

	private const MOST_VARIANTS = 250;

	/** Asked for beyond the variants that are known, so that a new one seldom costs a request. */
	private const SPARE = 2;

	/** Whether no answer so far carried an error. */
	public bool $faultless = true;

	public function __construct( private readonly Job $job ) {}

	/**
	 * Reads as many as fit in one query and in the time, and at least one.
	 *
	 * @param array<int, Product> $products By id.
	 * @return array<int, array<string, mixed>|string|null> By id: a record, why there is none, or null if Shopify has no such product.
	 */
	public function read( array $products, Budget $budget ): array {
		$products = $this->fit( $products );
		$nodes    = $this->look_up( $products, false );
		// One that is known by its handle alone may have been given another.
		$renamed = array_filter( $products, static fn( Product $product ): bool => null === $nodes[ $product->id ] && '' === $product->shopify_id && '' !== $product->seen_as );
		$nodes   = array_replace( $nodes, $renamed ? $this->look_up( $renamed, true ) : array() );

		$found = array();
		foreach ( $nodes as $id => $node ) {
			if ( $found && ! empty( $node['variants']['pageInfo']['hasNextPage'] ) && $budget->spent() ) {
				break;
			}
			$found[ $id ] = is_array( $node ) ? $this->complete( $node ) : $node;
		}
		return $found;
	}

	/**
	 * @param array<int, Product> $products
	 * @return array<int, Product>
	 */
	private function fit( array $products ): array {
		$room    = $this->job->room();
		$fitting = array();
		foreach ( $products as $id => $product ) {
			// The product itself costs as much as a variant.
			$room -= 1 + $product->variants + self::SPARE;
			if ( $fitting && $room < 0 ) {
				break;
			}
			$fitting[ $id ] = $product;
		}
		return $fitting;
	}

	/**
	 * @param array<int, Product> $products
	 * @return array<int, array<string, mixed>|string|null>
	 */
	private function look_up( array $products, bool $as_last_seen ): array {
		$declared  = array();
		$fields    = array();
		$variables = array();
		foreach ( $products as $id => $product ) {
			$shopify_id          = $as_last_seen ? $product->seen_as : $product->shopify_id;
			$key                 = '' === $shopify_id ? 'handle' : 'id';
			$variables[ "p$id" ] = '' === $shopify_id ? $product->handle : Record::gid( $shopify_id );
			$declared[]          = "\$p$id: " . ( '' === $shopify_id ? 'String!' : 'ID!' );
			$fields[]            = "p$id: product($key: \$p$id) { id handle title options { name } {$this->variants( $product->variants + self::SPARE )} }";
		}
		$reply = Query::ask( $this->job, 'SyncProducts', implode( ' ', $declared ), implode( ' ', $fields ), $variables );
		return array_map( fn( Product $product ): array|string|null => $this->node( $reply, "p$product->id" ), $products );
	}

	/**
	 * @param array{data: array<string, mixed>, errors: array<string, string>} $reply
	 * @return array<string, mixed>|string|null
	 */
	private function node( array $reply, string $name ): array|string|null {
		$this->faultless = $this->faultless && ! $reply['errors'];
		if ( isset( $reply['errors'][ $name ] ) ) {
			/* translators: %s: an error message from Shopify. */
			return sprintf( __( 'Shopify could not give it (%s). The next sync tries again.', 'laterreta-migrator-pro' ), $reply['errors'][ $name ] );
		}
		// Only a null that Shopify sent means that there is none.
		$node = array_key_exists( $name, $reply['data'] ) ? $reply['data'][ $name ] : false;
		return null === $node || is_array( $node ) ? $node : Query::incomplete();
	}

	/**
	 * @param array<string, mixed> $node
	 * @return array<string, mixed>|string
	 */
	private function complete( array $node ): array|string {
		$cursor   = Query::next_cursor( $node['variants'] ?? null, null );
		$variants = $node['variants']['nodes'];
		while ( null !== $cursor ) {
			$variables = array(
				'id'    => $node['id'] ?? '',
				'after' => $cursor,
			);
			$more      = $this->node( Query::ask( $this->job, 'SyncVariants', '$id: ID! $after: String', "product(id: \$id) { {$this->variants( self::MOST_VARIANTS, ', after: $after' )} }", $variables ), 'product' );
			if ( ! is_array( $more ) ) {
				return $more ?? self::unreadable();
			}
			$cursor = Query::next_cursor( $more['variants'] ?? null, $cursor );
			array_push( $variants, ...$more['variants']['nodes'] );
		}
		return Record::of( $node, $variants, $this->job->report ) ?? self::unreadable();
	}

	private function variants( int $wanted, string $arguments = '' ): string {
		$first    = min( $wanted, self::MOST_VARIANTS, $this->job->room() );
		$quantity = $this->job->quantities ? 'quantityAvailable' : '';
		return "variants(first: $first$arguments) { nodes { id selectedOptions { name value } price { amount currencyCode } compareAtPrice { amount } availableForSale currentlyNotInStock $quantity } pageInfo { hasNextPage endCursor } }";
	}

	private static function unreadable(): string {
		return __( 'Shopify gave only part of it. The next sync tries again.', 'laterreta-migrator-pro' );
	}
}
