<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Sync;

use Laterreta\Migrator\Runs\Message;

defined( 'ABSPATH' ) || exit;

/**
 * What one sync found and did, and the history of them. All of it is plain text.
 *
 * @internal
 */
final class Report {

	private const HISTORY      = 'lmsf_pro_sync_history';
	private const MOST_REPORTS = 10;

	/** So many of each topic are named. All are counted. */
	public const MOST_NAMED = 20;

	private const TOPICS = array( 'updated', 'drafted', 'restored', 'failed', 'newProducts', 'newVariants', 'removedVariants', 'notFound' );

	/** @var array<string, mixed> */
	private array $data;

	/** @param array<string, mixed> $data From `to_array()`. */
	public function __construct( array $data ) {
		$this->data = $data + array(
			'trigger'    => 'manual',
			'outcome'    => 'running',
			'startedAt'  => gmdate( 'Y-m-d\TH:i:s\Z' ),
			'finishedAt' => null,
			'total'      => 0,
			'counts'     => array_fill_keys( array( 'checked', ...self::TOPICS ), 0 ),
			'named'      => array_fill_keys( self::TOPICS, array() ),
			'notices'    => array(),
		);
	}

	/** @return list<array<string, mixed>> Newest first. */
	public static function history(): array {
		wp_cache_delete_multiple( array( self::HISTORY, 'notoptions' ), 'options' );
		return array_values( array_filter( (array) get_option( self::HISTORY, array() ), 'is_array' ) );
	}

	public function expect( int $products ): void {
		$this->data['total'] = $products;
	}

	public function count( string $topic, int $more = 1 ): void {
		$this->data['counts'][ $topic ] += $more;
	}

	public function add( string $topic, int $product_id, string $title, string $detail = '' ): void {
		$this->count( $topic );
		if ( count( $this->data['named'][ $topic ] ) < self::MOST_NAMED ) {
			$this->data['named'][ $topic ][] = array(
				'productId' => $product_id,
				'title'     => mb_strimwidth( $title, 0, 200, '…' ),
				'detail'    => mb_strimwidth( $detail, 0, 300, '…' ),
			);
		}
	}

	/** The first notice of each code stands. */
	public function notice( string $code, string $text, string $level = 'warning' ): void {
		if ( ! in_array( $code, array_column( $this->data['notices'], 'code' ), true ) ) {
			$this->data['notices'][] = Message::of( $level, $code, mb_strimwidth( $text, 0, 1000, '…' ) );
		}
	}

	/** @param string $outcome `complete`, `failed` or `stopped`. */
	public function file( string $outcome ): void {
		$this->data['outcome']    = $outcome;
		$this->data['finishedAt'] = gmdate( 'Y-m-d\TH:i:s\Z' );
		update_option( self::HISTORY, array_slice( array( $this->data, ...self::history() ), 0, self::MOST_REPORTS ), false );
	}

	/** @return array<string, mixed> */
	public function to_array(): array {
		return $this->data;
	}
}
