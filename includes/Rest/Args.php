<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Rest;

use Laterreta\Migrator\Runs\FieldGroups;
use Laterreta\Migrator\Runs\Kinds;
use Laterreta\Migrator\Runs\StoreSetting;

/**
 * Argument schemas that several routes share.
 *
 * @internal
 */
final class Args {

	public const RUN = '/runs/(?P<id>\d+)';
	public const ID  = array(
		'id' => array(
			'type'     => 'integer',
			'minimum'  => 1,
			'required' => true,
		),
	);

	public const IDS = array(
		'type'  => 'array',
		'items' => array( 'type' => 'integer' ),
	);

	private const TEXT = array(
		'type'     => 'string',
		'required' => true,
	);

	public const COUNTS = array(
		'type'                 => 'object',
		'additionalProperties' => array( 'type' => 'integer' ),
	);

	public const NOTICES = array(
		'type'  => 'array',
		'items' => array(
			'type'       => 'object',
			'properties' => array(
				'code'  => self::TEXT,
				'level' => self::TEXT + array( 'enum' => array( 'info', 'warning', 'error' ) ),
				'text'  => self::TEXT,
			),
		),
	);

	public const SOURCE = array(
		'type'       => 'object',
		'required'   => true,
		'properties' => array(
			'type'          => self::TEXT,
			'label'         => self::TEXT,
			'fingerprint'   => self::TEXT,
			'currency'      => array( 'type' => 'string' ),
			'total'         => array( 'type' => 'integer' ),
			'redirects'     => array( 'type' => 'integer' ),
			'totals'        => self::COUNTS,
			'sums'          => array( 'type' => 'object' ),
			'storeSettings' => StoreSettingsArg::SCHEMA,
		),
	);

	/** @return array<string, mixed> */
	public static function settings(): array {
		$kinds     = Kinds::all();
		$selection = array( 'kinds' => self::list_of( array_keys( $kinds ) ) );
		foreach ( $kinds as $kind ) {
			$selection += $kind->selection_schema();
		}
		return array(
			'type'                 => 'object',
			'default'              => array(),
			'additionalProperties' => false,
			'properties'           => array(
				'update'        => self::list_of( FieldGroups::names() ),
				'storeSettings' => self::list_of( array_column( StoreSetting::cases(), 'value' ) ),
				'writer'        => array(
					'type' => 'string',
					'enum' => array( 'auto', 'crud' ),
				),
				'select'        => array(
					'type'                 => 'object',
					'additionalProperties' => false,
					'properties'           => $selection,
				),
			),
		);
	}

	/**
	 * @param list<string> $names
	 * @return array<string, mixed>
	 */
	private static function list_of( array $names ): array {
		return array(
			'type'  => 'array',
			'items' => array(
				'type' => 'string',
				'enum' => $names,
			),
		);
	}
}
