<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Rest;

use Laterreta\Migrator\Writer\Fields;

/**
 * Argument schemas that several routes share.
 *
 * @internal
 */
final class Args {

	public const RUN = '/runs/(?P<id>\d+)';
	public const ID = ['id' => ['type' => 'integer', 'minimum' => 1, 'required' => true]];

	private const TEXT = ['type' => 'string', 'required' => true];
	private const STRINGS = ['type' => 'array', 'items' => ['type' => 'string']];

	public const NOTICES = [
		'type' => 'array',
		'items' => [
			'type' => 'object',
			'properties' => ['code' => self::TEXT, 'level' => self::TEXT + ['enum' => ['info', 'warning', 'error']], 'text' => self::TEXT],
		],
	];

	public const SOURCE = [
		'type' => 'object',
		'required' => true,
		'properties' => ['type' => self::TEXT, 'label' => self::TEXT, 'fingerprint' => self::TEXT, 'currency' => ['type' => 'string'], 'total' => ['type' => 'integer']],
	];

	/** @return array<string, mixed> */
	public static function settings(): array {
		return [
			'type' => 'object',
			'default' => [],
			'additionalProperties' => false,
			'properties' => [
				'update' => ['type' => 'array', 'items' => ['type' => 'string', 'enum' => array_keys(Fields::groups())]],
				'writer' => ['type' => 'string', 'enum' => ['auto', 'crud']],
				'select' => [
					'type' => 'object',
					'additionalProperties' => false,
					'properties' => [
						'skipDrafts' => ['type' => 'boolean'],
						'collections' => self::STRINGS,
						'only' => self::STRINGS,
						'except' => self::STRINGS,
						'limit' => ['type' => 'integer', 'minimum' => 1],
					],
				],
			],
		];
	}
}
