<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Review;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Kinds\Customer\CustomerKind;
use Laterreta\Migrator\Runs\Action;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\FieldKind;
use Laterreta\Migrator\Runs\HasHooks;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\Kinds;
use Laterreta\Migrator\Runs\Message;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Runs\Runs;
use Laterreta\Migrator\Runs\Steps;
use Laterreta\Migrator\Storage\Dates;
use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Text;
use Laterreta\Migrator\Undo\Removal;

/**
 * Reviews of products, from the exports of review apps.
 *
 * @internal
 */
final class ReviewKind extends FieldKind implements HasHooks {

	/** @var array<int, int> By item id. */
	private array $product_ids = array();

	public static function add_hooks(): void {
		Privacy::register();
	}

	public function name(): string {
		return 'review';
	}

	public function schema(): array {
		return Kinds::generated_schema( __DIR__ );
	}

	public function plural_label(): string {
		return __( 'Reviews', 'laterreta-migrator' );
	}

	public function required_capability(): string {
		return 'moderate_comments';
	}

	public function field_groups(): array {
		return array( 'reviews' => __( 'Reviews and their replies', 'laterreta-migrator' ) );
	}

	public function comes_after(): array {
		return array( 'product', 'customer', 'order' );
	}

	public function written_tables(): array {
		return array( ...parent::written_tables(), 'comments', 'commentmeta', 'wc_product_meta_lookup' );
	}

	public function record_lifetime(): int {
		return CustomerKind::DAYS_KEPT * DAY_IN_SECONDS;
	}

	public function read( int $id ): ?array {
		return Reviews::read( $id );
	}

	public function follow( Run $run, array $items ): array {
		$made = array_filter( $items, static fn( Item $item ): bool => 'product' === $item->kind && $item->is( Action::Create ) );
		return $made && ! $run->is_trial() && user_can( $run->user_id, $this->required_capability() ) ? Products::awaited_by( $made ) : array();
	}

	public function inspect( array $items ): array {
		_prime_comment_caches( array_column( $items, 'object_id' ) );
		$product_ids = Products::of( Runs::get( $items[0]->run_id ), $items );
		$ratings     = array();
		$found       = array();
		foreach ( $items as $item ) {
			$fields = Reviews::read( $item->object_id );
			if ( $fields ) {
				$product_id = (int) $fields['comment_post_ID'];

				$ratings[ $product_id ] ??= Ratings::snapshot( $product_id );
				$found[ $item->id ]       = $ratings[ $product_id ] + array(
					'isOnItsProduct' => ( $product_ids[ $item->id ] ?? $product_id ) === $product_id,
					'rating'         => $fields['rating'],
					'text'           => $fields['comment_content'],
					'author'         => $fields['comment_author'],
					'created'        => Dates::describe( new \DateTimeImmutable( "{$fields['comment_date_gmt']} UTC" ) ),
					'status'         => array_flip( Reviews::STATUSES )[ $fields['comment_approved'] ] ?? $fields['comment_approved'],
					'verified'       => wc_review_is_from_verified_owner( $item->object_id ),
					'reply'          => $fields['reply'],
				);
			}
		}
		return $found;
	}

	public function finish_run( Run $run, Budget $budget ): bool {
		$steps = Steps::has_any( $run, 'review', 'order', 'product' ) ? array( 'verified' => Verified::mark_some( ... ) ) : array();
		return Steps::take( $run, 'review:verified', $steps, $budget );
	}

	public function finish_undo( Run $run, Budget $budget ): bool {
		return $this->finish_run( $run, $budget );
	}

	public function forget_cached( array $items ): void {
		clean_comment_cache( array_filter( array_column( $items, 'object_id' ) ) );
		array_map( 'clean_post_cache', array_unique( Products::of( Runs::get( $items[0]->run_id ), $items ) ) );
	}

	public function urls( int $object_id ): array {
		return array(
			'edit' => admin_url( "comment.php?action=editcomment&c=$object_id" ),
			'view' => null,
		);
	}

	protected function find( Run $run, array $items ): array {
		$this->product_ids = Products::of( $run, $items );

		$query = 'SELECT m.comment_id, m.meta_value FROM {commentmeta} m JOIN {comments} c ON c.comment_ID = m.comment_id
			WHERE m.meta_key = %s AND m.meta_value IN (%s)';
		$ids   = array_column( Db::rows( $query, Reviews::KEY, array_column( $items, 'handle' ) ), 'comment_id', 'meta_value' );
		return array_filter( array_map( static fn( string $handle ): int => (int) ( $ids[ $handle ] ?? 0 ), array_column( $items, 'handle', 'id' ) ) );
	}

