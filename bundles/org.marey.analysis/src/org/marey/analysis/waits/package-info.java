/** Splits a train's delay into its waits for other trains. */
package org.marey.analysis.waits;
