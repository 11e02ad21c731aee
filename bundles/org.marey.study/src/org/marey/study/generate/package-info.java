/** Seeded plans: corridors after the recipe of the published experiments, and networks. */
package org.marey.study.generate;
