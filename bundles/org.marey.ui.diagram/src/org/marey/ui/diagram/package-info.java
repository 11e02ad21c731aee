/** Workbench: graphical editors. */
package org.marey.ui.diagram;
