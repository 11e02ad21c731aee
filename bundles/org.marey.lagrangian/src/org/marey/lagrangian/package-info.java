/** Lagrangian bounds. */
package org.marey.lagrangian;
