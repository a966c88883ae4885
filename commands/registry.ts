import { type Catalogue, catalogueOf } from '../src/command/catalogue.ts';
import type { Entry, Topic } from '../src/command/command.ts';
import { approximation } from './approximation/index.ts';
import { classroom } from './classroom/index.ts';
import { course } from './course/index.ts';
import { experiments } from './experiments/index.ts';
import { headline } from './headline/index.ts';
import { primes } from './primes/index.ts';

export const TOPICS: readonly Topic[] = [headline, primes, course, approximation, experiments, classroom];

export const ENTRIES: readonly Entry[] = TOPICS.flatMap((topic) => topic.entries);

export const CATALOGUE: Catalogue = catalogueOf(TOPICS);
