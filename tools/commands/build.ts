import { build } from '../build';

export const main = () => build();
