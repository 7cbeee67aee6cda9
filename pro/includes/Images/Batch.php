<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Images;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\Journal;
use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Runs\Message;
use Laterreta\Migrator\Runs\Run;
use Laterreta\Migrator\Storage\Lock;

defined( 'ABSPATH' ) || exit;

/**
 * Gives a batch of owners their pictures: download what is missing, store it, put it in place.
 *
 * @internal
 */
final class Batch {

	/** In the journal: an attachment that the run made; and an owner's places before and after. */
	public const MADE   = 'pro_image';
	public const PLACES = 'pro_image_places';

	/** In the journal, before an owner's kind: those of the attachments that are pictures. */
	public const NEW_PICTURES = 'pro_new_';

	private readonly Journal $journal;

	/** @var array<int, array<string, array{url: string, alt?: string}>> What each item needs, by its id and by key. */
	private array $needs = array();

	/** @var array<string, int> By key. */
	private array $stored = array();

	/** @var array<string, string> Why a picture is missing, by key. */
	private array $failures = array();

	/**
	 * @param class-string<Owner> $owner
	 * @param list<Item>          $items
	 */
	public function __construct( private readonly Run $run, private readonly string $owner, private readonly array $items ) {
		$this->journal = new Journal( $run->id );
		foreach ( $items as $item ) {
			$this->needs[ $item->id ] = ( new Wish( $item->record ) )->sources( (bool) $item->groups );
			$this->stored            += array_filter( Library::recognise( ( new $owner( $item->object_id ) )->gallery() ), Library::has_file( ... ) );
		}
		$this->stored = array_filter( Library::find( array_keys( array_replace( array(), ...$this->needs ) ) ), Library::has_file( ... ) ) + $this->stored;
	}

	public function write( Budget $budget ): void {
		$urls      = array_map( static fn( array $source ): string => $source['url'], array_replace( array(), ...array_map( $this->missing( ... ), $this->items ) ) );
		$downloads = Downloader::fetch( $urls, $budget );
		// Another worker may have downloaded the same picture meanwhile.
		( new Lock( 'pro_images' ) )->during( 20, fn() => Ledger::commit( $this->items, fn() => $this->store( $downloads ) ) );

		$ready = array_values( array_filter( $this->items, fn( Item $item ): bool => ! $this->missing( $item ) ) );
		try {
			$this->place( $ready );
		} catch ( \Throwable ) {
			// One by one, so that the one at fault fails alone.
			Budget::forget();
			foreach ( $ready as $item ) {
				Ledger::attempt( $item, fn() => $this->place( array( $item ) ) );
			}
		}
	}

	/** @return array<string, array{url: string, alt?: string}> Neither stored nor given up. */
	private function missing( Item $item ): array {
		return array_diff_key( $this->needs[ $item->id ], $this->stored, array_column( $item->messages, null, 'picture' ) );
	}

	/** @param array<string, Download> $downloads */
	private function store( array $downloads ): void {
		$known = Library::find( array_keys( $downloads ) );
		$made  = array();
		foreach ( $this->items as $item ) {
			foreach ( array_intersect_key( $this->missing( $item ), $downloads ) as $key => $source ) {
				$item->step = Item::BEGUN;
				$picture    = $downloads[ $key ]->picture;
				$id         = $known[ $key ] ?? 0;
				try {
					if ( $id && Library::has_file( $id ) ) {
						$this->stored[ $key ] = $id;
					} elseif ( $picture && ! isset( $this->failures[ $key ] ) ) {
						$this->stored[ $key ] = Library::store( $picture, $source['url'], $id, ( new $this->owner( $item->object_id ) )->post_id(), $this->run->user_id );
						$made                += $id ? array() : array( $this->stored[ $key ] => null );
					}
				} catch ( Failure $failure ) {
					$this->failures[ $key ] = $failure->getMessage();
				}
				if ( ! isset( $this->stored[ $key ] ) ) {
					/* translators: 1: a picture's address. 2: a reason, such as "its host took too long". */
					$text             = sprintf( __( 'The image %1$s was not downloaded: %2$s.', 'laterreta-migrator-pro' ), mb_strimwidth( $source['url'], 0, 300, '…' ), $this->failures[ $key ] ?? $downloads[ $key ]->failure );
					$item->messages[] = Message::warning( 'image_failed', $text ) + array( 'picture' => $key );
				}
			}
		}
		$this->journal->note( self::MADE, $made );
		$this->journal->note( self::NEW_PICTURES . $this->owner::kind(), array_filter( $made, wp_attachment_is_image( ... ), ARRAY_FILTER_USE_KEY ) );
	}

	/** @param list<Item> $items */
	private function place( array $items ): void {
		$variations = $this->owner::variations( $items );
		$changes    = array();
		foreach ( $items as $item ) {
			$placement            = new Placement( new $this->owner( $item->object_id ), new Wish( $item->record ), $this->stored, $variations[ $item->object_id ] ?? array() );
			$changes[ $item->id ] = $placement->changes( (bool) $item->groups );
		}
		$changed = array_values( array_filter( $items, static fn( Item $item ): bool => (bool) $changes[ $item->id ] ) );
		Ledger::commit(
			$items,
			function () use ( $items, $changed, $changes ): void {
				$this->owner::amend( $this->run, $changed, fn() => array_map( fn( Item $item ) => $this->change( $item, $changes[ $item->id ] ), $changed ) );
				array_map( self::finish( ... ), $items );
			}
		);
	}

	/** @param array<string, string> $values By place. */
	private function change( Item $item, array $values ): void {
		$owner  = new $this->owner( $item->object_id );
		$places = array_keys( $values );
		// After a retry or a repair, what was there before the first try is still what an undo puts back.
		$earlier = $this->journal->read( self::PLACES, $item->id )[ $item->id ] ?? array();
		$this->journal->strike( self::PLACES, array( $item->id ) );
		$before = ( $earlier['before'] ?? array() ) + array_combine( $places, array_map( $owner->get( ... ), $places ) );
		$owner->set( $values );
		$after = array_combine( $places, array_map( $owner->checksum( ... ), $places ) ) + ( $earlier['after'] ?? array() );
		$this->journal->note( self::PLACES, array( $item->id => compact( 'before', 'after' ) ), $item->id );
		$item->change_count = count( $after );
	}

	private static function finish( Item $item ): void {
		$item->incomplete = (bool) array_column( $item->messages, 'picture' );
		foreach ( array_unique( ( new Wish( $item->record ) )->files_in_text ) as $url ) {
			/* translators: %s: a file's address. */
			$item->messages[] = Message::warning( 'file_at_shopify', sprintf( __( 'The description uses %s, which ends with the Shopify store and was not copied. Upload the file and change the link.', 'laterreta-migrator-pro' ), mb_strimwidth( $url, 0, 300, '…' ) ) );
		}
		$item->action = $item->change_count ? $item->action : 'unchanged';
		$item->finish();
	}
}
