/** Blames an engine by name when it cannot take a problem or fails on it. */
package org.marey.solver.faults;
