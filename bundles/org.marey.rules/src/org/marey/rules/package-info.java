/** The built-in rules that forbid overtakes: the five published heuristics, and an exact one. */
package org.marey.rules;
