/** What a plug-in implements to forbid overtakes before an engine starts. */
package org.marey.solver.rule;
