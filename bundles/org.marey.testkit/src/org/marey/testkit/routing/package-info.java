/** Tiny problems in which trains choose their routes, and their optima, for Marey's own tests. */
package org.marey.testkit.routing;
