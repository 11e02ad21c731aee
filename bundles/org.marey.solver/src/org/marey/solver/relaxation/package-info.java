/** The extension point for lower bounds: which constraints of the MIP get a price. */
package org.marey.solver.relaxation;
