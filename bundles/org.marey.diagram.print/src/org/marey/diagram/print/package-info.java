/** Writes charts as SVG and PDF. */
package org.marey.diagram.print;
