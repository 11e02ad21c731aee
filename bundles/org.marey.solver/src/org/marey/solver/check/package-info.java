/** The checker, which judges a schedule straight from the rules, and the violations it finds. */
package org.marey.solver.check;
