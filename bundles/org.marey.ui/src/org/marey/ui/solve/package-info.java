/** Runs solves and bounds in the background, and takes their results into the document. */
package org.marey.ui.solve;
