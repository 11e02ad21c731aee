/**
 * Finds the places, neighbours and sections of lines that junctions join, and the calls of a route.
 */
package org.marey.model.topology;
