import { systemClock } from '../engine/clock';
import { createMigrator } from '../engine/run';
import { siteRequest } from './request';

export const migrator = createMigrator( siteRequest, systemClock );
export const { site } = migrator;
