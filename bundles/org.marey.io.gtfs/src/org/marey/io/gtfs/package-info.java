/** GTFS feeds. */
package org.marey.io.gtfs;
