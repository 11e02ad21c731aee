/** Diagram geometry. */
package org.marey.diagram;
