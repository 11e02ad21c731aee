/** Runs the published method's experiments on a set of plans. */
package org.marey.study;
