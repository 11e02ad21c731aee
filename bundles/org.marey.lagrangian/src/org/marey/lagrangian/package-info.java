/**
 * Lower bounds on the delay: moves some constraints of the MIP into the objective, and adjusts
 * their prices by the subgradient method.
 */
package org.marey.lagrangian;
