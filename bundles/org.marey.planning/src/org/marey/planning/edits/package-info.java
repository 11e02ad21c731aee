/** Changes to a plan, each with all that must follow from it, or a refusal. */
package org.marey.planning.edits;
