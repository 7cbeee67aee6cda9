<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Tags;

use Laterreta\Migrator\Runs\Item;
use Laterreta\MigratorPro\Mapping\MappedKind;
use Laterreta\MigratorPro\Mapping\MappedValues;

/**
 * One product's tags, and where the rules sent them.
 *
 * @internal
 */
final class TagsKind extends MappedKind {

	private ?Rules $rules = null;

	public function plural_label(): string {
		return __( 'Sets of tags', 'laterreta-migrator-pro' );
	}

	public function count_format( int $count ): string {
		/* translators: %s: a number. */
		return _n( '%s set of tags', '%s sets of tags', $count, 'laterreta-migrator-pro' );
	}

	public function schema(): array {
		$schema = parent::schema();
		array_push( $schema['required'], 'tags', 'places' );
		// Checking each tag again would cost more than writing it.
		$schema['properties'] += array(
			'tags'   => array( 'type' => 'array' ),
			'places' => array( 'type' => 'array' ),
		);
		return $schema;
	}

	protected function fields( Item $product, ?array $earlier, bool $spare ): ?array {
		$this->rules ??= new Rules( ...Settings::read() );

		$tags   = $product->record['tags'] ?? $earlier ?? array();
		$places = array_filter( array_map( $this->rules->place( ... ), $tags ), static fn( array $place ): bool => 'drop' !== $place['to'] );
		return $places || null !== $earlier ? array(
			'tags'   => $places ? $tags : array(),
			'places' => array_values( $places ),
		) : null;
	}

	protected function mapped_values( Item $item, array $earlier ): MappedValues {
		$mapped = new MappedValues( $item->record['tags'] );
		foreach ( $item->record['places'] as $place ) {
			if ( 'attribute' === $place['to'] ) {
				$mapped->attributes[ $place['name'] ][] = $place['value'];
			} else {
				$mapped->terms[ (string) $place['to'] ][] = $place['value'];
			}
		}
		return $mapped;
	}
}
