/** Makes an engine's times fit to show: it takes out needless waiting and deals the tracks. */
package org.marey.solver.tidy;
