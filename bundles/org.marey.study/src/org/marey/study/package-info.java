/** Experiments of the published method. */
package org.marey.study;
