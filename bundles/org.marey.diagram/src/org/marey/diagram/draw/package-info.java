/** The surface, pens and colours that a chart paints with, free of any toolkit. */
package org.marey.diagram.draw;
