/** Tells a network from a plan of separate double-track lines. */
package org.marey.model.network;
