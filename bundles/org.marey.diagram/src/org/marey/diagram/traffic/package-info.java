/** The trains of one line as a chart shows them: paths, colours, overtakes and conflicts. */
package org.marey.diagram.traffic;
