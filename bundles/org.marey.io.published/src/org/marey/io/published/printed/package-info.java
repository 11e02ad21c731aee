/** Reads timetables that are laid out for print, with stations down and trains across. */
package org.marey.io.published.printed;
