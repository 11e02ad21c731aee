/** The MIP engine in pure Java: a branch and bound on ojAlgo's simplex method. */
package org.marey.engine.ojalgo;
