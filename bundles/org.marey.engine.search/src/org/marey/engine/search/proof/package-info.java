/** Solves nested problems from the smallest up, each in passes with a rising ceiling. */
package org.marey.engine.search.proof;
