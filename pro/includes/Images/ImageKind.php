<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Images;

use Laterreta\Migrator\AddOns\Imported;
use Laterreta\Migrator\Runs\Budget;
use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Runs\Journal;
use Laterreta\Migrator\Runs\Kind;
use Laterreta\Migrator\Runs\Ledger;
use Laterreta\Migrator\Runs\Run;

defined( 'ABSPATH' ) || exit;

/**
 * Pictures as ledger work: an item for each owner that has any.
 *
 * @internal
 */
final class ImageKind extends Kind {

	/** The field group. An item without it sees only to the pictures in the description. */
	public const GROUP = 'images';

	/** @param class-string<Owner> $owner */
	public function __construct( private readonly string $name, private readonly string $owner ) {}

	public function plural_label(): string {
		return $this->owner::label();
	}

	public function count_format( int $count ): string {
		return match ( $this->owner ) {
			/* translators: %s: a number. */
			ProductOwner::class => _n( '%s product gallery', '%s product galleries', $count, 'laterreta-migrator-pro' ),
			/* translators: %s: a number. */
			CategoryOwner::class => _n( '%s category image', '%s category images', $count, 'laterreta-migrator-pro' ),
			/* translators: %s: a number. */
			PageOwner::class => _n( '%s page with pictures', '%s pages with pictures', $count, 'laterreta-migrator-pro' ),
			/* translators: %s: a number. */
			ReviewOwner::class => _n( '%s review with pictures', '%s reviews with pictures', $count, 'laterreta-migrator-pro' ),
			/* translators: %s: a number. */
			default => _n( '%s blog post with pictures', '%s blog posts with pictures', $count, 'laterreta-migrator-pro' ),
		};
	}

	public function count_pictures( Run $run ): int {
		return ( new Journal( $run->id ) )->count( Batch::NEW_PICTURES . $this->owner::kind() );
	}

	public function written_tables(): array {
		return array( ...parent::written_tables(), ...( ReviewOwner::class === $this->owner ? array( 'commentmeta' ) : array() ) );
	}

	public function schema(): array {
		$list = static fn( string $type ): array => array(
			'type'  => array( 'array', 'null' ),
			'items' => compact( 'type' ),
		);
		return array(
			'type'       => 'object',
			'required'   => array( 'id', 'handle', 'variants' ),
			'properties' => array(
				'id'       => array( 'type' => 'string' ),
				'handle'   => array( 'type' => 'string' ),
				'gallery'  => $list( 'object' ),
				'variants' => $list( 'object' ),
				'pictures' => $list( 'object' ),
				'files'    => $list( 'string' ),
			),
		);
	}

	public function follow( Run $run, array $items ): array {
		// Spam's pictures are not fetched.
		$items = array_filter( $items, fn( Item $item ): bool => $this->owner::kind() === $item->kind && $item->record && 'spam' !== ( $item->record['status'] ?? '' ) );
		$this->owner::prime( array_column( $items, 'object_id' ) );
		$records = array();
		foreach ( $items as $item ) {
			$owner   = new $this->owner( $item->object_id );
			$marker  = $owner->marker();
			$replace = in_array( self::GROUP, $run->settings['update'], true );
			$record  = Wish::record( $this->name, $item, $replace );
			// A page or a post that was left as it is may have other pictures than its source now has.
			$record = $owner instanceof PostOwner && 'skip' === $item->action ? Markup::find( $owner->get( 'description' ) ) + $record : $record;
			$wish   = new Wish( $record );
			if ( $replace || ! $marker->complete ? $wish->sources() || $wish->files_in_text || $marker->shown : array_diff_key( $wish->sources( false ), $marker->in_text ) ) {
				$records[] = $record;
			}
		}
		return $records;
	}

	public function capacity( Run $run ): int {
		return 100;
	}

