/** SVG and PDF pictures. */
package org.marey.diagram.print;
