<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Kinds\Product\Model;

use Laterreta\Migrator\Runs\Item;
use Laterreta\Migrator\Terms\Option;
use Laterreta\Migrator\Terms\Term;

/**
 * What was settled for one product while no other worker could decide otherwise.
 *
 * @internal
 */
final class Plan {

	/** @var array<string, mixed> The item's record, with labels in place of a linked option's handles. */
	public array $record;

	/** Whether its only variant is a variation in the shop already. */
	public bool $stays_variable = false;

	/** @var list<Option> */
	public array $options = array();

	/** @var array<string, array<int, Term>> Categories and brands, by taxonomy and term id. */
	public array $terms = array();

	/** @var array<string, array<string, true>> By meta key, the codes that another product holds. */
	public array $taken = array();

	/** @var array<string, array<string, string>> The same, with that product's title. */
	public array $taken_by = array();

	/** Empty when the slug is left alone. */
	public string $slug = '';

	/** Whether the product in the shop is already in a collection's category. */
	public bool $in_collection = false;

	/** What the writer has to do, once it is worked out. */
	public Product $patch;

	/**
	 * @param bool $whole   Whether nothing that is in the shop counts as the merchant's own work.
	 * @param bool $routine See `Run::$routine`.
	 */
	public function __construct( public readonly Item $item, public readonly bool $whole, public readonly bool $routine = false ) {
		$this->record = $item->record;
	}

	public function may_change( string $group ): bool {
		return $this->item->may_change( $group );
	}

	public function is_simple(): bool {
		return 1 === count( $this->record['variants'] ) && ! $this->stays_variable;
	}
}
