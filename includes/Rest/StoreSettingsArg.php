<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Rest;

/**
 * The schema of a source's `storeSettings`. The engine's type is in `record/store-settings.ts`.
 *
 * @internal
 */
final class StoreSettingsArg {

	private const TEXT    = array( 'type' => 'string' );
	private const FLAG    = array( 'type' => 'boolean' );
	private const NEEDED  = array( 'required' => true );
	private const A_LIST  = array( 'type' => 'array' );
	private const TEXTS   = self::A_LIST + array( 'items' => self::TEXT );
	private const DECIMAL = self::TEXT + array( 'pattern' => '^[0-9]+(\.[0-9]+)?$' );

	private const COUNTRY = array(
		'type'       => 'object',
		'properties' => array(
			'code'      => self::TEXT + self::NEEDED,
			'provinces' => self::TEXTS + self::NEEDED,
		),
	);

	private const RATE = array(
		'type'       => 'object',
		'properties' => array(
			'name' => self::TEXT + self::NEEDED,
			// WooCommerce would work out a formula or a shortcode in it.
			'cost' => self::DECIMAL + self::NEEDED,
		),
	);

	private const ZONE = array(
		'type'       => 'object',
		'properties' => array(
			'name'          => self::TEXT + self::NEEDED,
			'countries'     => self::A_LIST + self::NEEDED + array( 'items' => self::COUNTRY ),
			'isRestOfWorld' => self::FLAG + self::NEEDED,
			'rates'         => self::A_LIST + self::NEEDED + array( 'items' => self::RATE ),
		),
	);

	public const SCHEMA = array(
		'type'       => 'object',
		'properties' => array(
			'currency'    => self::TEXT,
			'decimals'    => array(
				'type'    => 'integer',
				'minimum' => 0,
				'maximum' => 4,
			),
			'weightUnit'  => self::TEXT + array( 'enum' => array( 'g', 'kg', 'oz', 'lbs' ) ),
			'taxIncluded' => self::FLAG,
			'timeZone'    => self::TEXT,
			'shipping'    => array(
				'type'       => 'object',
				'properties' => array(
					'currency' => self::TEXT,
					'isTaxed'  => self::FLAG,
					'zones'    => self::A_LIST + array( 'items' => self::ZONE ),
					'leftOut'  => self::TEXTS,
				),
			),
		),
	);
}
