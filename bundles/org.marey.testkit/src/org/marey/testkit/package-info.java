/**
 * Helps authors of engines and rules to test them: seeded corridors and networks, their optima by
 * brute force, and trials that compare the two.
 */
package org.marey.testkit;
