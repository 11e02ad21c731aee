/**
 * Finds the engines, rules and relaxations that bundles contribute, and names a plug-in that fails.
 */
package org.marey.solver.plugins;
