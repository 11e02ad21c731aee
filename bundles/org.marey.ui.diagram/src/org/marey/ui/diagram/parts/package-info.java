/** The edit parts of a chart, with their handles and tooltips. */
package org.marey.ui.diagram.parts;
