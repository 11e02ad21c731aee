/** What every solve does around its engine, whatever the kind of problem. */
package org.marey.solver.run;
