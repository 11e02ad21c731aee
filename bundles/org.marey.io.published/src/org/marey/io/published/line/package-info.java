/** Builds a plan's lines, patterns and limits from published times. */
package org.marey.io.published.line;
