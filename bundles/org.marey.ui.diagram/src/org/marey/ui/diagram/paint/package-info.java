/** Paints charts on the screen. */
package org.marey.ui.diagram.paint;
