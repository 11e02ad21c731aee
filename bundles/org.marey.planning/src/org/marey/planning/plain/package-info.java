/** Keeps networks away from the parts of Marey that know only plain double-track lines. */
package org.marey.planning.plain;
