/** The built-in relaxations. Each names the families of constraints that get a price. */
package org.marey.lagrangian.relaxations;