	protected function wanted( Run $run, Item $item ): ?array {
		$record = $item->record;
		if ( ! isset( $record['rating'] ) ) {
			Failure::raise( 'bad_rating', __( 'It has no rating.', 'laterreta-migrator' ) );
		}
		if ( ! $item->object_id && ! isset( $this->product_ids[ $item->id ] ) ) {
			$item->messages = array( self::without_product( $record ) );
			return null;
		}
		$heading = Reviews::html( $record['heading'] ?? '' );
		$author  = Text::html( mb_substr( $record['author'] ?? '', 0, 60 ) );
		$email   = $record['email'] ?? '';
		$reply   = Reviews::html( $record['reply'] ?? '' );
		$date    = static fn( string $property ): ?string => isset( $record[ $property ] ) ? Dates::utc( Dates::time( $record[ $property ] ) ) : null;
		$fields  = array(
			Reviews::KEY           => $item->handle,
			Reviews::VERIFIED_KEY  => (string) (int) ! empty( $record['verified'] ),
			'comment_post_ID'      => isset( $this->product_ids[ $item->id ] ) ? (string) $this->product_ids[ $item->id ] : null,
			'comment_author'       => '' === $author ? __( 'Anonymous', 'laterreta-migrator' ) : $author,
			'comment_author_email' => is_email( $email ) && strlen( $email ) <= 100 ? $email : '',
			// WooCommerce's reviews have no title.
			'comment_content'      => trim( ( '' === $heading ? '' : "<strong>$heading</strong>\n\n" ) . Reviews::html( $record['body'] ?? '' ) ),
			'comment_date_gmt'     => $date( 'createdAt' ),
			'comment_approved'     => Reviews::STATUSES[ $record['status'] ?? 'pending' ],
			'rating'               => (string) $record['rating'],
			'reply'                => isset( $record['reply'] ) ? $reply : null,
			'replied_at'           => '' === $reply ? null : $date( 'repliedAt' ),
		);
		return array_filter( $fields, 'is_string' );
	}

	protected function store( Run $run, int $id, array $changed ): int {
		$product_ids = array_filter( array( $changed['comment_post_ID'] ?? 0, $id ? get_comment( $id )?->comment_post_ID : 0 ) );
		$store       = static function () use ( &$id, $changed ): void {
			$id = Reviews::store( $id, $changed );
		};
		Ratings::around( $run, array_values( array_unique( array_map( 'intval', $product_ids ) ) ), $store );
		return $id;
	}

	protected function removal( Run $run ): Removal {
		return new ReviewRemoval( $run );
	}

	protected function remove( Run $run, int $id ): void {
		Ratings::around( $run, array( (int) get_comment( $id )?->comment_post_ID ), static fn() => Reviews::remove( $id ) );
	}

	protected function use_of( int $id ): ?string {
		return Reviews::has_other_replies( $id ) ? __( 'Someone has replied to it since.', 'laterreta-migrator' ) : null;
	}

	protected function labels(): array {
		return array(
			'rating'           => __( 'Rating', 'laterreta-migrator' ),
			'comment_content'  => __( 'Text', 'laterreta-migrator' ),
			'comment_author'   => __( 'Author', 'laterreta-migrator' ),
			'comment_approved' => __( 'Published', 'laterreta-migrator' ),
			'reply'            => __( 'Reply', 'laterreta-migrator' ),
		);
	}

	/**
	 * @param array<string, mixed> $record
	 * @return array{code: string, level: string, text: string}
	 */
	private static function without_product( array $record ): array {
		if ( isset( $record['productHandle'] ) || isset( $record['productId'] ) || isset( $record['productSku'] ) ) {
			$text = __( 'A review was left out, as its product is not in the shop. It arrives with that product if you import it within 30 days.', 'laterreta-migrator' );
			return Message::warning( 'review_no_product', $text );
		}
		return Message::warning( 'review_of_shop', __( 'A review of the shop itself was left out, as WooCommerce has reviews only of products.', 'laterreta-migrator' ) );
	}
}
