/** Overtaking rules. */
package org.marey.rules;