	public function prepare( Run $run, array $items, Budget $budget ): array {
		$this->owner::prime( array_map( static fn( Item $item ): int => (int) ( $item->record['id'] ?? 0 ), $items ) );
		foreach ( $items as $item ) {
			$owner = new $this->owner( (int) ( $item->record['id'] ?? 0 ) );
			if ( isset( $item->record['notes'] ) ) {
				$item->messages = $item->record['notes'];
				$item->finish( 'failed' );
			} elseif ( ! $owner->exists() ) {
				$item->action = 'exclude';
				$item->finish();
			} elseif ( Item::BEGUN !== $item->step ) {
				$item->object_id = $owner->id;
				$item->messages  = array();
				$item->action    = in_array( $item->action, array( 'create', 'update' ), true ) ? $item->action : ( '' === $owner->get( 'marker' ) ? 'create' : 'update' );
				$item->groups    = $item->groups || ! empty( $item->record['replace'] ) || ! $owner->marker()->complete ? array( self::GROUP ) : array();
			}
		}
		return $items;
	}

	public function write( Run $run, array $items, Budget $budget ): void {
		( new Batch( $run, $this->owner, $items ) )->write( $budget );
	}

	public function settle( Run $run ): void {
		Sizes::schedule();
	}

	public function inspect( array $items ): array {
		$this->owner::prime( array_column( $items, 'object_id' ) );
		$variations = $this->owner::variations( $items );
		$found      = array();
		foreach ( $items as $item ) {
			$owner = new $this->owner( $item->object_id );
			_prime_post_caches( $owner->gallery(), false );
			if ( $owner->exists() ) {
				$found[ $item->id ] = array( 'differences' => Check::differences( $item, $owner, $variations[ $owner->id ] ?? array() ) );
			}
		}
		return $found;
	}

	public function undo( Run $run, array $items, Budget $budget ): void {
		$journal = new Journal( $run->id );
		$kept    = $this->owner::kept( $run, array_column( $items, 'object_id' ) );
		foreach ( $items as $index => $item ) {
			if ( $index > 0 && $budget->spent() ) {
				return;
			}
			$owner = new $this->owner( $item->object_id );
			$entry = $owner->exists() ? $journal->read( Batch::PLACES, $item->id )[ $item->id ] ?? null : null;
			// An alt text belongs to the picture, which other products may have changed since.
			$edited = array_filter( $entry['after'] ?? array(), static fn( string $hash, string $place ): bool => ! str_starts_with( $place, 'alt:' ) && $owner->checksum( $place ) !== $hash, ARRAY_FILTER_USE_BOTH );
			if ( ! $entry ) {
				$item->finish( 'undone' );
			} elseif ( in_array( $owner->id, $kept, true ) ) {
				$item->keep( 'kept_with_product', __( 'The product is kept, and so are its images.', 'laterreta-migrator-pro' ) );
			} elseif ( $edited ) {
				$item->keep( 'kept_edited', __( 'Its images or its description were edited after the import.', 'laterreta-migrator-pro' ) );
			} else {
				$restore = function () use ( $run, $item, $owner, $entry ): void {
					$this->owner::amend( $run, array( $item ), static fn() => $owner->set( $entry['before'] ) );
					$item->finish( 'undone' );
				};
				Ledger::attempt( $item, static fn() => Ledger::commit( array( $item ), $restore ) );
			}
		}
	}

	public function forget_cached( array $items ): void {
		$owners = array_map( static fn( Item $item ): int => (int) ( $item->record['id'] ?? 0 ), $items );
		Imported::forget_cached( 'product' === $this->owner::kind() ? $owners : array() );
	}

	public function finish_undo( Run $run, Budget $budget ): bool {
		return Unused::remove( new Journal( $run->id ), $budget );
	}

	public function urls( int $object_id ): array {
		$owner = new $this->owner( $object_id );
		return $owner->exists() ? $owner->urls() : parent::urls( $object_id );
	}
}
