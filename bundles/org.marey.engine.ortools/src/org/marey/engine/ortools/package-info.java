/** OR-Tools engines. */
package org.marey.engine.ortools;
