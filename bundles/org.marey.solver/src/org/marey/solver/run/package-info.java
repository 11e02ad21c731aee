/** Keeps the time and runs the threads of a solve, whatever the kind of problem. */
package org.marey.solver.run;
