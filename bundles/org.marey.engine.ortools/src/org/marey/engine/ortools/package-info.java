/**
 * The engines on the native libraries of OR-Tools: HiGHS and SCIP for the MIP, and CP-SAT with a
 * constraint model of its own.
 */
package org.marey.engine.ortools;
