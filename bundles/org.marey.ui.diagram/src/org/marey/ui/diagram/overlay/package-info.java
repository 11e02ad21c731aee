/** What other views lay over the diagram: highlights, proposed paths and a comparison. */
package org.marey.ui.diagram.overlay;
