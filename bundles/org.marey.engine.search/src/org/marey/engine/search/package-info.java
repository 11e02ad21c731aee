/**
 * The default engine. It shares its effort between proving, improving timetables and bounding, on a
 * network or on a problem with routes. docs/search.md explains the method.
 */
package org.marey.engine.search;
