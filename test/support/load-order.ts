// vega-lite adds Set.prototype.toJSON, over which discord.js fails to load. The product keeps the two in different
// threads; test files share one, so discord.js goes first.
import 'discord.js';
