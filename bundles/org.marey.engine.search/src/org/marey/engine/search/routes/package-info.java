/**
 * The search's model of a problem in which trains choose their routes. Each operation has the
 * earliest time of any way that the choices so far leave open, and each train shows one best way.
 */
package org.marey.engine.search.routes;
