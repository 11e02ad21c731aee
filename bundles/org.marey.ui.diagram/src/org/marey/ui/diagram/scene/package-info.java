/** What a chart page has in view, and the figures that draw it. */
package org.marey.ui.diagram.scene;
