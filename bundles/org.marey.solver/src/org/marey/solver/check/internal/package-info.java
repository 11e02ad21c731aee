/** The checker's rules, one class for each place where a rule can break. Not for plug-ins. */
package org.marey.solver.check.internal;
