/**
 * The way in for programs: the solver runs an engine on each part of a snapshot, checks and tidies
 * what it finds, and says what was proven.
 */
package org.marey.solver;
