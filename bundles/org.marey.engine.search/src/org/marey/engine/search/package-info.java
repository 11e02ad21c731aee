/** Conflict search engine. */
package org.marey.engine.search;
