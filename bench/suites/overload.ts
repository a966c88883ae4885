// Ten classes at once: in one server, whose limit refuses most of them, and in ten servers.
import { SERVERS } from '../bot.ts';
import type { Suite } from '../measure.ts';
import { CLASS, classScene } from '../rush.ts';

const overload: Suite = async (report) => {
  for (const servers of [1, SERVERS])
    for (const platform of [0, 1]) await classScene(report, platform, 10 * CLASS, servers);
};

export default overload;
