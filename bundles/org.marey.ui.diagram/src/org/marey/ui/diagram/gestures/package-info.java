/** The tools, trackers and edit policies behind dragging and selecting in a chart. */
package org.marey.ui.diagram.gestures;
