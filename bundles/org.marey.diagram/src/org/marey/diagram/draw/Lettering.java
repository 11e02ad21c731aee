package org.marey.diagram.draw;

/**
 * Says how text is set, in a sans-serif face.
 *
 * @param size the em, in the units of the surface
 */
public record Lettering(double size, boolean bold, Colour colour) {}
